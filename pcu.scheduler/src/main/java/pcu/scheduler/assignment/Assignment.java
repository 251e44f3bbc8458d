package pcu.scheduler.assignment;

import java.util.concurrent.TimeUnit;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import pcu.api.Direction;
import pcu.api.alloc.Allocation;
import pcu.scheduler.belief.Beliefs;
import pcu.scheduler.belief.Holding;
import pcu.scheduler.cell.Cell;
import pcu.scheduler.channel.BlockOwner;
import pcu.scheduler.channel.ControlSender;
import pcu.scheduler.channel.Pdch;
import pcu.scheduler.channel.Purpose;
import pcu.scheduler.channel.Transmission;
import pcu.scheduler.config.Timers;
import pcu.scheduler.count.CellCounter;
import pcu.scheduler.tbf.Presence;
import pcu.scheduler.tbf.Silence;

/**
 * An assignment on PACCH that waits for its ack. The phone answers on the slot where it got the message and only then
 * moves (TS 45.010 6.11.1), so after a missed ack it may be on either allocation, and repeats try both.
 */
public final class Assignment implements ControlSender, BlockOwner {
    /** How an assignment ends. */
    public enum Outcome {
        ACKNOWLEDGED,
        /** It was sent, and the phone has not answered. */
        UNANSWERED,
        /** It has lost a PDCH or a TBF, or could not be sent. */
        CANCELLED
    }

    /** Hears how it goes. */
    public interface Listener {
        void onAssignmentMissed();

        void onAssignmentEnded(Outcome outcome);
    }

    private static final Logger LOG = LoggerFactory.getLogger("pcu.tbf");

    /** How long a phone takes to act on an assignment that does not poll. */
    private static final int REACTION_BLOCKS = 4;

    private static final int LEAST_SILENCE_MILLIS = 300;

    /** Some phones answer no repeat, so after this many misses a new TBF gets its USFs whatever TLLI the phone has. */
    private static final int MISSES_FOR_TLLI = 2;

    public final Allocation target;

    private final Cell cell;
    private final Presence presence;
    private final Listener listener;
    private final AssignmentMessage message;
    private final Pdch oldPdch;
    private final Pdch newPdch;

    /** False if the control slot is gone, and the phone is reached on a slot where it cannot transmit. */
    private final boolean answersOnOld;

    private final long deadlineNanos;
    private final Silence silence = new Silence();
    private int tries;
    private long dueFrom;
    private boolean awaitsAnswer;
    private boolean ended;

    /** Sends the message on a PDCH that the phone hears. */
    public Assignment(Cell cell, Presence presence, AssignmentMessage message, Pdch heard, Listener listener) {
        this.cell = cell;
        this.presence = presence;
        this.message = message;
        this.listener = listener;
        target = message.target;
        oldPdch = heard;
        answersOnOld = presence.isControl(heard);
        boolean extended = target.extendedDynamic()
                && !presence.beliefs().binding(Direction.UPLINK).isEmpty();
        newPdch = cell.pdch(target.trx(), extended ? target.uplink().first() : Beliefs.sharedSlot(target));
        Timers timers = cell.settings.timers;
        deadlineNanos = cell.nowNanos()
                + (message.starts(Direction.UPLINK)
                        ? TimeUnit.MILLISECONDS.toNanos(cell.options().t3168Millis())
                        : timers.pacchAssignment.nanos());
        presence.beginChange(target);
    }

    public AssignmentMessage message() {
        return message;
    }

    public boolean wasSent() {
        return tries > 0;
    }

    /** Whether a poll on the old slot is legal even for a phone that has moved. */
    private boolean mayRepeatPollOnOld() {
        return answersOnOld
                && (oldPdch.trx() != target.trx()
                        || target.uplink().contains(oldPdch.timeslot())
                        || !target.downlink().contains(oldPdch.timeslot()));
    }

    private Pdch nextPdch() {
        int extraTriesOnOld = mayRepeatPollOnOld() ? 1 : 0;
        return tries <= extraTriesOnOld || (tries - extraTriesOnOld) % 2 == 0 ? oldPdch : newPdch;
    }

    private boolean nextPolls() {
        return tries == 0 ? answersOnOld : nextPdch() == newPdch || mayRepeatPollOnOld();
    }

    private boolean hasLostPdch() {
        return !oldPdch.isEnabled() || !newPdch.isEnabled() || message.hasLostPdch();
    }

    public boolean isDue(Transmission transmission) {
        return !awaitsAnswer
                && transmission.pdch() == nextPdch()
                && transmission.block() >= dueFrom
                && (tries == 0 || message.canRepeatOn(transmission.pdch()))
                && presence.owesNothingAfter(transmission)
                && (!nextPolls() || transmission.canPoll());
    }

    @Override
    public Rank rank() {
        return message.has(Direction.DOWNLINK) ? Rank.DOWNLINK_ASSIGNMENT : Rank.UPLINK_ASSIGNMENT;
    }

    @Override
    public void sendControl(Transmission transmission) {
        if (!message.write(transmission.data(), transmission.pdch(), oldPdch, tries, presence.power())) {
            LOG.warn("{} cannot be assigned: the mobile allocation of {} is too long", presence, newPdch);
            fail();
            return;
        }
        LOG.debug("{} is sent {} on {}", presence, target, transmission.pdch());
        presence.sendsControl(transmission);
        awaitsAnswer = nextPolls();
        dueFrom = awaitsAnswer ? presence.pollControl(transmission, this, 0) : transmission.block() + REACTION_BLOCKS;
        if (tries++ == 0 && message.has(Direction.UPLINK)) {
            presence.pauseUsfsUntil(firstUsfBlock());
        }
    }

    /** A new TBF gets USFs as soon as the phone has sent its ack, without waiting for the BTS to report it. */
    private long firstUsfBlock() {
        if (message.starts(Direction.UPLINK)) {
            // Only the ack tells a new TLLI, and the SGSN refuses the old one once the phone has completed its attach.
            return message.needsTlli() ? Long.MAX_VALUE : dueFrom;
        }
        // A USF means other slots under extended dynamic allocation, and one elsewhere could clash with the ack.
        Holding old = presence.beliefs().shown(Direction.UPLINK);
        boolean extended = target.extendedDynamic() || (old != null && old.isExtendedDynamic());
        return extended || !target.uplink().contains(oldPdch.timeslot()) ? Long.MAX_VALUE : 0;
    }

    @Override
    public void acknowledged(long tag) {
        end(Outcome.ACKNOWLEDGED);
    }

    @Override
    public void missed(Purpose purpose, long tag) {
        awaitsAnswer = false;
        if (ended || hasLostPdch()) {
            end(Outcome.CANCELLED);
            return;
        }
        boolean down = message.has(Direction.DOWNLINK);
        cell.count(CellCounter.RLC_ASS_TIMEDOUT);
        cell.count(down ? CellCounter.DL_ASSIGNMENT_TIMEOUT : CellCounter.UL_ASSIGNMENT_POLL_TIMEOUT);
        listener.onAssignmentMissed();
        if (silence.missed(cell.timers().n3105(), LEAST_SILENCE_MILLIS, cell.nowNanos())
                || (message.starts(Direction.DOWNLINK) && !presence.beliefs().isReachable())) {
            fail();
        } else if (message.starts(Direction.UPLINK) && silence.misses() == MISSES_FOR_TLLI) {
            presence.pauseUsfsUntil(0);
        }
    }

    /** An answer that is on its way is waited for, since it settles where the phone is. */
    public void check() {
        if (hasLostPdch() && !awaitsAnswer) {
            end(Outcome.CANCELLED);
        } else if (cell.nowNanos() >= deadlineNanos && (!awaitsAnswer || silence.misses() > 0)) {
            fail();
        }
    }

    private void fail() {
        LOG.info("{} has not taken its assignment", presence);
        cell.count(CellCounter.RLC_ASS_FAILED);
        cell.count(
                message.has(Direction.DOWNLINK) ? CellCounter.DL_ASSIGNMENT_FAILED : CellCounter.UL_ASSIGNMENT_FAILED);
        end(wasSent() ? Outcome.UNANSWERED : Outcome.CANCELLED);
    }

    private void end(Outcome outcome) {
        if (!ended) {
            close(outcome);
            listener.onAssignmentEnded(outcome);
        }
    }

    /** Ends it without telling the listener. */
    public void close(Outcome outcome) {
        ended = true;
        if (outcome == Outcome.ACKNOWLEDGED) {
            message.confirm();
        }
        presence.beliefs().withdrawUnsent();
        // A target that moves no TBF suits the phone whether or not it has the new one.
        boolean adopted = outcome == Outcome.ACKNOWLEDGED || (wasSent() && message.move() == null);
        presence.settleOn(adopted ? target : presence.plan());
    }
}
