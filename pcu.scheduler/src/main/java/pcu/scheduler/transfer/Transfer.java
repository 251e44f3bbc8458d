package pcu.scheduler.transfer;

import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import pcu.api.Direction;
import pcu.api.Tlli;
import pcu.api.alloc.Allocation;
import pcu.api.bts.AccessBurst;
import pcu.api.bts.UplinkBlock;
import pcu.rlcmac.uplink.CellChangeNotification;
import pcu.rlcmac.uplink.ChannelRequestDescription;
import pcu.rlcmac.uplink.DownlinkAck;
import pcu.rlcmac.uplink.ResourceRequest;
import pcu.scheduler.assignment.Assignment;
import pcu.scheduler.cell.Cell;
import pcu.scheduler.cellchange.CellChange;
import pcu.scheduler.channel.ControlSender;
import pcu.scheduler.channel.Occupant;
import pcu.scheduler.channel.Pdch;
import pcu.scheduler.channel.Transmission;
import pcu.scheduler.count.CellCounter;
import pcu.scheduler.downlink.DownlinkTbf;
import pcu.scheduler.history.Cause;
import pcu.scheduler.phone.Phone;
import pcu.scheduler.tbf.Presence;
import pcu.scheduler.tbf.Tbf;
import pcu.scheduler.uplink.UplinkRequest;
import pcu.scheduler.uplink.UplinkTbf;

/** A phone in packet transfer mode. It hands what the phone sends to the procedure that it is for. */
public final class Transfer implements Occupant, Tbfs.Listener {
    /** The keeper of all transfers. */
    interface Listener {
        /** The phone behind the TLLI of a one-phase access; null if there is no room for it. */
        @Nullable
        Phone identify(Transfer transfer, Tlli tlli, long accessBlock);

        void onEnded(Transfer transfer);
    }

    /** Catches a transfer whose PDCH the BTS no longer asks for, so that no poll ever fails. */
    private static final long MAX_SILENCE_NANOS = TimeUnit.SECONDS.toNanos(40);

    public final Presence presence;

    final Tbfs tbfs;

    private final Cell cell;
    private final Listener listener;
    private final Planner planner;
    private final long startedNanos;
    private @Nullable CellChange cellChange;
    private boolean ended;

    Transfer(Cell cell, Phone phone, Allocation plan, Listener listener) {
        this.cell = cell;
        this.listener = listener;
        presence = new Presence(cell, phone, plan, this);
        tbfs = new Tbfs(cell, presence, this);
        planner = new Planner(cell, presence, tbfs, this);
        startedNanos = cell.nowNanos();
    }

    public Phone phone() {
        return presence.phone();
    }

    public @Nullable DownlinkTbf downlink() {
        return tbfs.downlink();
    }

    public @Nullable UplinkTbf uplink() {
        return tbfs.uplink();
    }

    @Override
    public @Nullable Tbf flow(Direction direction) {
        return tbfs.get(direction);
    }

    /** Its control PDCH, unless that is gone. */
    public List<Pdch> pacch() {
        return Stream.ofNullable(presence.controlPdch()).toList();
    }

    /** Whether the phone is known to be listening to its PACCH. */
    public boolean isEstablished() {
        return tbfs.isEstablished();
    }

    @Override
    public boolean identify(Tlli tlli, long accessBlock) {
        Phone known = listener.identify(this, tlli, accessBlock);
        if (known != null) {
            presence.identifyAs(known);
        }
        return known != null;
    }

    /** Takes the measurements of any block from the phone. */
    public void onBlock(UplinkBlock block) {
        phone().onHeard();
        boolean newTiming = phone().radio.onBlock(block, presence.isEgprs());
        if (isEstablished()) {
            presence.controlPower(block);
            if (newTiming) {
                presence.tellTiming();
            }
        }
    }

    /** An ack in access bursts shows the phone's distance afresh. */
    public void onAccessBurst(AccessBurst burst) {
        phone().onHeard();
        if (phone().radio.onAccessBurst(burst) && isEstablished()) {
            presence.tellTiming();
        }
    }

    /** Takes an ack of the running TBF, or a further final one of the last; {@code polled} is its poll's tag, or -1. */
    public void onDownlinkAck(DownlinkAck ack, long polled) {
        DownlinkTbf downlink = downlink();
        if (downlink != null && downlink.tfi.equals(ack.tfi())) {
            if (downlink.isOnCcch()) {
                planner.reviewSoon();
            }
            downlink.onAck(ack, polled);
        }
        ChannelRequestDescription request = ack.channelRequest();
        if (request != null) {
            cell.count(CellCounter.CHANNEL_REQUEST_DESCRIPTION);
            requestUplink(UplinkRequest.of(request, false));
        }
        advance();
    }

    /** The phone asks for an uplink TBF, which also shows that it has had the final ack of the last one. */
    public void requestUplink(UplinkRequest request) {
        tbfs.reap();
        UplinkTbf uplink = uplink();
        Assignment assignment = tbfs.assignment();
        if (uplink != null && uplink.state() == UplinkTbf.State.FINISHED) {
            uplink.finish();
        } else if (uplink != null
                && !uplink.isAssigning()
                && assignment != null
                && assignment.message().has(Direction.UPLINK)) {
            // The phone has given its TBF up, and must not take the move for its new one.
            uplink.abort();
        }
        tbfs.reap();
        presence.beliefs().onLacks(Direction.UPLINK);
        planner.request(request);
        advance();
    }

    public void onResourceRequest(ResourceRequest message) {
        phone().radio.learn(message);
        UplinkTbf uplink = uplink();
        UplinkRequest request = UplinkRequest.of(message);
        if (uplink != null && presence.beliefs().hasTbf(Direction.UPLINK)) {
            uplink.onRequest(request);
            planner.reassignUplink(request);
            advance();
        } else {
            requestUplink(request);
        }
    }

    public void onCellChangeNotification(CellChangeNotification notification) {
        if (cellChange == null) {
            cellChange = new CellChange(cell, presence);
        }
        cellChange.onNotification(notification);
    }

    public void onAssistantGone() {
        if (cellChange != null) {
            cellChange.giveUpLookUp();
        }
    }

    /** Starts what is wanted, and ends the transfer if nothing is left of it. */
    @Override
    public void advance() {
        tbfs.reap();
        if (ended || tbfs.assignment() != null) {
            return;
        }
        if (!planner.advance()) {
            phone().story.blame(presence.isIntact() ? Cause.REPLACED : Cause.PDCH_LOST);
            tbfs.release();
            // Without its PDCHs the phone has heard nothing of late.
            abandon(presence.isIntact() ? Long.MAX_VALUE : Long.MIN_VALUE);
        } else if (tbfs.isEmpty() && !tbfs.lingers() && !planner.hasRequest()) {
            abandon(Long.MAX_VALUE);
        }
    }

    /** The cell's PDCHs have changed. */
    public void onPdchsChanged() {
        presence.occupy();
        checkAssignment();
        advance();
    }

    private void checkAssignment() {
        Assignment assignment = tbfs.assignment();
        if (assignment != null) {
            assignment.check();
        }
    }

    void tick() {
        UplinkTbf uplink = uplink();
        if (cell.nowNanos() - Math.max(startedNanos, phone().heardNanos()) > MAX_SILENCE_NANOS) {
            phone().story.blame(Cause.NO_ANSWER);
            abandon(Long.MAX_VALUE);
        } else if (uplink != null) {
            uplink.tick();
        }
        checkAssignment();
        planner.tick();
        advance();
    }

    /** Ends all TBFs without a word to the phone. Frames that ended in the given block or later are sent again. */
    void abandon(long unheardFromBlock) {
        if (stop(unheardFromBlock)) {
            listener.onEnded(this);
        }
    }

    /** The same without telling the listener. Returns false if it had ended already. */
    boolean stop(long unheardFromBlock) {
        if (ended) {
            return false;
        }
        ended = true;
        tbfs.abandon(unheardFromBlock);
        presence.leave();
        if (cellChange != null) {
            cellChange.stop();
        }
        return true;
    }

    @Override
    public void abort(RuntimeException fault) {
        cell.shared.faults.survive("the transfer of " + phone(), fault);
        phone().story.blame(Cause.FAULT);
        abandon(Long.MIN_VALUE);
    }

    @Override
    public @Nullable ControlSender dueControl(Transmission transmission) {
        Assignment assignment = tbfs.assignment();
        if (assignment != null && assignment.isDue(transmission)) {
            return assignment;
        }
        if (!presence.isControl(transmission.pdch())) {
            return null;
        }
        UplinkTbf uplink = uplink();
        DownlinkTbf downlink = downlink();
        ControlSender due = uplink == null ? null : uplink.dueAck(transmission);
        due = due == null && downlink != null ? downlink.dueTimingPoll(transmission) : due;
        return due == null && cellChange != null && isEstablished() && cellChange.isDue(transmission)
                ? cellChange
                : due;
    }

    @Override
    public boolean plans(Pdch pdch, Direction direction) {
        Allocation next = presence.nextPlan();
        return next.trx() == pdch.trx() && next.slots(direction).contains(pdch.timeslot());
    }

    @Override
    public double demandPerSlot(Direction direction) {
        UplinkTbf uplink = uplink();
        boolean busy = direction == Direction.DOWNLINK
                ? presence.demand.isDownloading() || !phone().queue.isEmpty()
                : presence.demand.isUploading() || (uplink != null && uplink.waitingOctets() > 0);
        return busy ? 1.0 / presence.nextPlan().slots(direction).size() : 0;
    }

    @Override
    public boolean awaitsIdlePolls(Pdch pdch) {
        DownlinkTbf downlink = downlink();
        return downlink != null
                && downlink.isIdle()
                && !presence.beliefs().hasTbf(Direction.UPLINK)
                && presence.isControl(pdch);
    }

    @Override
    public String toString() {
        return presence.toString();
    }
}
