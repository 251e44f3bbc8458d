package pcu.sim.tcp;

/** The estimate of RFC 6298, with Linux's floor under the variance. */
final class RoundTrip {
    private static final long INITIAL_TIMEOUT_NANOS = 1_000_000_000;
    private static final long LEAST_MARGIN_NANOS = 200_000_000;

    private long smoothed;
    private long variance;
    private long least = Long.MAX_VALUE;

    void add(long nanos) {
        least = Math.min(least, nanos);
        if (smoothed == 0) {
            smoothed = nanos;
            variance = nanos / 2;
        } else {
            // Linux lets the variance fall only once a round trip.
            long deviation = Math.abs(nanos - smoothed);
            variance += (deviation - variance) / (deviation > variance ? 4 : 32);
            smoothed += (nanos - smoothed) / 8;
        }
    }

    long leastNanos() {
        return least;
    }

    long timeoutNanos() {
        return smoothed == 0 ? INITIAL_TIMEOUT_NANOS : smoothed + Math.max(LEAST_MARGIN_NANOS, 4 * variance);
    }

    /** When a tail loss probe goes out (RFC 8985 7.2). */
    long probeNanos(int segmentsInFlight) {
        return Math.min(timeoutNanos(), 2 * smoothed + (segmentsInFlight == 1 ? LEAST_MARGIN_NANOS : 0));
    }
}
