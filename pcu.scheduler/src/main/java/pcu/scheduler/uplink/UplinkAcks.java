package pcu.scheduler.uplink;

import pcu.api.Direction;
import pcu.rlcmac.downlink.UplinkAckWriter;
import pcu.scheduler.cell.Cell;
import pcu.scheduler.channel.BlockOwner;
import pcu.scheduler.channel.ControlSender;
import pcu.scheduler.channel.Purpose;
import pcu.scheduler.channel.Transmission;
import pcu.scheduler.count.CellCounter;
import pcu.scheduler.rlc.UplinkReceiver;
import pcu.scheduler.tbf.Presence;
import pcu.scheduler.tbf.Silence;

/** Decides when an uplink TBF gets a Packet Uplink Ack/Nack, and sees the final one through (N3103). */
final class UplinkAcks implements ControlSender, BlockOwner {
    private static final int PERIOD_BLOCKS = 20;

    /** Until then the phone's blocks cannot show that it has had the last ack. */
    private static final int ROUND_TRIP_BLOCKS = 7;

    private static final int GAP_SPACING_BLOCKS = 3;
    private static final int PATIENCE_BLOCKS = 50;

    private static final int BUSY_PHONES = 4;
    private static final int REPLY_BLOCKS = 3;

    private static final int LEAST_SILENCE_MILLIS = 200;

    private final Cell cell;
    private final Presence presence;
    private final UplinkTbf tbf;
    private final UplinkReceiver receiver;
    private final UplinkCoding coding;
    private final Silence silence = new Silence();
    private boolean due;
    private boolean gap;
    private int blocks;
    private long lastSent;
    private long periodStart;
    private long completedAt;
    private boolean isFinal;

    /** Whether an ack has left the TBF open with all its data in, as extended uplink TBF mode does. */
    private boolean keptOpen;

    UplinkAcks(Cell cell, Presence presence, UplinkTbf tbf, UplinkReceiver receiver, UplinkCoding coding) {
        this.coding = coding;
        this.cell = cell;
        this.presence = presence;
        this.tbf = tbf;
        this.receiver = receiver;
        periodStart = cell.clock.now();
    }

    void onUnit(UplinkReceiver.Arrival arrival, boolean last, boolean acknowledgedMode) {
        gap |= arrival == UplinkReceiver.Arrival.AFTER_GAP && acknowledgedMode;
        if (arrival == UplinkReceiver.Arrival.STALE) {
            remind();
        } else {
            due |= last || receiver.isComplete();
            completedAt = cell.clock.now();
        }
    }

    void onBlock(boolean stalled) {
        int windowBlocks = tbf.windowSize() / coding.commanded().units();
        due |= ++blocks >= Math.min(PERIOD_BLOCKS, windowBlocks / 2) || tbf.isOnCcch();
        if (stalled || tbf.sendsTlli()) {
            remind();
        }
    }

    void followScheme() {
        // A TBF that is nearly over would end before it obeyed.
        due |= isRoundTripOver() && tbf.hasMuchLeft() && coding.isOutdated();
    }

    /** The phone acts as if it had no ack. */
    void remind() {
        due |= isRoundTripOver() && !isFinished();
    }

    void repeat() {
        due |= !isFinished();
    }

    private boolean isFinished() {
        return tbf.state() == UplinkTbf.State.FINISHED;
    }

    private boolean isRoundTripOver() {
        return cell.clock.now() - lastSent >= ROUND_TRIP_BLOCKS;
    }

    /** The USFs are settled if each has been answered or missed. */
    boolean isDue(Transmission transmission, boolean usfsAreSettled) {
        // A phone that was left open may have started on a new frame in any block that it was granted.
        isFinal = isFinished() || (mayEnd() && (!keptOpen || usfsAreSettled));
        if (isFinal) {
            return (due || !isFinished()) && presence.mayPoll(transmission);
        }
        if (receiver.isComplete() && !tbf.isOnCcch() && awaitsReply()) {
            return false;
        }
        long waited = transmission.block() - lastSent;
        return due
                || (gap && waited >= GAP_SPACING_BLOCKS)
                || (blocks > 0 && transmission.block() - periodStart >= PATIENCE_BLOCKS);
    }

    private boolean mayEnd() {
        // Waiting data can be assigned on this TBF once the phone has seen its TLLI, which saves paging it.
        return receiver.isComplete()
                && !tbf.staysOpen()
                && !(tbf.sendsTlli() && presence.isChanging())
                && !(tbf.isOnCcch() && presence.phone().wantsDownlink())
                && !awaitsReply();
    }

    /** The final ack waits a moment for a likely reply, or any in a busy cell, which would otherwise go by the CCCH. */
    private boolean awaitsReply() {
        return presence.beliefs().newest(Direction.DOWNLINK) == null
                && cell.clock.now() - completedAt < REPLY_BLOCKS
                && (cell.pressure.activePhones() >= BUSY_PHONES
                        || (presence.phone().conduct.getsPromptReplies() && !presence.isInWrongMode()));
    }

    @Override
    public Rank rank() {
        return Rank.UPLINK_ACK;
    }

    @Override
    public void sendControl(Transmission transmission) {
        UplinkAckWriter writer = cell.shared.ackWriter;
        writer.start(tbf.tfi, coding.command())
                .contentionResolved(tbf.sendsTlli() || isFinal ? tbf.assignedTlli() : null)
                .finalAck(isFinal)
                .mayRequestTbf(isFinal)
                .resegment(true)
                .preemptive(true)
                .write(transmission.data(), receiver);
        presence.sendsControl(transmission);
        due = false;
        gap = false;
        blocks = 0;
        lastSent = transmission.block();
        periodStart = lastSent;
        keptOpen |= receiver.isComplete() && tbf.staysOpen();
        if (isFinal) {
            presence.pollControl(transmission, this, 0);
        }
        tbf.onAckSent(isFinal);
    }

    @Override
    public void acknowledged(long tag) {
        if (isFinished()) {
            tbf.onFinalAckAnswered();
        }
    }

    @Override
    public void missed(Purpose purpose, long tag) {
        if (!isFinished()) {
            return;
        }
        cell.count(CellCounter.RLC_ACK_TIMEDOUT);
        cell.count(CellCounter.PKT_UL_ACK_NACK_TIMEOUT);
        due = true;
        if (silence.missed(cell.timers().n3103(), LEAST_SILENCE_MILLIS, cell.nowNanos())) {
            cell.count(CellCounter.RLC_ACK_FAILED);
            cell.count(CellCounter.PKT_UL_ACK_NACK_FAILED);
            tbf.fail();
        }
    }
}
