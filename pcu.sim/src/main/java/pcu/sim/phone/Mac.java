package pcu.sim.phone;

import org.jspecify.annotations.Nullable;
import pcu.api.FrameNumber;
import pcu.api.Octets;
import pcu.api.SlotSet;
import pcu.sim.air.Air;
import pcu.sim.air.Broadcast;
import pcu.sim.codec.Assignment;
import pcu.sim.codec.DownlinkBlock;
import pcu.sim.codec.Message;

/** A phone's modes: packet idle, random access and packet transfer (TS 44.018 3.5, TS 44.060 5.5). */
final class Mac implements Air.Receiver {
    /** Stands for the cell reselection that follows an access which nobody answered. */
    private static final int PAUSE_MILLIS = 1000;

    private final Station station;
    private final Deadline nonDrx;
    private @Nullable RandomAccess access;
    private @Nullable Transfer transfer;
    private boolean powered = true;
    private boolean interrupted;

    Mac(Station station) {
        this.station = station;
        nonDrx = new Deadline(station.air);
    }

    /** Takes effect with the next block period, so that it may be called from any listener. */
    void setPowered(boolean on) {
        powered = on;
        interrupted |= !on;
        station.air.setAwake(true);
    }

    boolean isOutdone() {
        return transfer != null && transfer.isOutdone();
    }

    @Override
    public void onCellLost() {
        access = null;
        if (transfer != null) {
            transfer.abort();
            endTransfer();
        }
    }

    @Override
    public void onCcch(FrameNumber frame, Message message) {
        if (!powered || transfer != null) {
            return;
        }
        station.frame = FrameNumber.ofBlock(frame.plus(3).block());
        if (access != null) {
            onAccessAnswer(access, message);
        } else if (message instanceof Message.Paging paging && listensAt(frame)) {
            station.onPaging(paging);
        } else if (message instanceof Assignment assignment
                && station.identity.owns(assignment.address())
                && listensAt(frame)) {
            begin(assignment, -1);
        }
    }

    @Override
    public void onBlock(int timeslot, DownlinkBlock block, int readable) {
        if (transfer != null && !interrupted) {
            transfer.onBlock(timeslot, block, readable);
        }
    }

    @Override
    public void onTimingMessage(int timeslot, Octets values) {
        if (!station.absences.isAway()) {
            station.timing.onMessage(timeslot, values);
        }
    }

    @Override
    public void onBlockPeriod(FrameNumber start) {
        station.frame = start;
        if (interrupted) {
            interrupted = false;
            onCellLost();
        }
        if (transfer != null && !transfer.onBlockPeriod()) {
            endTransfer();
        }
        if (transfer == null && access == null && powered && station.wantsUplink()) {
            access = new RandomAccess(station);
        }
        if (access != null && !access.onBlockPeriod()) {
            access = null;
            station.barred.start(PAUSE_MILLIS);
        }
        station.air.setAwake(transfer != null || (powered && !station.queue.isEmpty()));
    }

    private void onAccessAnswer(RandomAccess running, Message message) {
        if (message instanceof Assignment assignment && running.sent(assignment.address(), assignment.extendedRa())) {
            access = null;
            begin(assignment, assignment.address().value());
        } else if (message instanceof Message.Reject reject) {
            for (Message.Refusal refusal : reject.refusals()) {
                if (running.sent(refusal.address(), refusal.extendedRa())) {
                    access = null;
                    station.barred.start(refusal.waitMillis());
                }
            }
        }
    }

    private void begin(Assignment assignment, int claim) {
        station.absences.onTransferStart();
        transfer = new Transfer(station, assignment, claim);
        station.air.setAwake(true);
    }

    private void endTransfer() {
        transfer = null;
        station.timing.keepWithin(SlotSet.NONE);
        if (station.has(Habit.NEEDS_TIMING_ADVANCE)) {
            station.timing.forget();
        }
        station.power.forget();
        station.tune(null);
        nonDrx.start(1000L * station.cell().nonDrxSeconds());
    }

    /** TS 44.060 5.5.1.5. */
    private boolean listensAt(FrameNumber frame) {
        Broadcast cell = station.cell();
        return !station.spec.drx
                || !station.identity.isAttached()
                || nonDrx.isPending()
                || cell.pagingGroupAt(frame) == cell.pagingGroup(station.identity.lastDigits());
    }
}
