package pcu.pcuif;

import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import pcu.api.FrameNumber;
import pcu.api.health.Finding;

/** Whether a cell's BTS keeps its clock running and asks for blocks. */
final class Pulse {
    private static final Logger LOG = LoggerFactory.getLogger("pcu.l1if");
    private static final long SECOND_NANOS = 1_000_000_000;
    private static final long BLOCK_NANOS = 20_000_000;
    private static final long SILENCE_NANOS = 3 * SECOND_NANOS;
    private static final long JUMP_COUNTS_NANOS = 10 * SECOND_NANOS;

    /** Half a second; a BTS catches up on smaller slips by itself. */
    private static final int LEAST_JUMP_BLOCKS = 26;

    private static final int NO_BLOCK = -1;

    private final int bts;
    private long requestNanos;
    private long clockNanos;
    private int clockBlock = NO_BLOCK;
    private long jumpCountsUntil;
    private String jump = "";

    /** For a cell that has come up or got its first PDCH. Silence counts from now. */
    Pulse(int bts, long now) {
        this.bts = bts;
        requestNanos = now;
        clockNanos = now;
    }

    void onRequest(long now) {
        requestNanos = now;
    }

    /** @param timely false if the message has waited, so that its age is unknown */
    void onClock(int block, long now, boolean timely) {
        if (timely && clockBlock != NO_BLOCK) {
            int step = Math.floorMod(block - clockBlock + FrameNumber.BLOCKS / 2, FrameNumber.BLOCKS)
                    - FrameNumber.BLOCKS / 2;
            long unexplained = step - (now - clockNanos) / BLOCK_NANOS;
            if (step < -LEAST_JUMP_BLOCKS || unexplained > LEAST_JUMP_BLOCKS) {
                jump = "the frame clock jumped " + (step < 0 ? "back" : "forward") + " by "
                        + Math.abs(step) * BLOCK_NANOS / 1_000_000 + " ms";
                jumpCountsUntil = now + JUMP_COUNTS_NANOS;
                LOG.warn("BTS {}: {}, which breaks off transfers; check its transceiver", bts, jump);
            }
        }
        clockBlock = timely ? block : NO_BLOCK;
        clockNanos = now;
    }

    /** Null if nothing is wrong with an active cell. */
    @Nullable
    Finding fault(int pdchs, long now) {
        boolean clockRuns = now - clockNanos < SILENCE_NANOS;
        if (pdchs == 0 && !clockRuns) {
            return down(
                    Finding.Part.BTS,
                    "the BTS is active, but has no PDCH and sends no frame clock",
                    "The BTS has no transceiver",
                    "Start osmo-trx. In osmo-bts.cfg, under 'phy 0', check: osmotrx ip remote");
        }
        if (pdchs == 0) {
            return down(
                    Finding.Part.PDCH,
                    "the cell has no PDCH",
                    "No timeslot is set up for packet data, calls hold all dynamic ones, or the BTS is still starting",
                    "In osmo-bsc.cfg, under a 'timeslot': phys_chan_config PDCH");
        }
        if (now - requestNanos >= SILENCE_NANOS) {
            String seconds = (now - requestNanos) / SECOND_NANOS + " s";
            return clockRuns
                    ? down(
                            Finding.Part.BTS,
                            "the BTS has asked for no block for " + seconds,
                            "Its PDCHs were not activated",
                            "See the BTS's log, and restart it")
                    : down(
                            Finding.Part.BTS,
                            "the BTS is connected, but has been silent for " + seconds,
                            "The BTS hangs, or its transceiver has stopped",
                            "See the logs of osmo-bts and osmo-trx, and restart them");
        }
        return now >= jumpCountsUntil
                ? null
                : new Finding(
                        bts,
                        Finding.Part.BTS,
                        Finding.Severity.DEGRADED,
                        jump,
                        "The transceiver restarted, or the BTS lost its clock for a while",
                        "See the logs of osmo-bts and osmo-trx; give both real-time priority");
    }

    private Finding down(Finding.Part part, String saw, String cause, String fix) {
        return new Finding(bts, part, Finding.Severity.DOWN, saw, cause, fix);
    }
}
