package pcu.io;

import java.lang.ref.WeakReference;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/** Finds the times in which neither the loop nor its sentry ran. Any thread. */
final class PauseMeter {
    private static final long SHORTEST_NANOS = 10_000_000;

    private final AtomicLong attendedNanos = new AtomicLong(System.nanoTime());
    private final AtomicReference<@Nullable Pause> longest = new AtomicReference<>();
    private volatile long restNanos = Sentry.LONGEST_REST_NANOS;

    /** Any collection clears it. The management beans would tell the same for megabytes of classes. */
    private volatile WeakReference<Object> canary = new WeakReference<>(new Object());

    /** The sentry comes again after this time. */
    void expect(long nanos) {
        restNanos = nanos;
    }

    void attend(long nowNanos) {
        boolean collected = canary.refersTo(null);
        long gap = nowNanos - attendedNanos.getAndAccumulate(nowNanos, Math::max);
        if (gap > restNanos + SHORTEST_NANOS) {
            Pause pause = new Pause(gap, collected);
            longest.updateAndGet(known -> known == null || known.nanos() < gap ? pause : known);
        }
        if (collected) {
            canary = new WeakReference<>(new Object());
        }
    }

    /** The longest pause since the last call. */
    @Nullable
    Pause take() {
        return longest.get() == null ? null : longest.getAndSet(null);
    }
}
