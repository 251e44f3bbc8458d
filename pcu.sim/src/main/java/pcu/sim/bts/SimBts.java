package pcu.sim.bts;

import java.io.IOException;
import org.jspecify.annotations.Nullable;
import pcu.api.FrameNumber;
import pcu.api.runtime.Cancellable;
import pcu.api.runtime.RadioThread;
import pcu.io.Connection;
import pcu.io.ConnectionListener;
import pcu.io.Network;
import pcu.sim.air.Counts;
import pcu.sim.air.Violations;

/** A base station with any number of cells on one PCUIF socket. Every method is for the loop's thread. */
public final class SimBts {
    private final Site site;
    private @Nullable Cancellable listening;

    public SimBts(RadioThread thread, Network network, BtsSpec spec) {
        site = new Site(thread, network, spec);
    }

    /** Adds a cell with the next BTS number. */
    public SimCell addCell(CellSpec spec) {
        SimCell cell = new SimCell(site, site.cells.size(), spec);
        site.cells.add(cell);
        cell.reconfigure(unchanged -> {});
        return cell;
    }

    /** Listens for the PCU and starts the frame clock. */
    public void start() throws IOException {
        listening = site.network.listen(site.spec.socketPath, this::accept);
        site.clock.start();
    }

    /** Closes the socket and goes off the air. It can be started again. */
    public void stop() {
        if (listening != null) {
            listening.cancel();
            listening = null;
        }
        site.clock.stop();
        disconnect();
    }

    /** Closes the PCU's connection, and goes on listening. */
    public void disconnect() {
        site.disconnect();
    }

    /** How often the PCU has left more messages unread than OsmoBTS holds for it. */
    public int overflows() {
        return site.overflows;
    }

    public boolean isConnected() {
        return site.connection != null;
    }

    /** The first frame of the present block period. */
    public FrameNumber frame() {
        return site.frame();
    }

    /** Makes the next block period that of this frame. The phones lose the cell and find it again. */
    public void jumpClock(FrameNumber next) {
        site.clock.jumpTo(next);
        site.cells.forEach(SimCell::interrupt);
    }

    /** Sends any octets to the PCU as one message. */
    public void sendRaw(byte[] message) {
        site.send(message);
    }

    /** Adds a watcher until the result is cancelled. */
    public Cancellable tap(BtsTap tap) {
        site.taps.add(tap);
        return () -> site.taps.remove(tap);
    }

    /** The sum over all cells. */
    public Counts counts() {
        return site.counts;
    }

    /** What the BTS and all its phones saw the PCU do wrong. */
    public Violations violations() {
        return site.violations;
    }

    private ConnectionListener accept(Connection connection) {
        disconnect();
        site.connection = connection;
        site.cells.forEach(SimCell::sendInfo);
        return new PcuifReader(site);
    }
}
