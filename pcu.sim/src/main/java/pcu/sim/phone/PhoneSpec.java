package pcu.sim.phone;

import java.time.Duration;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import pcu.api.Imsi;
import pcu.api.Tlli;

/** What a phone can do and how it behaves. Unless told otherwise: EGPRS, class 12, one-phase access. */
public final class PhoneSpec {
    final Imsi imsi;
    Tlli tlli;
    long seed;
    int multislotClass = 12;
    boolean egprs = true;
    boolean twoPhase;
    boolean extendedDynamic;
    boolean extendedUplink;
    boolean qualityReports = true;
    boolean shortBitmaps;
    boolean drx = true;
    final Set<Habit> habits = EnumSet.noneOf(Habit.class);
    Duration absenceInterval = Duration.ZERO;
    boolean staysAfterPsi13;

    public PhoneSpec(Imsi imsi) {
        this.imsi = imsi;
        seed = Long.parseLong(imsi.digits());
        tlli = new Tlli(0x78000000 | (int) (seed % 0x8000000));
    }

    /** The phone with this number in the test network 001-01. */
    public static PhoneSpec numbered(int number) {
        return new PhoneSpec(new Imsi(String.format(Locale.ROOT, "00101%010d", number)));
    }

    /** The first TLLI. The default is a random TLLI made from the IMSI. */
    public PhoneSpec tlli(Tlli first) {
        tlli = first;
        return this;
    }

    /** Seeds the random references and access delays. The default is the IMSI. */
    public PhoneSpec seed(long value) {
        seed = value;
        return this;
    }

    public PhoneSpec multislotClass(int number) {
        multislotClass = Objects.checkIndex(number - 1, 45) + 1;
        return this;
    }

    public PhoneSpec egprs(boolean capable) {
        egprs = capable;
        return this;
    }

    /** Asks for two-phase access, for signalling too, so that the PCU always learns its capabilities. */
    public PhoneSpec twoPhaseAccess(boolean always) {
        twoPhase = always;
        return this;
    }

    public PhoneSpec extendedDynamicAllocation(boolean capable) {
        extendedDynamic = capable;
        return this;
    }

    /** Announces GERAN feature package 1, which brings the extended uplink TBF. */
    public PhoneSpec extendedUplinkTbf(boolean capable) {
        extendedUplink = capable;
        return this;
    }

    /** Whether EGPRS acks and requests carry BEP and channel quality. */
    public PhoneSpec qualityReports(boolean sent) {
        qualityReports = sent;
        return this;
    }

    /** Reports at most 64 blocks in an EGPRS ack, and never compresses. */
    public PhoneSpec shortBitmapsOnly(boolean only) {
        shortBitmaps = only;
        return this;
    }

    /** Whether the idle phone sleeps outside its paging group once its non-DRX period is over. */
    public PhoneSpec drx(boolean sleeps) {
        drx = sleeps;
        return this;
    }

    public PhoneSpec with(Habit... added) {
        habits.addAll(List.of(added));
        return this;
    }

    public PhoneSpec without(Habit... removed) {
        List.of(removed).forEach(habits::remove);
        return this;
    }

    /** A GPRS phone with one-phase access and all the habits of OsmocomBB's modem. */
    public PhoneSpec modem() {
        habits.addAll(Habit.ofModem());
        return egprs(false).twoPhaseAccess(false).extendedUplinkTbf(false).drx(false);
    }

    /**
     * Leaves its PDCHs for 100 to 120 ms to read SI13 when it has had neither that nor PSI13 for this long. TS 44.060
     * 5.5.1.2.1 says 30 s.
     */
    public PhoneSpec readsSi13Every(Duration interval) {
        absentEvery(interval).staysAfterPsi13 = true;
        return this;
    }

    /** Leaves its PDCHs as for SI13, whatever the network sends. Zero stands for never. */
    public PhoneSpec absentEvery(Duration interval) {
        if (interval.isNegative()) {
            throw new IllegalArgumentException("absences cannot be " + interval + " apart");
        }
        absenceInterval = interval;
        staysAfterPsi13 = false;
        return this;
    }

    @Override
    public String toString() {
        return (egprs ? "EGPRS" : "GPRS") + " class " + multislotClass + " " + habits;
    }
}
