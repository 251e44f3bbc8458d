package pcu.pcuif;

import java.util.concurrent.TimeUnit;
import pcu.io.Pause;

/** What a pause of the whole process means to OsmoBTS, which since 1.7 holds only so many messages for its PCU. */
record Overrun(Pause pause, int pdchs) {
    private static final long BLOCK_NANOS = 20_000_000;

    /** The socket's buffer and the default queue hold 193, but messages come in bursts. */
    private static final int SAFE_MESSAGES = 150;

    /** Each block brings a request, an uplink block and the time for each PDCH, and a little for the cell. */
    private long messages() {
        return (3L * pdchs + 2) * pause.nanos() / BLOCK_NANOS;
    }

    boolean isLikely() {
        return messages() > SAFE_MESSAGES;
    }

    String cause() {
        return "the whole PCU stood still for " + TimeUnit.NANOSECONDS.toMillis(pause.nanos()) + " ms, "
                + (pause.collected() ? "in a garbage collection" : "stopped or kept off the CPU by the system");
    }

    /** Twice the need, in whole thousands. */
    String remedy() {
        return "Set 'pcu-socket-wqueue-length " + (2 * messages() / 1000 + 1) * 1000 + "' in the BTS's bts node";
    }
}
