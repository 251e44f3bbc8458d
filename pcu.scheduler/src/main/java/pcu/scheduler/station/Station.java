package pcu.scheduler.station;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import pcu.api.Octets;
import pcu.api.Tlli;
import pcu.api.bts.AccessBurst;
import pcu.api.bts.BlockAddress;
import pcu.api.bts.CellConfig;
import pcu.api.bts.PdchConfig;
import pcu.api.bts.UplinkBlock;
import pcu.api.gb.CellLoad;
import pcu.api.gb.DownlinkFrame;
import pcu.api.trace.RadioTracer.Category;
import pcu.scheduler.cell.Cell;
import pcu.scheduler.cell.Shared;
import pcu.scheduler.channel.Pdch;
import pcu.scheduler.channel.Transmission;
import pcu.scheduler.count.CellCounter;
import pcu.scheduler.downlink.DownlinkTbf;
import pcu.scheduler.history.Cause;
import pcu.scheduler.mux.Multiplexer;
import pcu.scheduler.phone.Directory;
import pcu.scheduler.phone.Phone;
import pcu.scheduler.transfer.Transfer;
import pcu.scheduler.transfer.Transfers;

/** One cell at work. */
public final class Station {
    private static final Logger LOG = LoggerFactory.getLogger("pcu.l1if");
    private static final int BLOCKS_PER_SECOND = 50;
    private static final int USUAL_SLOTS = 4;

    public final Cell cell;
    public final Transfers transfers;
    public final Directory directory;
    public final Paging paging;
    private final Shared shared;
    private final Multiplexer multiplexer;
    private final Notices notices;
    private final RandomAccess access;
    private final UplinkDispatch uplink;
    private boolean up;

    public Station(Shared shared, CellConfig config) {
        this.shared = shared;
        cell = new Cell(shared, config);
        transfers = new Transfers(cell, this::onAccess);
        directory = transfers.directory;
        multiplexer = new Multiplexer(shared.plugins.policy);
        paging = new Paging(cell, transfers);
        notices = new Notices(cell, transfers);
        access = new RandomAccess(cell, transfers.access);
        uplink = new UplinkDispatch(cell, transfers, access);
    }

    private void onAccess(Phone phone) {
        paging.answered(phone);
    }

    public boolean isUp() {
        return up;
    }

    public void configure(CellConfig config) {
        List<PdchConfig> before = cell.pdchs().stream().map(Pdch::config).toList();
        if (!up || !before.equals(config.pdchs())) {
            LOG.info(
                    "bts={} is cell {} with {} PDCHs",
                    cell.bts,
                    config.identity(),
                    config.pdchs().size());
        }
        if (!before.isEmpty() && config.pdchs().isEmpty()) {
            LOG.warn("bts={} has no PDCH left. Check the link to the BSC, or whether calls hold them all", cell.bts);
        }
        up = true;
        cell.configure(config);
        List<Pdch> lost = cell.setPdchs(config.pdchs());
        notices.start();
        for (Pdch gone : lost) {
            notices.onPdchLost(gone);
            if (cell.find(gone.trx(), gone.timeslot()) == null) {
                shared.bts.activate(cell.bts, gone.config(), false);
            }
        }
        List<PdchConfig> gained =
                config.pdchs().stream().filter(pdch -> !before.contains(pdch)).toList();
        if (!gained.isEmpty()) {
            cell.pressure.changed();
        }
        transfers.forEach(Transfer::onPdchsChanged);
        lost.forEach(gone -> gone.ledger().cancelAll());
        shared.gb.cellUp(config);
        // Last, because requests for blocks follow at once and must not wait for the set-up of Gb.
        gained.forEach(pdch -> shared.bts.activate(cell.bts, pdch, true));
    }

    /** Frames are reported while the BVC can still carry the reports. */
    public void shutDown() {
        if (up) {
            up = false;
            transfers.clear();
            paging.clear();
            notices.stop();
            cell.setPdchs(List.of()).forEach(gone -> gone.ledger().cancelAll());
            cell.broadcast.clear();
            shared.gb.cellDown(cell.bts);
        }
    }

    /** Builds the block that the BTS asks for; null if it has no such PDCH. */
    public @Nullable Transmission build(BlockAddress address) {
        Pdch pdch = cell.find(address.trx(), address.timeslot());
        if (pdch == null) {
            return null;
        }
        // The BCCH carrier must never go silent (TS 45.008 7.1).
        boolean neverEmpty = pdch.trx() == 0 && !cell.config().fillsIdleBlocks();
        if (address.isPtcch()) {
            return multiplexer.buildPtcch(pdch, cell.clock.now(), neverEmpty);
        }
        long block = cell.clock.onRequest(address.frame(), cell.nowNanos());
        cell.load.blockScheduled();
        Transmission built = multiplexer.build(pdch, block, neverEmpty);
        cell.counters.add(CellCounter.RLC_DL_BYTES, built.length());
        if (built.length() > 0 && built.category() == Category.DL_DUMMY) {
            cell.count(CellCounter.RLC_SENT_DUMMY);
        } else if (built.length() > 0 && built.category() == Category.DL_CTRL) {
            cell.count(CellCounter.RLC_SENT_CONTROL);
        }
        return built;
    }

    public void onUplinkBlock(UplinkBlock block) {
        Pdch pdch = cell.find(block.trx(), block.timeslot());
        if (pdch != null && block.isPtcch()) {
            shared.tracing.uplink(Category.UL_PTCCH, pdch.config(), block);
        } else if (pdch != null) {
            uplink.onBlock(pdch, block);
        }
    }

    public void onAccessBurst(AccessBurst burst) {
        Pdch pdch = cell.find(burst.trx(), burst.timeslot());
        Pdch carrier =
                pdch != null || cell.pdchs().isEmpty() ? pdch : cell.pdchs().get(0);
        shared.tracing.burst(burst, carrier == null ? 0 : carrier.config().arfcn());
        if (pdch != null && burst.channel() == AccessBurst.Channel.PTCCH) {
            pdch.timingIndexes().onBurst(burst.frame(), burst.delayQuarterBits());
            return;
        }
        // Some BTSs report a burst on a PDCH as RACH, but one on timeslot 0 of the BCCH carrier is a true request.
        boolean onRach = burst.channel() == AccessBurst.Channel.RACH;
        boolean onCcch = onRach && burst.trx() == 0 && burst.timeslot() == 0;
        boolean isAck = pdch != null && !onCcch && uplink.onBurst(pdch, burst);
        if (onRach && !isAck) {
            access.onRequest(burst);
        }
    }

    public void onDownlinkFrame(DownlinkFrame frame) {
        Phone phone = up ? directory.addressed(frame.tlli(), frame.oldTlli(), frame.imsi()) : null;
        if (phone == null) {
            cell.count(CellCounter.LLC_DROPPED);
            shared.gb.reportDiscarded(cell.bts, frame.tlli(), 1, frame.length());
            return;
        }
        Octets capability = frame.capability();
        if (capability != null) {
            phone.radio.learn(capability);
        }
        if (phone.enqueue(frame)) {
            transfers.proceed(phone);
        }
    }

    /** The phone has gone to a dedicated channel (TS 23.060 16.2.1). */
    public void suspend(Tlli tlli, Octets routingArea) {
        Phone phone = directory.find(tlli);
        if (phone != null) {
            phone.story.blame(Cause.SUSPENDED);
            transfers.abandon(phone, Long.MAX_VALUE, true);
            phone.queue.discardAll();
            transfers.proceed(phone);
        }
        shared.gb.suspend(cell.bts, tlli, routingArea);
    }

    /** Deletes a phone's queued frames or hands them to its new cell, and returns their octets (TS 48.018 8.1). */
    public int flush(Tlli tlli, @Nullable Station newCell) {
        Phone phone = directory.find(tlli);
        if (phone == null || newCell == this) {
            return phone == null ? 0 : phone.queue.octets();
        }
        if (newCell != null) {
            phone.story.blame(Cause.CELL_CHANGE);
            transfers.abandon(phone, Long.MAX_VALUE, false);
        }
        int octets = phone.queue.octets();
        Phone moved = newCell == null
                ? null
                : newCell.directory.addressed(tlli, null, phone.identity.imsi().orElse(null));
        if (newCell != null && moved != null) {
            moved.radio.learn(phone.radio.capability());
            moved.queue.absorb(phone.queue);
            newCell.transfers.proceed(moved);
        } else if (newCell != null) {
            phone.queue.discardAll();
        } else {
            phone.queue.drain();
        }
        transfers.proceed(phone);
        return octets;
    }

    public CellLoad sampleLoad() {
        List<CellLoad.PhoneLoad> phones = new ArrayList<>();
        for (Transfer transfer : transfers.all()) {
            DownlinkTbf tbf = transfer.downlink();
            if (tbf != null) {
                int blocks =
                        BLOCKS_PER_SECOND * transfer.presence.plan().downlink().size();
                Phone phone = transfer.phone();
                phones.add(new CellLoad.PhoneLoad(
                        phone.identity.forSgsn(), blocks * tbf.link().initial().blockOctets(), phone.queue.octets()));
            }
        }
        boolean singleSlot = shared.plugins.allocator.activeName().equals("a");
        return cell.load.sample(cell, Math.min(cell.pdchs().size(), singleSlot ? 1 : USUAL_SLOTS), phones);
    }
}
