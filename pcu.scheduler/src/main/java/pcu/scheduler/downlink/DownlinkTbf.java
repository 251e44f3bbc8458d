package pcu.scheduler.downlink;

import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import pcu.api.Direction;
import pcu.api.Tfi;
import pcu.api.alloc.Allocation;
import pcu.api.runtime.Timer;
import pcu.rlcmac.DownlinkGrant;
import pcu.rlcmac.uplink.DownlinkAck;
import pcu.scheduler.belief.Beliefs;
import pcu.scheduler.belief.Holding;
import pcu.scheduler.cell.Cell;
import pcu.scheduler.channel.BlockOwner;
import pcu.scheduler.channel.ControlSender;
import pcu.scheduler.channel.Need;
import pcu.scheduler.channel.Transmission;
import pcu.scheduler.config.Timers;
import pcu.scheduler.count.CellCounter;
import pcu.scheduler.history.Cause;
import pcu.scheduler.phone.Phone;
import pcu.scheduler.rlc.AckTally;
import pcu.scheduler.rlc.DownlinkSender;
import pcu.scheduler.rlc.TransmitWindow;
import pcu.scheduler.tbf.Presence;
import pcu.scheduler.tbf.Tbf;

/** A downlink TBF, from its assignment to its final ack (7.2, 8.1.2, 9.3.2). */
public final class DownlinkTbf extends Tbf implements DownlinkPolls.Listener {
    /** Where the TBF stands. */
    public enum State {
        /** An assignment on PACCH waits for its ack (8.1.1.1.3). */
        ASSIGNING,
        /** An Immediate Assignment is on its way (TS 44.018 3.5.3.1.2). */
        ANNOUNCED,
        /** Data goes out, and no poll has been answered yet. */
        UNPROVEN,
        FLOW,
        /** The final block is out, and T3191 runs (9.3.2.6). */
        FINISHED,
        ENDED
    }

    /** Hears what the TBF does by itself. */
    public interface Listener {
        /** It has ended, or may be given other slots now. */
        void onDownlinkChanged();

        /** The phone has acknowledged its end. */
        void onDownlinkFinished();
    }

    private static final Logger LOG = LoggerFactory.getLogger("pcu.tbfdl");
    private final Phone phone;
    private final Timers timers;
    private final Listener listener;
    private final DownlinkSender sender;
    private final DownlinkPolls polls;
    private final DownlinkProgress progress;
    private final TimingPoll timingPoll;
    private final Timer t3191;
    private @Nullable Announcement announcement;
    private State state = State.ASSIGNING;
    private boolean hadData = true;
    private long lastDataNanos;
    private long lostUnits;

    public DownlinkTbf(Cell cell, Presence presence, Tfi tfi, boolean egprs, Listener listener) {
        super(cell, presence, Direction.DOWNLINK, tfi, egprs);
        this.listener = listener;
        phone = presence.phone();
        timers = cell.settings.timers;
        sender = new DownlinkSender(phone.queue, link(), cell.settings.radio, cell.shared.rlc, cell.counters, tfi);
        polls = new DownlinkPolls(cell, presence, sender, this);
        timingPoll = new TimingPoll(presence, this::onTimingAnswer);
        t3191 = cell.newTimer(this::onT3191);
        progress = new DownlinkProgress(sender.window(), phone.conduct, cell.nowNanos());
        lastDataNanos = cell.nowNanos();
    }

    public DownlinkGrant grant(Holding holding, boolean controlAck) {
        DownlinkGrant.Egprs egprs = isEgprs() ? new DownlinkGrant.Egprs(holding.window) : null;
        return new DownlinkGrant(tfi, holding.slots, controlAck, egprs, isUnacknowledged());
    }

    public boolean isUnacknowledged() {
        return !window().isAcknowledged();
    }

    private void enter(State next) {
        LOG.debug("{} {} -> {}", this, state, next);
        state = next;
    }

    @Override
    public State state() {
        return state;
    }

    public TransmitWindow window() {
        return sender.window();
    }

    /** Units that the phone has reported missing. */
    public long lostUnits() {
        return lostUnits;
    }

    @Override
    public void resetCounters() {
        super.resetCounters();
        lostUnits = 0;
    }

    public boolean owns(@Nullable BlockOwner owner) {
        return owner == polls;
    }

    /** Assigns the control slot on CCCH, for the first time or again. */
    public void announce() {
        enter(State.ANNOUNCED);
        if (announcement == null) {
            Holding holding = planOnCcch();
            announcement = new Announcement(cell, phone, holding, grant(holding, false), this::onTunedIn);
        }
        window().rewind();
        polls.restart();
        announcement.send();
    }

    /** The BTS has put an assignment on the air. */
    public void onAnnounced() {
        if (announcement != null) {
            announcement.onSent();
        }
    }

    private void onTunedIn() {
        window().resize(beliefs().smallestWindow(direction));
        enter(State.UNPROVEN);
        timingPoll.setDue(!phone.radio.timing().isKnown() || polls.hasMissed());
        listener.onDownlinkChanged();
    }

    /** Its Packet Polling Request, if one can go in this block. */
    public @Nullable ControlSender dueTimingPoll(Transmission transmission) {
        return state != State.ANNOUNCED && timingPoll.isDue(transmission) ? timingPoll : null;
    }

    private void onTimingAnswer() {
        if (state != State.ENDED) {
            prove();
            presence.tellTiming();
            listener.onDownlinkChanged();
        }
    }

    private void prove() {
        if (announcement != null && isOnCcch()) {
            announcement.stop();
            beliefs().onUsed(direction);
            enter(State.FLOW);
        }
    }

    /** Whether the phone has just tuned in, and loses nothing if it takes another assignment for a new TBF. */
    public boolean isBlank() {
        return state == State.UNPROVEN && window().next() == 0 && announcement != null && announcement.isPrompt();
    }

    @Override
    public Holding plan(Allocation target) {
        if (state == State.UNPROVEN) {
            enter(State.ASSIGNING);
        }
        progress.onAssignment(state == State.FLOW && !isUnacknowledged());
        return super.plan(target);
    }

    /** The planned slots go out in one message with those of the uplink. */
    public void onReconfigure() {
        progress.onReconfigure();
    }

    @Override
    public void onAssigned() {
        window().resize(windowSize());
        if (state == State.ASSIGNING) {
            enter(State.FLOW);
            startWaiting();
        }
    }

    /** Leaves all frames but the one under way to the next TBF. */
    public void endAtFrameBoundary() {
        sender.frames().takeNoMoreFrames();
    }

    public boolean isEnding() {
        return !sender.frames().takesFrames();
    }

    /** Whether a move would do no harm even if the phone took it for a new TBF. */
    public boolean bearsMove() {
        return phone.conduct.keepsCount() || window().survivesRestart();
    }

    public boolean isIdle() {
        return !sender.hasWork();
    }

    @Override
    protected Need wants(Transmission transmission) {
        if (state == State.ASSIGNING || state == State.ANNOUNCED) {
            return Need.NONE;
        }
        if (sender.frames().hasData() && !hadData) {
            hadData = true;
            startWaiting();
        }
        boolean mayPoll = mayPoll(transmission);
        Need forPoll = mayPoll ? polls.need(transmission, wantsToEnd(), idleNanos()) : Need.NONE;
        Need need = Need.NONE;
        if (sender.hasWork()) {
            // The last data is to end the TBF itself, which only a block that polls can do (9.3.2.6).
            boolean waits = !mayPoll && endsWithItsData() && sender.fitsOneBlock();
            need = waits ? Need.NONE : forPoll == Need.URGENT ? Need.URGENT : Need.DATA;
        } else if (forPoll != Need.NONE) {
            need = forPoll;
        } else if (window().hasDataInFlight() && cell.settings.radio.retransmitsPreemptively()) {
            need = Need.SPARE;
        }
        return state == State.UNPROVEN && need.compareTo(Need.UNPROVEN) > 0 ? Need.UNPROVEN : need;
    }

    private boolean mayPoll(Transmission transmission) {
        return transmission.pdch().timeslot() == presence.sharedSlot() && presence.mayPoll(transmission);
    }

    @Override
    public void serve(Transmission transmission) {
        boolean fresh = sender.hasWork();
        boolean mayPoll = mayPoll(transmission);
        boolean pollOwed = mayPoll && polls.need(transmission, wantsToEnd(), idleNanos()) != Need.NONE;
        boolean wasFinal = sender.isFinalSent();
        lastDataNanos = sender.frames().hasData() ? cell.nowNanos() : lastDataNanos;
        if (wasFinal && pollOwed) {
            window().repeatNewest();
        }
        boolean sent = sender.send(transmission, pollOwed, pollOwed && polls.areUnheard(), mayPoll && wantsToEnd());
        markServed(transmission.pdch().timeslot(), transmission.block(), sent && fresh);
        if (!sent) {
            return;
        }
        countBlock(sender.lastScheme());
        hadData = sender.frames().hasData();
        polls.blockSent(transmission, fresh);
        boolean becameFinal = sender.isFinalSent() && !wasFinal;
        if (mayPoll && (pollOwed || becameFinal || polls.isOwed(transmission))) {
            polls.poll(transmission);
        }
        if (becameFinal) {
            superviseFinal();
        }
    }

    /** For how long it has had no new data. */
    private long idleNanos() {
        return cell.nowNanos() - lastDataNanos;
    }

    private boolean endsWithItsData() {
        return timers.idleDownlink.value() == 0 || !sender.frames().takesFrames();
    }

    /** Whether it has been idle for long enough, or must make room. */
    private boolean wantsToEnd() {
        boolean crowded = cell.pressure.isShort(direction, cell.nowNanos())
                && beliefs().fewestFree(direction, pdch -> pdch.tfis(Direction.DOWNLINK)) < Tfi.COUNT / 2;
        return !presence.isChangingCell()
                && (crowded || endsWithItsData() || idleNanos() >= timers.idleDownlink.nanos());
    }

    /** Takes an ack; {@code polled} is the tag of the poll that it answers, or -1. */
    public void onAck(DownlinkAck ack, long polled) {
        if (state == State.ASSIGNING) {
            return;
        }
        prove();
        timingPoll.setDue(false);
        if (progress.showsRestart(ack.bitmap())) {
            LOG.info("{} has begun again at BSN 0 after a move. Its TBFs will not be moved any more", this);
            if (beliefs().isInDoubt(direction)) {
                // A further move is out, so no slot is sure to bear the poll of a new assignment.
                release();
                abort(Long.MIN_VALUE);
            } else {
                end(Long.MIN_VALUE, true);
                beliefs().onRestarted(cell.holdNanos(direction) + Beliefs.IN_FLIGHT_NANOS);
            }
            listener.onDownlinkChanged();
            return;
        }
        if (ack.channelRequest() != null) {
            phone.conduct.onPause(Math.max(1, idleNanos()));
        }

        AckTally tally = sender.apply(ack.bitmap(), polled);
        boolean stuck = progress.isStuck(presence.isChanging(), cell.nowNanos());
        lostUnits += tally.lostUnits();
        cell.counters.add(CellCounter.RLC_NACKED, tally.lostUnits());
        cell.load.acknowledged(tally);
        phone.countOctets(direction, sender.deliveredOctets());
        phone.radio.report(ack.quality());
        phone.radio.report(tally, slots());
        tally.reportTo(link());
        polls.answered(polled >= 0, ack.bitmap(), tally.lostUnits() > 0);
        if (ack.bitmap().isFinal()) {
            finish();
        } else if (stuck) {
            // Only a new TBF can cut the frame for a more robust scheme.
            LOG.info("{} makes no progress and is released", this);
            phone.story.blame(Cause.NO_PROGRESS);
            release();
            abort(Long.MIN_VALUE);
        } else {
            superviseFinal();
        }
    }

    /** The phone used a poll for another message (8.1.2.2). */
    public void onPollDiverted() {
        polls.diverted();
    }

    private void finish() {
        if (idleNanos() >= timers.idleDownlink.nanos()) {
            phone.conduct.onPause(0);
        }
        end(Long.MAX_VALUE, false);
        listener.onDownlinkFinished();
    }

    @Override
    public void onEndAcknowledged() {
        prove();
        phone.countOctets(direction, sender.finishUnacknowledged());
        finish();
        listener.onDownlinkChanged();
    }

    @Override
    public void onPollMissed(boolean last) {
        phone.radio.onSilence(slots());
        if (polls.areUnheard() && !isOnCcch()) {
            timingPoll.setDue(true);
            presence.restorePower();
        }
        if (last) {
            fail();
        } else if (state == State.UNPROVEN && polls.areSettled()) {
            announce();
        }
    }

    private void superviseFinal() {
        if (sender.isFinalSent() && !isOnCcch()) {
            state = State.FINISHED;
            t3191.startMillis(cell.timers().t3191Seconds() * 1000L);
        }
    }

    private void onT3191() {
        cell.count(CellCounter.RLC_REL_TIMEDOUT);
        phone.story.blame(Cause.NO_FINAL_ACK);
        end(Long.MAX_VALUE, true);
        beliefs().drop(direction, 0);
        listener.onDownlinkChanged();
    }

    /** N3105 is reached (8.1.2.1). A phone that was never heard here is taken to be gone. */
    private void fail() {
        LOG.info("{} does not answer", this);
        boolean neverHeard = isOnCcch();
        phone.story.blame(neverHeard ? Cause.NEVER_ANSWERED : Cause.NO_ANSWER);
        boolean hadWork = window().hasDataInFlight() || !phone.queue.isEmpty();
        release();
        abort(Long.MAX_VALUE);
        if (neverHeard || (timers.idlePhone.value() == 0 && !beliefs().isReachable())) {
            phone.queue.discardAll();
        }
        if (hadWork) {
            cell.gb.reportContactLost(cell.bts, phone.identity.forSgsn());
        }
        listener.onDownlinkChanged();
    }

    /** Gives the TBF up without a word to the phone. Frames that ended in the given block or later are sent again. */
    public void abort(long unheardFromBlock) {
        phone.story.blame(Cause.REPLACED);
        end(unheardFromBlock, true);
        beliefs().drop(direction, cell.holdNanos(direction) + Beliefs.IN_FLIGHT_NANOS);
    }

    private void end(long unheardFromBlock, boolean aborted) {
        sender.frames().giveBack(isOnCcch() ? Long.MIN_VALUE : unheardFromBlock);
        enter(State.ENDED);
        t3191.stop();
        polls.stop();
        if (announcement != null) {
            announcement.stop();
        }
        countEnd(aborted);
    }

    @Override
    public boolean isSignalling() {
        return sender.frames().hasSignalling();
    }

    @Override
    public int waitingOctets() {
        return sender.frames().waitingOctets();
    }

    @Override
    public boolean isOnCcch() {
        return state == State.ANNOUNCED || state == State.UNPROVEN;
    }

    @Override
    public boolean isAssigning() {
        return state == State.ASSIGNING;
    }

    @Override
    public boolean isFlowing() {
        return state == State.FLOW && sender.frames().takesFrames();
    }
}
