package pcu.api.metrics;

import java.util.Arrays;

/** Durations in buckets whose bounds double from one microsecond. Radio thread only; recording allocates nothing. */
public final class Histogram {
    /** The last bucket has no upper bound. */
    public static final int BUCKETS = 28;

    private final long[] counts = new long[BUCKETS];
    private long sumNanos;

    /** The highest duration that a bucket other than the last one holds. */
    public static long upperBoundNanos(int bucket) {
        return 1000L << bucket;
    }

    public void record(long nanos) {
        long micros = Math.max(0, nanos - 1) / 1000;
        counts[Math.min(BUCKETS - 1, 64 - Long.numberOfLeadingZeros(micros))]++;
        sumNanos += nanos;
    }

    /** Durations in this bucket alone. */
    public long count(int bucket) {
        return counts[bucket];
    }

    /**
     * Durations in all buckets.
     *
     * @since 1.1
     */
    public long count() {
        return Arrays.stream(counts).sum();
    }

    public long sumNanos() {
        return sumNanos;
    }

    public void reset() {
        Arrays.fill(counts, 0);
        sumNanos = 0;
    }
}
