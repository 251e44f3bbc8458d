package pcu.contract;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import pcu.api.CellIdentity;
import pcu.api.CodingScheme;
import pcu.api.FrameNumber;
import pcu.api.Imsi;
import pcu.api.Octets;
import pcu.api.Tlli;
import pcu.api.bts.BlockAddress;
import pcu.api.bts.BtsEvents;
import pcu.api.bts.BtsLink;
import pcu.api.bts.BtsTransport;
import pcu.api.bts.CellConfig;
import pcu.api.bts.CellTimers;
import pcu.api.bts.PdchConfig;
import pcu.api.bts.UplinkBlock;
import pcu.api.gb.GbConfig;

/** The contract for a transport that wraps another, with the BTS supplied. */
public abstract class WrappingBtsTransportContract extends BtsTransportContract {
    private static final CellConfig CELL = new CellConfig(
            0,
            new CellIdentity(1, 1, false, 10, 1, 100),
            63,
            List.of(new PdchConfig(0, 7, 871, 7, null)),
            Set.copyOf(CodingScheme.ALL),
            0,
            0,
            CellTimers.DEFAULT,
            true,
            new GbConfig(1, 2, List.of()));

    private record Block(
            int bts,
            int trx,
            int timeslot,
            FrameNumber frame,
            boolean isPtcch,
            Octets content,
            int rssiDbm,
            int bitErrorRate,
            int timingOffset,
            int qualityCb)
            implements UplinkBlock {
        Block(FrameNumber frame, Octets content) {
            this(0, 0, 7, frame, false, content, -60, 0, 0, 300);
        }

        @Override
        public byte[] data() {
            return content.toArray();
        }

        @Override
        public int length() {
            return content.length();
        }
    }

    private final MemoryPeer<BtsEvents> bts = new MemoryPeer<>();
    private final List<Octets> blocks = new ArrayList<>();
    private @Nullable BtsTransport wrapper;
    private boolean running;

    protected abstract BtsTransport wrap(BtsTransport inner);

    @Override
    protected final BtsTransport transport() {
        if (wrapper == null) {
            wrapper = wrap(events -> {
                bts.connect(events);
                if (running) {
                    startBts();
                }
                return new Link();
            });
        }
        return wrapper;
    }

    @Override
    protected void runFor(Duration duration) {
        bts.deliver();
    }

    @Override
    protected final void startBts() {
        running = true;
        bts.send(events -> events.cellUp(CELL));
    }

    @Override
    protected final void stopBts() {
        running = false;
        bts.send(events -> events.cellDown(0, "stopped"));
    }

    @Override
    protected final void requestBlock(FrameNumber frame) {
        bts.send(events -> events.readyToSend(new Block(frame, Octets.copyOf(new byte[0]))));
    }

    @Override
    protected final void reportBlock(FrameNumber frame, Octets block) {
        bts.send(events -> events.uplinkBlock(new Block(frame, block)));
    }

    @Override
    protected final List<Octets> blocksAtBts() {
        return blocks;
    }

    private final class Link implements BtsLink {
        @Override
        public void sendBlock(BlockAddress address, byte[] block, int length) {
            blocks.add(Octets.copyOf(block, 0, length));
        }

        @Override
        public void sendAccessGrant(int cell, byte[] block, @Nullable Tlli confirm) {}

        @Override
        public void sendPaging(int cell, byte[] block, @Nullable Imsi imsi, @Nullable Tlli confirm) {}

        @Override
        public void activate(int cell, int trx, int timeslot, boolean on) {}

        @Override
        public boolean sendContainer(int cell, int type, Octets payload) {
            return running;
        }

        @Override
        public void close() {
            bts.connect(null);
        }
    }
}
