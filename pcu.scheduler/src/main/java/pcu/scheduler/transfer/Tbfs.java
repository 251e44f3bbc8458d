package pcu.scheduler.transfer;

import java.util.List;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import pcu.api.Direction;
import pcu.api.Tfi;
import pcu.api.Tlli;
import pcu.api.alloc.Allocation;
import pcu.api.runtime.Timer;
import pcu.scheduler.assignment.Assignment;
import pcu.scheduler.assignment.Assignment.Outcome;
import pcu.scheduler.assignment.AssignmentMessage;
import pcu.scheduler.cell.Cell;
import pcu.scheduler.channel.Pdch;
import pcu.scheduler.count.CellCounter;
import pcu.scheduler.downlink.DownlinkTbf;
import pcu.scheduler.history.Cause;
import pcu.scheduler.phone.Conduct;
import pcu.scheduler.tbf.Presence;
import pcu.scheduler.tbf.Tbf;
import pcu.scheduler.uplink.UplinkRequest;
import pcu.scheduler.uplink.UplinkTbf;

/** The TBFs of one phone, at most one each way, and the assignment that starts or moves them. */
final class Tbfs implements DownlinkTbf.Listener, UplinkTbf.Listener, Assignment.Listener {
    /** The transfer that they belong to. */
    interface Listener {
        /** Something has begun or ended. */
        void advance();

        boolean identify(Tlli tlli, long accessBlock);
    }

    /** A final ack's way here, and an assignment's way back with one repeat. */
    private static final long LINGER_MARGIN_NANOS = TimeUnit.MILLISECONDS.toNanos(200);

    private final Cell cell;
    private final Presence presence;
    private final Listener listener;
    private final Timer t3192;
    private @Nullable DownlinkTbf downlink;
    private @Nullable UplinkTbf uplink;
    private @Nullable Assignment assignment;
    private boolean inTwoPhaseAccess;

    Tbfs(Cell cell, Presence presence, Listener listener) {
        this.cell = cell;
        this.presence = presence;
        this.listener = listener;
        this.t3192 = cell.newTimer(listener::advance);
    }

    @Nullable
    DownlinkTbf downlink() {
        return downlink;
    }

    @Nullable
    UplinkTbf uplink() {
        return uplink;
    }

    @Nullable
    Tbf get(Direction direction) {
        return direction == Direction.DOWNLINK ? downlink : uplink;
    }

    @Nullable
    Assignment assignment() {
        return assignment;
    }

    boolean isEmpty() {
        return downlink == null && uplink == null;
    }

    /** Whether the phone is still on the PDCH after its final downlink ack (9.3.2.6). */
    boolean lingers() {
        return t3192.isRunning();
    }

    /** The phone listens to a single block's PDCH, so its first assignment can send it anywhere. */
    void beginTwoPhaseAccess() {
        inTwoPhaseAccess = true;
    }

    boolean isInTwoPhaseAccess() {
        return inTwoPhaseAccess;
    }

    /** Whether the phone is known to be listening to its PACCH. */
    boolean isEstablished() {
        return presence.beliefs().isReachable() && (uplink == null || !uplink.isOnCcch());
    }

    DownlinkTbf addDownlink(Tfi tfi, boolean egprs) {
        cell.counters.add(CellCounter.TBF_REUSED, lingers() ? 1 : 0);
        downlink = new DownlinkTbf(cell, presence, tfi, egprs, this);
        return downlink;
    }

    UplinkTbf addUplink(Tfi tfi, boolean egprs, UplinkRequest request) {
        uplink = new UplinkTbf(cell, presence, tfi, egprs, request, this);
        return uplink;
    }

    /** Sends TBFs their slots of the target, on a PDCH that the phone hears. */
    void assign(Allocation target, Pdch heard, boolean down, boolean up) {
        List<Tbf> tbfs = Stream.<@Nullable Tbf>of(down ? downlink : null, up ? uplink : null)
                .filter(Objects::nonNull)
                .toList();
        AssignmentMessage message = new AssignmentMessage(
                cell,
                presence.phone(),
                target,
                tbfs,
                lingers() || presence.beliefs().hasRestarted(),
                inTwoPhaseAccess);
        assignment = new Assignment(cell, presence, message, heard, this);
    }

    /** Forgets TBFs that have ended, and the assignment that they were part of. */
    void reap() {
        boolean downEnded = downlink != null && downlink.state() == DownlinkTbf.State.ENDED;
        boolean upEnded = uplink != null && uplink.state() == UplinkTbf.State.ENDED;
        downlink = downEnded ? null : downlink;
        uplink = upEnded ? null : uplink;
        if (assignment != null
                && ((downEnded && assignment.message().has(Direction.DOWNLINK))
                        || (upEnded && assignment.message().has(Direction.UPLINK)))) {
            assignment.close(Outcome.CANCELLED);
            dropUnassigned();
        }
    }

    /** Tells the phone to drop the TBFs that are about to be abandoned. */
    void release() {
        Stream.of(Direction.values()).map(this::get).filter(Objects::nonNull).forEach(Tbf::release);
    }

    /** Ends all TBFs without a word to the phone. Frames that ended in the given block or later are sent again. */
    void abandon(long unheardFromBlock) {
        if (assignment != null) {
            assignment.close(Outcome.CANCELLED);
            assignment = null;
        }
        reap();
        if (uplink != null) {
            uplink.abort();
        }
        if (downlink != null) {
            downlink.abort(unheardFromBlock);
        }
        reap();
        t3192.stop();
    }

    private void dropUnassigned() {
        assignment = null;
        if (uplink != null && uplink.isAssigning()) {
            uplink.abort();
        }
        if (downlink != null && downlink.isAssigning()) {
            downlink.abort(Long.MIN_VALUE);
        }
        reap();
    }

    @Override
    public void onAssignmentMissed() {
        if (uplink != null) {
            uplink.onIgnored();
        }
        presence.phone().radio.onSilence(presence.nextPlan().downlink().size());
    }

    @Override
    public void onAssignmentEnded(Outcome outcome) {
        AssignmentMessage message = Objects.requireNonNull(assignment).message();
        if (outcome == Outcome.UNANSWERED) {
            presence.phone().story.blame(Cause.NEVER_ANSWERED);
        }
        Conduct conduct = presence.phone().conduct;
        Conduct.Move move = message.move();
        assignment = null;
        if (outcome == Outcome.ACKNOWLEDGED) {
            onAcknowledged(message);
        } else if (outcome == Outcome.UNANSWERED
                && move == null
                && downlink != null
                && downlink.isAssigning()
                && !presence.beliefs().hasTbf(Direction.UPLINK)) {
            // The phone is idle, or has the TBF and its ack was lost. The same TBF on CCCH suits both.
            if (uplink != null) {
                uplink.abort();
            }
            t3192.stop();
            downlink.announce();
        } else {
            dropUnassigned();
        }
        if (move != null && outcome == Outcome.ACKNOWLEDGED) {
            conduct.onMoveFollowed(move);
        } else if (move != null && outcome == Outcome.UNANSWERED) {
            conduct.onMoveIgnored(move, cell.nowNanos());
        }
        listener.advance();
    }

    private void onAcknowledged(AssignmentMessage message) {
        cell.counters.add(CellCounter.CONTENTION_RESOLVED, inTwoPhaseAccess ? 1 : 0);
        inTwoPhaseAccess = false;
        if (message.starts(Direction.DOWNLINK)) {
            t3192.stop();
        }
        if (uplink != null) {
            uplink.onContentionProved();
        }
    }

    @Override
    public void onDownlinkFinished() {
        long nanos = TimeUnit.MILLISECONDS.toNanos(cell.t3192Millis());
        // The TFI must outlast T3192, for which the phone still listens to it. Each further final ack starts that
        // again.
        long hold = Math.max(nanos, TimeUnit.MILLISECONDS.toNanos(cell.timers().t3193Millis()));
        presence.beliefs().onFinished(Direction.DOWNLINK, hold + presence.owedNanos(), nanos - LINGER_MARGIN_NANOS);
        t3192.startNanos(nanos + presence.owedNanos());
        reap();
    }

    @Override
    public void onDownlinkChanged() {
        listener.advance();
    }

    @Override
    public void onUplinkChanged() {
        listener.advance();
    }

    @Override
    public void onUplinkTakenUp() {
        if (assignment != null && assignment.wasSent()) {
            assignment.acknowledged(0);
        }
    }

    @Override
    public boolean identify(Tlli tlli, long accessBlock) {
        return listener.identify(tlli, accessBlock);
    }
}
