package pcu.contract;

import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import pcu.api.CellIdentity;
import pcu.api.Imsi;
import pcu.api.Octets;
import pcu.api.Tlli;
import pcu.api.gb.DownlinkFrame;
import pcu.api.gb.GbConfig;
import pcu.api.gb.GbEvents;
import pcu.api.gb.GbLink;
import pcu.api.gb.GbTransport;

/** The contract for a transport that wraps another, with the SGSN supplied. */
public abstract class WrappingGbTransportContract extends GbTransportContract {
    private record Frame(
            Tlli tlli,
            @Nullable Tlli oldTlli,
            @Nullable Imsi imsi,
            @Nullable Octets capability,
            int lifetimeCentiseconds,
            int precedence,
            Octets content,
            int offset)
            implements DownlinkFrame {
        @Override
        public byte[] data() {
            return content.toArray();
        }

        @Override
        public int length() {
            return content.length();
        }
    }

    private final MemoryPeer<GbEvents> sgsn = new MemoryPeer<>();
    private final Map<Tlli, List<Octets>> frames = new HashMap<>();
    private final Set<Integer> cells = new HashSet<>();
    private @Nullable GbTransport wrapper;
    private boolean running;

    protected abstract GbTransport wrap(GbTransport inner);

    @Override
    protected final GbTransport transport() {
        if (wrapper == null) {
            wrapper = wrap(events -> {
                sgsn.connect(events);
                return new Link();
            });
        }
        return wrapper;
    }

    @Override
    protected void runFor(Duration duration) {
        sgsn.deliver();
    }

    @Override
    protected final GbConfig config() {
        return new GbConfig(1, 2, List.of());
    }

    @Override
    protected final void startSgsn() {
        running = true;
        cells.forEach(bts -> sgsn.send(events -> events.inService(bts)));
    }

    @Override
    protected final void sendDownlink(Tlli tlli, Octets frame) {
        sgsn.send(events -> events.downlink(0, new Frame(tlli, null, null, null, DownlinkFrame.FOREVER, 2, frame, 0)));
    }

    @Override
    protected final List<Octets> framesAtSgsn(Tlli tlli) {
        return frames.computeIfAbsent(tlli, first -> new ArrayList<>());
    }

    private final class Link implements GbLink {
        private boolean serves(int bts) {
            return running && cells.contains(bts);
        }

        @Override
        public void cellUp(int bts, CellIdentity identity, GbConfig config) {
            if (cells.add(bts) && running) {
                sgsn.send(events -> events.inService(bts));
            }
        }

        @Override
        public void cellDown(int bts) {
            cells.remove(bts);
        }

        @Override
        public boolean sendUplink(int bts, Tlli tlli, byte[] frame, int length) {
            return serves(bts) && framesAtSgsn(tlli).add(Octets.copyOf(frame, 0, length));
        }

        @Override
        public boolean reportDiscarded(int bts, Tlli tlli, int count, int octets) {
            return serves(bts);
        }

        @Override
        public void reportRadioStatus(int bts, Tlli tlli, RadioCause cause) {}

        @Override
        public void suspend(int bts, Tlli tlli, Octets routingArea) {}

        @Override
        public boolean requestSystemInformation(int bts, CellIdentity target) {
            return false;
        }

        @Override
        public void close() {
            cells.clear();
            sgsn.connect(null);
        }
    }
}
