package pcu.scheduler.phone;

import java.util.Optional;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import pcu.api.Imsi;
import pcu.api.Tlli;

/** The names of one phone. During a TLLI change it has two (TS 24.008 4.7.1.5). */
public final class Identity {
    /** The SGSN repeats an accept after T3350, 6 s (TS 24.008 11.2.2). */
    private static final long RENAMING_NANOS = TimeUnit.SECONDS.toNanos(10);

    private Optional<Tlli> tlli = Optional.empty();
    private Optional<Imsi> imsi = Optional.empty();
    private @Nullable Tlli other;
    private boolean otherIsNewer;
    private @Nullable Tlli usedBySgsn;
    private long inDoubtUntil;

    /** The one that the phone uses on the air; empty until contention resolution. */
    public Optional<Tlli> tlli() {
        return tlli;
    }

    /** The previous TLLI, or a new one that the phone has not used yet. */
    public @Nullable Tlli otherTlli() {
        return other;
    }

    public Optional<Imsi> imsi() {
        return imsi;
    }

    public Tlli current() {
        return tlli.orElseThrow();
    }

    /** The TLLI for the n-th try to reach the phone. Retries alternate, since either may be the one that it knows. */
    public Tlli forAttempt(int attempt) {
        return other != null && attempt % 2 == 1 ? other : current();
    }

    /** The TLLI under which the SGSN sends to it. */
    public Tlli forSgsn() {
        return usedBySgsn == null ? current() : usedBySgsn;
    }

    public boolean includes(Tlli candidate) {
        return candidate.equals(tlli.orElse(null)) || candidate.equals(other);
    }

    /** Signalling from the SGSN may give the phone a new P-TMSI. */
    void onSignalling(long nowNanos) {
        inDoubtUntil = nowNanos + RENAMING_NANOS;
    }

    /** Whether the phone may be using a TLLI that it has not told us. */
    public boolean isInDoubt(long nowNanos) {
        return nowNanos < inDoubtUntil;
    }

    void onRenamed() {
        inDoubtUntil = 0;
    }

    void setImsi(@Nullable Imsi newImsi) {
        imsi = Optional.ofNullable(newImsi);
    }

    void usedByPhone(Tlli used) {
        if (!used.equals(tlli.orElse(null))) {
            other = tlli.orElse(null);
            otherIsNewer = false;
            tlli = Optional.of(used);
        }
    }

    /** While the SGSN still names the old TLLI beside the new one, the phone may not know the new one. */
    void usedBySgsn(Tlli used, boolean namesOldOne) {
        usedBySgsn = used;
        if (used.equals(tlli.orElse(null)) || (used.equals(other) && !otherIsNewer)) {
            return;
        }
        if (namesOldOne && tlli.isPresent()) {
            other = used;
            otherIsNewer = true;
        } else {
            usedByPhone(used);
        }
    }

    /** A local TLLI is built from a P-TMSI of this routing area (TS 23.003 2.6). */
    public static boolean isLocal(Tlli candidate) {
        return candidate.value() >>> 30 == 0b11;
    }

    @Override
    public String toString() {
        return "tlli=" + tlli.map(Tlli::toString).orElse("none") + (imsi.isPresent() ? " imsi=" + imsi.get() : "");
    }
}
