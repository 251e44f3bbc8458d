package pcu.bench.compare;

import java.util.concurrent.TimeUnit;
import java.util.function.LongSupplier;
import pcu.api.Plugin;
import pcu.api.metrics.Histogram;

/**
 * Times plug-in calls by the wall clock, but never shows an overrun. On virtual time calls come so densely that a busy
 * machine would get any plug-in set aside, so {@link #isTooSlow} judges by the share of long calls instead.
 */
final class Stopwatch implements LongSupplier {
    private static final long BUDGET_NANOS = TimeUnit.MILLISECONDS.toNanos(Plugin.BUDGET_MILLIS);
    private static final int LEAST_LONG_CALLS = 10;
    private static final double MOST_LONG_SHARE = 0.05;

    private long lastNanos = System.nanoTime();
    private long shownNanos;

    @Override
    public long getAsLong() {
        long now = System.nanoTime();
        shownNanos += Math.min(now - lastNanos, BUDGET_NANOS);
        lastNanos = now;
        return shownNanos;
    }

    static boolean isTooSlow(Histogram calls) {
        long longCalls = 0;
        for (int bucket = 0; bucket < Histogram.BUCKETS; bucket++) {
            longCalls += Histogram.upperBoundNanos(bucket) >= BUDGET_NANOS ? calls.count(bucket) : 0;
        }
        return longCalls >= LEAST_LONG_CALLS && longCalls > MOST_LONG_SHARE * calls.count();
    }
}
