package pcu.scheduler.edge;

import static java.util.Objects.requireNonNull;

import org.jspecify.annotations.Nullable;
import pcu.api.Imsi;
import pcu.api.Octets;
import pcu.api.Tlli;
import pcu.api.bts.BlockAddress;
import pcu.api.bts.BtsEvents;
import pcu.api.bts.BtsLink;
import pcu.api.bts.BtsTransport;
import pcu.api.bts.PdchConfig;
import pcu.api.runtime.RadioThread;
import pcu.api.trace.RadioTracer.Category;
import pcu.plugins.PluginSlot;

/** The way to the base stations, through whichever transport is active. */
public final class BtsPort extends Port<BtsTransport, BtsLink> {
    private final Tracing tracing;
    private @Nullable BtsEvents events;

    public BtsPort(RadioThread radio, PluginSlot<BtsTransport> slot, Faults faults, Tracing tracing) {
        super(radio, slot, faults);
        this.tracing = tracing;
    }

    public void switchTransport(BtsEvents receiver) {
        events = receiver;
        reopen();
    }

    @Override
    BtsLink open(BtsTransport transport) {
        return transport.open(requireNonNull(events));
    }

    @Override
    void close(BtsLink oldLink) {
        oldLink.close();
    }

    public void sendBlock(BlockAddress address, byte[] block, int length) {
        try {
            BtsLink link = link();
            if (link != null) {
                link.sendBlock(address, block, length);
            }
        } catch (RuntimeException | LinkageError fault) {
            failed(fault);
        }
    }

    public void sendAccessGrant(int bts, byte[] block, @Nullable Tlli confirm) {
        tracing.ccch(Category.DL_AGCH, block);
        use(open -> open.sendAccessGrant(bts, block, confirm));
    }

    public void sendPaging(int bts, byte[] block, @Nullable Imsi imsi, @Nullable Tlli confirm) {
        tracing.ccch(Category.DL_PCH, block);
        use(open -> open.sendPaging(bts, block, imsi, confirm));
    }

    public void activate(int bts, PdchConfig pdch, boolean on) {
        use(open -> open.activate(bts, pdch.trx(), pdch.timeslot(), on));
    }

    public boolean sendContainer(int bts, int type, Octets payload) {
        return ask(open -> open.sendContainer(bts, type, payload));
    }
}
