package pcu.sim.bts;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.jspecify.annotations.Nullable;
import pcu.api.FrameNumber;
import pcu.api.runtime.RadioThread;
import pcu.api.runtime.Timer;
import pcu.io.Connection;
import pcu.io.Network;
import pcu.sim.air.Counts;
import pcu.sim.air.Rule;
import pcu.sim.air.Violation;
import pcu.sim.air.Violations;

/** What the cells of one base station share: the connection to the PCU, the frame clock and the record of the run. */
final class Site {
    /** The default of OsmoBTS's {@code pcu-socket-wqueue-length}. One OsmoBTS has one cell. */
    private static final int QUEUE_PER_CELL = 100;

    final RadioThread thread;
    final Network network;
    final BtsSpec spec;
    final Violations violations = new Violations();
    final Counts counts = new Counts();
    final List<SimCell> cells = new ArrayList<>();
    final List<BtsTap> taps = new CopyOnWriteArrayList<>();
    final Requests requests = new Requests(this);
    final FrameClock clock;

    @Nullable
    Connection connection;

    int overflows;
    private boolean overflowing;
    private final Timer hangUp;

    Site(RadioThread thread, Network network, BtsSpec spec) {
        this.thread = thread;
        this.network = network;
        this.spec = spec;
        clock = new FrameClock(thread, spec, requests, this::startPeriod, this::holdPeriod);
        hangUp = thread.newTimer(this::disconnect);
    }

    /** The first frame of the present block period. */
    FrameNumber frame() {
        return clock.frame();
    }

    void send(byte[] message) {
        if (connection == null) {
            return;
        }
        int waiting = connection.unsent();
        if (!overflowing && waiting >= QUEUE_PER_CELL * cells.size()) {
            overflowing = true;
            overflows++;
            if (spec.hangsUp) {
                violate(Rule.SOCKET_READ, "the BTS", waiting + " messages wait beyond the socket's buffer");
                hangUp.startNanos(0);
            }
        }
        overflowing &= waiting > 0;
        connection.send(message, message.length);
    }

    void disconnect() {
        if (connection != null) {
            connection.close();
        }
        disconnected();
    }

    void violate(Rule rule, String witness, String detail) {
        violations.add(new Violation(rule, frame(), witness, detail));
    }

    /** Ends every transfer, and forgets what was asked and what was about to be sent or reported. */
    void disconnected() {
        connection = null;
        hangUp.stop();
        overflowing = false;
        cells.forEach(SimCell::deactivate);
        requests.forget();
        cells.forEach(SimCell::interrupt);
        clock.resume();
    }

    /** The load of a real period, in a message that changes nothing: three for each PDCH and two for the cell. */
    private void holdPeriod() {
        for (int left = 3 * requests.pdchs() + 2; left > 0 && connection != null; left--) {
            if (overflowing && connection.unsent() > 0) {
                return;
            }
            cells.get(0).writer.time(frame());
        }
    }

    private void startPeriod() {
        requests.expire();
        for (int i = 0; i < cells.size(); i++) {
            cells.get(i).startPeriod(frame());
        }
    }
}
