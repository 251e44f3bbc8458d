package pcu.scheduler.uplink;

import java.util.List;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import pcu.api.Direction;
import pcu.api.Tfi;
import pcu.api.Tlli;
import pcu.api.Usf;
import pcu.api.bts.AccessBurst;
import pcu.rlcmac.UplinkGrant;
import pcu.rlcmac.ccch.ImmediateAssignments;
import pcu.rlcmac.ccch.RequestReference;
import pcu.rlcmac.data.Part;
import pcu.rlcmac.data.UplinkDataBlock;
import pcu.rlcmac.data.UplinkUnit;
import pcu.rlcmac.downlink.ControlMessages;
import pcu.scheduler.belief.Beliefs;
import pcu.scheduler.belief.Holding;
import pcu.scheduler.cell.Cell;
import pcu.scheduler.channel.BlockOwner;
import pcu.scheduler.channel.ControlSender;
import pcu.scheduler.channel.Need;
import pcu.scheduler.channel.Pdch;
import pcu.scheduler.channel.Transmission;
import pcu.scheduler.config.Timers;
import pcu.scheduler.count.CellCounter;
import pcu.scheduler.count.EngineCounter;
import pcu.scheduler.history.Cause;
import pcu.scheduler.phone.Identity;
import pcu.scheduler.phone.Phone;
import pcu.scheduler.rlc.Reassembler;
import pcu.scheduler.rlc.UplinkReceiver;
import pcu.scheduler.tbf.Presence;
import pcu.scheduler.tbf.Tbf;

/** An uplink TBF, from its assignment to the answer to its final ack (7.1, 8.1.1, 9.3.2). */
public final class UplinkTbf extends Tbf implements Reassembler.Listener {
    /** Where the TBF stands. */
    public enum State {
        /** An assignment on PACCH waits for its ack (7.1.3.2, 8.1.2.5). */
        ASSIGNING,
        /** One-phase access, until an ack has carried the phone's TLLI (7.1.2.3). */
        CONTENTION,
        FLOW,
        /** The final ack is out and waits for its answer (9.3.2.4). */
        FINISHED,
        ENDED
    }

    /** Hears what the TBF does by itself. */
    public interface Listener {
        /** It has ended, or its contention is resolved. */
        void onUplinkChanged();

        /** The phone sends on it before its assignment is acknowledged, which is as good as the ack. */
        void onUplinkTakenUp();

        /** A one-phase access has brought this TLLI. Returns false if there is no room for another phone. */
        boolean identify(Tlli tlli, long accessBlock);
    }

    private static final Logger LOG = LoggerFactory.getLogger("pcu.tbful");

    /** An idle TBF is kept only while a newcomer would still find a USF. */
    private static final int SPARE_USFS = 2;

    private static final long IN_USE_NANOS = TimeUnit.MILLISECONDS.toNanos(1500);

    /** Less than a phone needs to give its TBF up and get through another access. */
    private static final long JUST_NOW_NANOS = TimeUnit.MILLISECONDS.toNanos(200);

    private static final int MOST_SIGNALLING_OCTETS = 250;
    private static final int FEW_BLOCKS = 4;
    private static final int SAPI_GMM = 1;

    private final Timers timers;
    private final Listener listener;
    private final boolean acknowledgedMode;
    private final UplinkReceiver receiver;
    private final UsfGrants grants;
    private final UplinkAcks acks;
    private final UplinkCoding coding;
    private final Contention contention;
    private final UplinkProgress progress = new UplinkProgress();
    private State state = State.ASSIGNING;

    private boolean signalling;
    private boolean carriedGmm;
    private boolean disowned;

    private long answeredNanos;

    public UplinkTbf(Cell cell, Presence presence, Tfi tfi, boolean egprs, UplinkRequest request, Listener listener) {
        super(cell, presence, Direction.UPLINK, tfi, egprs);
        this.listener = listener;
        timers = cell.settings.timers;
        acknowledgedMode = request.acknowledgedMode();
        receiver = new UplinkReceiver(cell.shared.rlc, cell.counters, egprs, acknowledgedMode, this);
        contention = new Contention(cell, this::fail);
        coding = new UplinkCoding(this::link, request.octets() > MOST_SIGNALLING_OCTETS);
        acks = new UplinkAcks(cell, presence, this, receiver, coding);
        grants = new UsfGrants(cell, presence, this, receiver, coding);
        progress.onNewUnit(cell.nowNanos());
        onRequest(request);
    }

    private void enter(State next) {
        LOG.debug("{} {} -> {}", this, state, next);
        state = next;
    }

    @Override
    public State state() {
        return state;
    }

    public UplinkReceiver window() {
        return receiver;
    }

    /** Whether a reservation is one of its USFs. */
    public boolean owns(@Nullable BlockOwner owner) {
        return owner == grants;
    }

    /** The phone says what it has to send, which it does only after contention resolution. */
    public void onRequest(UplinkRequest request) {
        onContentionProved();
        answeredNanos = cell.nowNanos();
        signalling = request.signalling();
        presence.setRadioPriority(request.radioPriority());
        grants.expectOctets(request.octets());
    }

    /** The phone asks for another uplink TBF, so it has given this one up, unless it goes on sending. */
    public void disown() {
        disowned = true;
    }

    public boolean isDisowned() {
        return disowned;
    }

    /** Whether the phone has used it so recently that it cannot be waiting for another. */
    public boolean wasJustUsed() {
        return cell.nowNanos() - answeredNanos < JUST_NOW_NANOS;
    }

    /** Whether a phone that lost its one-phase access may still be sending in its blocks. */
    public boolean isContested() {
        return contention.isContested();
    }

    public UplinkGrant grant(Holding holding) {
        List<Usf> usfs = holding.pdchs().stream()
                .map(pdch -> holding.usf(pdch.timeslot()))
                .toList();
        return new UplinkGrant(
                tfi,
                holding.slots,
                usfs,
                holding.isExtendedDynamic(),
                coding.command(),
                holding.window,
                true,
                holding.tlli() == null);
    }

    /** Begins a one-phase access, and returns the Immediate Assignment, which takes about this long to reach the phone. */
    public List<byte[]> answerAccess(AccessBurst burst, long block, int delayBlocks) {
        enter(State.CONTENTION);
        contention.start(block);
        grants.allowForAssignment(delayBlocks);

        Holding holding = planOnCcch();
        beliefs().sentOnCcch(holding, 0);
        Pdch pdch = holding.pdchs().get(0);
        return ImmediateAssignments.uplink(
                RequestReference.of(burst),
                grant(holding),
                cell.radioParameters(pdch, beliefs().timingOn(pdch)));
    }

    @Override
    public void onAssigned() {
        if (state == State.ASSIGNING) {
            enter(State.FLOW);
        }
    }

    /** Whether the phone has yet to show that it has seen its TLLI in an ack. */
    boolean sendsTlli() {
        return contention.needsAnswer();
    }

    /** The phone has done what it does only after contention resolution (7.1.2.3). */
    public void onContentionProved() {
        contention.onProved();
    }

    /** The phone has ignored a message, as it does until its contention is resolved. */
    public void onIgnored() {
        if (sendsTlli()) {
            acks.repeat();
        }
    }

    /** A control message has used one of its USFs. After a dummy, whatever is missing has not been asked for. */
    public void onControl(boolean dummy) {
        answeredNanos = cell.nowNanos();
        grants.answered(null);
        if (dummy && !receiver.isComplete()) {
            acks.remind();
        }
    }

    /** Takes a data block that came with or without a USF. Returns false if it is not taken as this phone's. */
    public boolean onData(UplinkDataBlock block, boolean granted) {
        if (granted) {
            answeredNanos = cell.nowNanos();
            grants.answered(block.scheme());
        } else {
            grants.strayed();
        }
        if (state == State.FINISHED || block.scheme().isEgprs() != isEgprs() || !identifies(block)) {
            return false;
        }
        answeredNanos = cell.nowNanos();
        grants.heard();
        if (state == State.ASSIGNING) {
            listener.onUplinkTakenUp();
        }
        countBlock(block.scheme());
        boolean wasComplete = receiver.isComplete();
        for (int i = 0; i < block.unitCount(); i++) {
            UplinkUnit unit = block.unit(i);
            UplinkReceiver.Arrival arrival = receiver.receive(unit, windowSize());
            if (arrival != UplinkReceiver.Arrival.STALE) {
                onNewUnit(block, unit, wasComplete);
            }
            if (i == 0 || unit.bsn() != block.unit(0).bsn()) {
                acks.onUnit(arrival, unit.isLast(), acknowledgedMode);
            }
        }
        acks.onBlock(block.stalled());
        return true;
    }

    private void onNewUnit(UplinkDataBlock block, UplinkUnit unit, boolean wasComplete) {
        progress.onNewUnit(cell.nowNanos());
        if (!unit.hasTlli() && unit.part() != Part.SECOND_HALF) {
            contention.onProved();
        }
        if (wasComplete) {
            startWaiting();
        }
        if (receiver.isHighest(unit.bsn())) {
            disowned = false;
            grants.expectCountdown(block.countdown());
            presence.demand.onUplinkUnit(block.countdown(), burstBlocks());
        }
    }

    /** Until a block has named the phone all are dropped, and after that those of a phone that lost an access. */
    private boolean identifies(UplinkDataBlock block) {
        Tlli tlli = cell.shared.rlc.tlliOf(block.unit(0));
        if (tlli().isPresent()) {
            return tlli == null
                    || tlli.equals(assignedTlli())
                    || presence.phone().identity.includes(tlli);
        }
        if (tlli == null) {
            return false;
        }
        if (!listener.identify(tlli, contention.accessBlock())) {
            fail();
            return false;
        }
        link().reviewTrust(false);
        beliefs().onUsed(direction);
        Objects.requireNonNull(beliefs().shown(direction)).name(tlli);
        contention.stopTimer();
        cell.count(CellCounter.CONTENTION_RESOLVED);
        return true;
    }

    /** The TLLI under which the phone got the TBF. */
    @Nullable
    Tlli assignedTlli() {
        Holding holding = beliefs().shown(direction);
        return holding == null ? null : holding.tlli();
    }

    /** Has the phone told if another scheme is called for. */
    public void followScheme() {
        acks.followScheme();
    }

    /** Units in a scheme that cannot be decoded are sent again in another, which in GPRS takes a new TBF. */
    void onTrialFailed() {
        if (isEgprs()) {
            acks.repeat();
        } else {
            fail();
        }
    }

    /** Its Packet Uplink Ack/Nack, if one can go in this block. */
    public @Nullable ControlSender dueAck(Transmission transmission) {
        return !isAssigning() && tlli().isPresent() && acks.isDue(transmission, grants.isSettled()) ? acks : null;
    }

    void onAckSent(boolean last) {
        boolean resolves = state == State.CONTENTION;
        contention.onAnswerSent();
        if (last) {
            enter(State.FINISHED);
            beliefs().sentFinalAck();
        } else if (resolves) {
            enter(State.FLOW);
            listener.onUplinkChanged();
        }
    }

    boolean hasMuchLeft() {
        return receiver.missing() > 0 || grants.expectedBlocks() > FEW_BLOCKS * slots() || grants.isSilent();
    }

    /** Whether the TBF stays open with nothing to send (9.3.1b). */
    boolean staysOpen() {
        Phone phone = presence.phone();
        return cell.options().extensions().extendedUplinkTbf()
                && phone.radio.capability().extendedUplinkTbf()
                && acknowledgedMode
                // After an attach the phone takes a new TLLI, which only a new access is sure to tell.
                && !(carriedGmm && !Identity.isLocal(phone.identity.current()))
                && !presence.isInWrongMode()
                && progress.idleNanos(cell.nowNanos()) < timers.idleUplink.nanos()
                && beliefs().fewestFree(direction, Pdch::usfs) >= SPARE_USFS
                && !cell.pressure.isShort(direction, cell.nowNanos());
    }

    public void tick() {
        coding.review(presence.demand.isUploading());
        if (progress.isStuck(receiver, isEgprs(), grants.granted(), cell.nowNanos()) && state == State.FLOW) {
            fail();
        }
    }

    /** Asks the phone to end the TBF after its present frame (8.1.1.4). */
    public void askToEnd() {
        presence.post((block, name) -> ControlMessages.tbfRelease(block, name, true, false, false));
    }

    /** The phone has had the final ack. */
    public void finish() {
        end(false);
        beliefs().onFinished(direction, 0, 0);
    }

    void onFinalAckAnswered() {
        finish();
        listener.onUplinkChanged();
    }

    /** Its identifiers rest for T3169, but no longer than T3141 for a phone that never showed up. */
    void fail() {
        LOG.info("{} has failed in state {}", this, state);
        presence.phone().story.blame(Cause.NO_ANSWER);
        if (!disowned) {
            release();
        }
        long hold = Math.min(cell.holdNanos(direction), tlli().isEmpty() ? contention.nanosLeft() : Long.MAX_VALUE);
        end(true);
        beliefs().drop(direction, hold);
        listener.onUplinkChanged();
    }

    /** Gives the TBF up while the phone may be hearing it. */
    public void abort() {
        end(true);
        beliefs().drop(direction, cell.holdNanos(direction) + Beliefs.IN_FLIGHT_NANOS);
    }

    private void end(boolean aborted) {
        enter(State.ENDED);
        contention.stopTimer();
        countEnd(aborted);
    }

    @Override
    public void frame(byte[] frame, int length) {
        Phone phone = presence.phone();
        signalling = (frame[0] & 0x0f) == SAPI_GMM;
        carriedGmm |= signalling;
        phone.countOctets(direction, length);
        phone.story.onFrame(direction, frame, 0, length);
        if (beliefs().newest(Direction.DOWNLINK) == null) {
            phone.conduct.onUplinkFrame(cell.nowNanos());
        }
        cell.gb.sendUplink(cell.bts, phone.identity.current(), frame, length);
    }

    @Override
    public void frameTooLong() {
        cell.count(EngineCounter.REFUSED_UPLINK_FRAMES);
    }

    @Override
    protected Need wants(Transmission transmission) {
        return state == State.FINISHED ? Need.NONE : grants.need(transmission);
    }

    @Override
    public void serve(Transmission transmission) {
        grants.serve(transmission);
    }

    /** How long it lets a TBF under extended dynamic allocation go first on a slot. */
    int patienceBeside(UplinkTbf other, Pdch pdch, long block) {
        return grants.isHungry() ? other.blocksWaited(pdch.timeslot(), block) : 2 * UsfGrants.IDLE_PERIOD_BLOCKS;
    }

    @Override
    public boolean isSignalling() {
        return signalling;
    }

    @Override
    public int waitingOctets() {
        return grants.expectedBlocks() * coding.commanded().blockOctets();
    }

    @Override
    public boolean isOnCcch() {
        return state == State.CONTENTION;
    }

    @Override
    public boolean isAssigning() {
        return state == State.ASSIGNING;
    }

    @Override
    public boolean isFlowing() {
        // A phone that has given the TBF up would take its move for a new one, and start again at BSN 0.
        boolean inUse = cell.nowNanos() - answeredNanos < IN_USE_NANOS && !disowned;
        return state == State.FLOW && inUse && !sendsTlli() && (!receiver.isComplete() || staysOpen());
    }
}
