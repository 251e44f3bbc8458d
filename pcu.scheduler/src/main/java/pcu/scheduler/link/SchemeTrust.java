package pcu.scheduler.link;

import java.util.concurrent.TimeUnit;
import pcu.api.CodingScheme;

/**
 * Whether the uplink can be decoded in the demanding schemes of one mode: 8-PSK, which a transceiver may not demodulate at
 * all, or CS-4, which has no error correction. Measurements do not show either, so only silence can. There is one for each
 * phone and one for each cell.
 */
final class SchemeTrust {
    private final int strikesToWithdraw;
    private final long proofNanos;
    private final long firstPauseNanos;
    private long provedUntil = Long.MIN_VALUE;
    private long withdrawnUntil = Long.MIN_VALUE;
    private int strikes;

    private SchemeTrust(int strikesToWithdraw, int proofSeconds, int firstPauseSeconds) {
        this.strikesToWithdraw = strikesToWithdraw;
        this.proofNanos = TimeUnit.SECONDS.toNanos(proofSeconds);
        this.firstPauseNanos = TimeUnit.SECONDS.toNanos(firstPauseSeconds);
    }

    /** A GPRS trial that fails by chance ends a TBF, so it is not repeated once it has passed. */
    static SchemeTrust ofPhone(boolean egprs) {
        return new SchemeTrust(1, egprs ? 10 : 3600, egprs ? 2 : 16);
    }

    static SchemeTrust ofCell() {
        return new SchemeTrust(3, 3600, 30);
    }

    static boolean isDemanding(CodingScheme scheme) {
        return scheme == CodingScheme.CS4 || !scheme.isGmsk();
    }

    void prove(long nowNanos) {
        provedUntil = nowNanos + proofNanos;
        withdrawnUntil = Long.MIN_VALUE;
        strikes = 0;
    }

    boolean isProved(long nowNanos) {
        return nowNanos < provedUntil;
    }

    /** Each further strike doubles the pause before the next try, up to 16 times. Returns whether trust has just begun to fail. */
    boolean strike(long nowNanos) {
        if (!isProved(nowNanos) && !isWithdrawn(nowNanos) && ++strikes >= strikesToWithdraw) {
            withdrawnUntil = nowNanos + (firstPauseNanos << Math.min(4, strikes - strikesToWithdraw));
            return strikes == strikesToWithdraw;
        }
        return false;
    }

    /** Whether it was withdrawn, and no try has succeeded since. */
    boolean hasFailed() {
        return strikes >= strikesToWithdraw;
    }

    boolean hasStrikes() {
        return strikes > 0;
    }

    boolean isWithdrawn(long nowNanos) {
        return nowNanos < withdrawnUntil;
    }
}
