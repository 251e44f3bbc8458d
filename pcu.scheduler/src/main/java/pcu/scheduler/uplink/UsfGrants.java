package pcu.scheduler.uplink;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import pcu.api.CodingScheme;
import pcu.api.Direction;
import pcu.scheduler.belief.Holding;
import pcu.scheduler.cell.Cell;
import pcu.scheduler.channel.BlockOwner;
import pcu.scheduler.channel.Need;
import pcu.scheduler.channel.Occupant;
import pcu.scheduler.channel.Pdch;
import pcu.scheduler.channel.Purpose;
import pcu.scheduler.channel.RecentUse;
import pcu.scheduler.channel.Transmission;
import pcu.scheduler.rlc.UplinkReceiver;
import pcu.scheduler.tbf.DemandMeter;
import pcu.scheduler.tbf.Presence;
import pcu.scheduler.tbf.Silence;

/** Decides when an uplink TBF gets a USF, and counts those that get no answer (N3101). */
final class UsfGrants implements BlockOwner {
    private static final int MANY_BLOCKS = 128;

    /** A phone that has not said how much it has probably has a short frame. */
    private static final int USUAL_OCTETS = 120;

    /** How long an Immediate Assignment may wait in the BTS before silence counts. */
    private static final int ASSIGNMENT_BLOCKS = 75;

    /** Well inside the 5 s after which the phone gives the TBF up (T3180). */
    private static final int KEEP_ALIVE_BLOCKS = 100;

    static final int IDLE_PERIOD_BLOCKS = 4;

    /** Longer than a fade, or a look at the BCCH. */
    private static final int LEAST_SILENCE_MILLIS = 1500;

    // Tags: whether silence in the block says something about the commanded scheme.
    private static final long DATA_EXPECTED = 1;
    private static final long NOTHING_EXPECTED = 0;

    private final Cell cell;
    private final Presence presence;
    private final UplinkTbf tbf;
    private final UplinkReceiver receiver;
    private final UplinkCoding coding;
    private final Silence silence = new Silence();
    private int outstanding;
    private long granted;

    private int expectedNew;
    private boolean heard;

    /** The phone sends beside its USFs, so silence in them says nothing about its scheme. */
    private boolean strays;

    private long excusedUntil;

    private long lastBlock;
    private int lastTimeslot;

    UsfGrants(Cell cell, Presence presence, UplinkTbf tbf, UplinkReceiver receiver, UplinkCoding coding) {
        this.cell = cell;
        this.presence = presence;
        this.receiver = receiver;
        this.tbf = tbf;
        this.coding = coding;
        lastBlock = cell.clock.now() - 1;
        lastTimeslot = 7;
    }

    void allowForAssignment(int delayBlocks) {
        excusedUntil = cell.clock.now() + delayBlocks + ASSIGNMENT_BLOCKS;
    }

    void expectOctets(int octets) {
        expectedNew = Math.min(
                MANY_BLOCKS,
                1 + (octets == 0 ? USUAL_OCTETS : octets) / coding.commanded().blockOctets());
    }

    void expectCountdown(int countdown) {
        expectedNew = countdown == DemandMeter.NO_COUNTDOWN ? MANY_BLOCKS : countdown * tbf.slots();
    }

    int expectedBlocks() {
        return receiver.isComplete() ? 0 : Math.max(1, expectedNew + receiver.missing());
    }

    boolean isSilent() {
        return silence.misses() > 0;
    }

    long granted() {
        return granted;
    }

    /** Whether every USF has been answered or missed. */
    boolean isSettled() {
        return outstanding == 0;
    }

    Need need(Transmission transmission) {
        Need need = presence.mayGrant(transmission) ? urgency(transmission) : Need.NONE;
        return need == Need.NONE || !isExtendedDynamic() || canExtend(transmission) ? need : Need.NONE;
    }

    private boolean isExtendedDynamic() {
        return holding().isExtendedDynamic() && tbf.slots() > 1;
    }

    private Holding holding() {
        return Objects.requireNonNull(presence.beliefs().newest(Direction.UPLINK));
    }

    private Need urgency(Transmission transmission) {
        long block = transmission.block();
        if (holdsBack() || (presence.beliefs().hasTbf(Direction.UPLINK) && coding.risksUnits(outstanding))) {
            return Need.NONE;
        }
        // The USF of a GPRS phone turns an 8-PSK block into a GMSK one, which is too dear for a mere chance.
        boolean dear = !tbf.isEgprs() && transmission.pdch().recent().isBusy(RecentUse.Kind.EGPRS_DATA, block);
        if (tbf.isOnCcch() && !heard) {
            return dear && block % IDLE_PERIOD_BLOCKS != 0 ? Need.NONE : Need.UNPROVEN;
        }
        if (receiver.isComplete()) {
            return tbf.staysOpen() ? idleNeed(transmission, dear) : Need.NONE;
        }
        if (block - lastBlock >= KEEP_ALIVE_BLOCKS) {
            return Need.URGENT;
        }
        return outstanding < expectedBlocks() ? Need.DATA : dear ? Need.NONE : Need.SPARE;
    }

    /** Once N3101 is used up, one USF at a time looks for the phone. */
    private boolean holdsBack() {
        return silence.misses() > 0
                && outstanding > 0
                && silence.misses() + outstanding >= cell.timers().n3101();
    }

    /** An idle extended TBF gets the spare blocks of one slot, and now and then one that others want. */
    private Need idleNeed(Transmission transmission, boolean dear) {
        Pdch pdch = transmission.pdch();
        if (pdch.timeslot()
                != (isExtendedDynamic() ? tbf.usable().last() : tbf.usable().first())) {
            return Need.NONE;
        }
        int period = 2 * IDLE_PERIOD_BLOCKS + IDLE_PERIOD_BLOCKS * (pdch.usfs().takenCount() - 2);
        return transmission.block() - lastBlock >= period ? Need.URGENT : dear ? Need.NONE : Need.SPARE;
    }

    /** A USF under extended dynamic allocation also takes all higher slots, and deafens the phone to them (8.1.1.2). */
    private boolean canExtend(Transmission transmission) {
        int lowest = transmission.pdch().timeslot();
        long block = transmission.block();
        if (lastBlock >= block - 1 && lowest > lastTimeslot) {
            return false;
        }
        for (int i = 0; i < holding().pdchs().size(); i++) {
            Pdch higher = holding().pdchs().get(i);
            if (higher.timeslot() > lowest && (!higher.ledger().isFree(block + 1) || hasWaitingRival(higher, block))) {
                return false;
            }
        }
        return true;
    }

    private boolean hasWaitingRival(Pdch pdch, long block) {
        List<Occupant> occupants = pdch.occupants();
        for (int i = 0; i < occupants.size(); i++) {
            if (occupants.get(i).flow(Direction.UPLINK) instanceof UplinkTbf rival
                    && rival != tbf
                    && rival.uses(pdch)
                    && rival.state() != UplinkTbf.State.FINISHED
                    && rival.blocksWaited(pdch.timeslot(), block) > rival.patienceBeside(tbf, pdch, block)) {
                return true;
            }
        }
        return false;
    }

    boolean isHungry() {
        return heard ? outstanding < expectedBlocks() : !tbf.isOnCcch();
    }

    void serve(Transmission transmission) {
        long block = transmission.block();
        int lowest = transmission.pdch().timeslot();
        boolean idle = receiver.isComplete();
        boolean owed = presence.beliefs().hasTbf(Direction.UPLINK) || (tbf.isOnCcch() && block >= excusedUntil);
        boolean optional = !owed
                || presence.isChanging()
                || (idle && cell.options().extensions().extendedUplinkNoData());
        long tag =
                presence.beliefs().hasTbf(Direction.UPLINK) && outstanding < expectedBlocks() && !presence.isChanging()
                        ? DATA_EXPECTED
                        : NOTHING_EXPECTED;
        transmission.grant(
                holding().usf(lowest), this, optional ? Purpose.OPTIONAL_USF : Purpose.USF, tag, tbf.isEgprs());
        note(lowest, block, idle);
        for (int i = 0; isExtendedDynamic() && i < holding().pdchs().size(); i++) {
            Pdch higher = holding().pdchs().get(i);
            if (higher.timeslot() > lowest) {
                higher.ledger().reserve(block + 1, transmission.phone(), this, Purpose.OPTIONAL_USF, tag);
                note(higher.timeslot(), block, idle);
            }
        }
        lastBlock = block;
        lastTimeslot = lowest;
    }

    private void note(int timeslot, long block, boolean idle) {
        tbf.markServed(timeslot, block, heard && !idle);
        outstanding++;
        granted++;
    }

    void heard() {
        heard = true;
        silence.end();
    }

    void strayed() {
        strays = true;
    }

    void answered(@Nullable CodingScheme dataScheme) {
        strays = false;
        outstanding--;

        silence.end();
        if (dataScheme != null && dataScheme.isEgprs() == tbf.isEgprs()) {
            coding.onHeard(dataScheme);
        }
    }

    @Override
    public void cancelled(Purpose purpose, long tag) {
        outstanding--;
    }

    @Override
    public void missed(Purpose purpose, long tag) {
        outstanding--;
        if (tbf.state() == UplinkTbf.State.FINISHED || tbf.state() == UplinkTbf.State.ENDED) {
            return;
        }
        if (tag == DATA_EXPECTED && !strays && !receiver.isComplete()) {
            if (coding.onSilence()) {
                tbf.onTrialFailed();
                return;
            }
            tbf.followScheme();
        }
        if (silence.misses() == UplinkCoding.TRIAL_USFS) {
            presence.restorePower();
        }
        int leastMillis = tbf.isDisowned() || !presence.beliefs().hasTbf(Direction.UPLINK) ? 0 : LEAST_SILENCE_MILLIS;
        if (purpose == Purpose.USF
                && silence.missed(cell.timers().n3101(), leastMillis, cell.nowNanos())
                && !presence.isChangingCell()) {
            if (!heard && !tbf.isDisowned()) {
                tbf.link().onUnheardTbf();
            }
            tbf.fail();
        }
    }
}
