package pcu.metrics;

import java.util.List;

/**
 * A value at one instant.
 *
 * @param value of a histogram, the sum in nanoseconds
 * @param buckets of a histogram, the count in each bucket alone; empty for the other kinds
 * @param rises of a counter
 */
record Metric(Kind kind, String name, String description, long value, List<Long> buckets, Rate.Rises rises) {
    enum Kind {
        COUNTER,
        GAUGE,
        HISTOGRAM
    }

    long count() {
        return buckets.stream().mapToLong(Long::longValue).sum();
    }
}
