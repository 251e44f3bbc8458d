package pcu.scheduler.uplink;

import java.util.concurrent.TimeUnit;
import pcu.scheduler.rlc.UplinkReceiver;

/** Notices an uplink TBF that answers its USFs and gets nowhere, and would keep them for ever. */
final class UplinkProgress {
    private static final long MAX_STANDSTILL_NANOS = TimeUnit.SECONDS.toNanos(20);

    /** The oldest unit is stuck if it is missing after this long and this many USFs. */
    private static final long STUCK_NANOS = TimeUnit.SECONDS.toNanos(5);

    private static final int STUCK_USFS = 200;

    private long newUnitNanos;
    private int oldestMissing;
    private long advancedNanos;
    private long usfsAtAdvance;

    void onNewUnit(long nowNanos) {
        newUnitNanos = nowNanos;
    }

    long idleNanos(long nowNanos) {
        return nowNanos - newUnitNanos;
    }

    /** Looks at the window, given how many USFs the TBF has had so far. */
    boolean isStuck(UplinkReceiver receiver, boolean egprs, long usfs, long nowNanos) {
        if (receiver.missing() == 0 || receiver.oldestMissing() != oldestMissing) {
            oldestMissing = receiver.oldestMissing();
            advancedNanos = nowNanos;
            usfsAtAdvance = usfs;
        }
        // A GPRS unit cannot be recoded, so only a new TBF can cut its frame for a more robust scheme.
        return (!egprs && nowNanos - advancedNanos > STUCK_NANOS && usfs - usfsAtAdvance > STUCK_USFS)
                || idleNanos(nowNanos) > MAX_STANDSTILL_NANOS;
    }
}
