package pcu.sim.phone;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Objects;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;
import pcu.api.FrameNumber;
import pcu.api.Tlli;
import pcu.sim.air.Air;
import pcu.sim.air.Broadcast;
import pcu.sim.air.Counts;
import pcu.sim.air.Rule;
import pcu.sim.air.Tuning;
import pcu.sim.air.Violation;
import pcu.sim.air.Violations;
import pcu.sim.codec.Address;
import pcu.sim.codec.Capability;
import pcu.sim.codec.ChannelRequest;
import pcu.sim.codec.Message;
import pcu.sim.codec.QualityReport;
import pcu.sim.codec.UplinkMessages;

/** What the parts of one phone share, and what outlives a transfer. */
final class Station implements Witness {
    private static final Tlli NO_TLLI = new Tlli(0xffffffff);

    /** Repeats of an access whose assignment the phone cannot use (TS 44.060 7.1.4). */
    private static final int ACCESS_REPEATS = 4;

    final PhoneSpec spec;
    final Air air;
    final Violations violations;
    final Counts counts;
    final Capability capability;
    final Identity identity;
    final SplittableRandom random;
    final UplinkQueue queue = new UplinkQueue(this);
    final TimingAdvance timing;
    final CellChange cellChange;
    final Absences absences;
    final OutputPower power = new OutputPower(this);
    /** Control messages that wait for an uplink block. */
    final Deque<byte[]> reports = new ArrayDeque<>();
    /** T3142 or T3172: runs while the phone must not ask for an uplink TBF. */
    final Deadline barred;

    PhoneListener listener = frame -> {};
    /** The first frame of the present block period. It stands still while the phone sleeps. */
    FrameNumber frame = FrameNumber.of(0);

    @Nullable
    Tuning tuning;

    @Nullable
    ChannelRequest reallocation;

    private int refusedAccesses;

    Station(PhoneSpec spec, Air air, Violations violations, Counts counts) {
        this.spec = spec;
        this.air = air;
        this.violations = violations;
        this.counts = counts;
        capability = spec.habits.contains(Habit.NAMES_NO_CLASS)
                ? new Capability(Capability.NO_CLASS, false, false, spec.extendedUplink)
                : new Capability(spec.multislotClass, spec.egprs, spec.extendedDynamic, spec.extendedUplink);
        identity = new Identity(spec.imsi, spec.tlli);
        random = new SplittableRandom(spec.seed);
        timing = new TimingAdvance(air, !spec.habits.contains(Habit.IGNORES_PTCCH));
        barred = new Deadline(air);
        cellChange = new CellChange(this, new Deadline(air));
        absences = new Absences(this);
    }

    boolean has(Habit habit) {
        return spec.habits.contains(habit);
    }

    Broadcast cell() {
        return air.broadcast();
    }

    int block() {
        return frame.block();
    }

    QualityReport quality() {
        return new QualityReport(air.qualityDb());
    }

    boolean wantsUplink() {
        return !queue.isEmpty() && !barred.isPending();
    }

    boolean maySendNormalBursts() {
        return !absences.isAway() && (timing.isKnown() || !has(Habit.NEEDS_TIMING_ADVANCE));
    }

    /** The TLLI for a control ack or a dummy block. */
    Tlli signature() {
        return has(Habit.SIGNS_WITH_NO_TLLI) ? NO_TLLI : identity.tlli();
    }

    /** An access has ended in an assignment. After too many that the phone cannot use, its frame is lost. */
    void onAccessEnded(boolean usable) {
        refusedAccesses = usable ? 0 : refusedAccesses + 1;
        if (refusedAccesses > ACCESS_REPEATS && !queue.isEmpty()) {
            refusedAccesses = 0;
            queue.take();
            queue.giveBack(1);
        }
    }

    void tune(@Nullable Tuning next) {
        if (!Objects.equals(tuning, next)) {
            tuning = next;
            air.tune(next);
        }
    }

    void sendControl(int timeslot, byte[] block) {
        air.sendBlock(timeslot, block, block.length, timing.value());
    }

    /** The Packet Resource Request for what is waiting. */
    byte[] resourceRequest() {
        Address sender = new Address(Address.Kind.TLLI, identity.tlli().value());
        Capability named = has(Habit.REQUESTS_WITH_GPRS_CLASS_ONLY) ? capability.withoutEgprs() : capability;
        boolean withBep = named.egprs() && spec.qualityReports && cell().egprs();
        return UplinkMessages.resourceRequest(
                sender, named, queue.startsWithSignalling(), queue.request(), quality(), withBep);
    }

    /** A notification or report that waits for a block of this TBF. */
    byte @Nullable [] takeReport(Address tbf) {
        byte[] notification = cellChange.takeNotification(tbf);
        return notification != null ? notification : reports.poll();
    }

    void onPaging(Message.Paging paging) {
        paging.pages().stream().filter(identity::isPaged).forEach(page -> listener.onPage(page.packet()));
    }

    @Override
    public void violate(Rule rule, String detail) {
        violations.add(new Violation(rule, frame, toString(), detail));
    }

    @Override
    public String toString() {
        return "phone " + spec.imsi;
    }
}
