package pcu.sim.tcp;

/** The congestion window of RFC 9438, in segments. Slow start ends when the delay rises, as with Linux's HyStart. */
final class Cubic {
    private static final double C = 0.4;
    private static final double BETA = 0.7;
    private static final double RENO_GAIN = 3 * (1 - BETA) / (1 + BETA);
    private static final int INITIAL_WINDOW = 10;
    private static final int HYSTART_WINDOW = 16;
    private static final int HYSTART_SAMPLES = 8;
    private static final long HYSTART_RISE_NANOS = 16_000_000;
    private static final long NO_EPOCH = -1;

    private double window = INITIAL_WINDOW;
    private double threshold = Double.MAX_VALUE;
    private double windowAtLoss;
    private double renoWindow;
    private double plateau;
    private double secondsToPlateau;
    private long epochNanos = NO_EPOCH;
    private int slowSamples;

    int window() {
        return (int) window;
    }

    boolean isInSlowStart() {
        return window < threshold;
    }

    void onRoundTrip(long nanos, long leastNanos) {
        boolean watching = threshold == Double.MAX_VALUE && window >= HYSTART_WINDOW;
        slowSamples = watching && nanos > leastNanos + HYSTART_RISE_NANOS ? slowSamples + 1 : 0;
        if (slowSamples > HYSTART_SAMPLES) {
            threshold = window;
        }
    }

    void grow(int segments, long nowNanos, long leastRoundTripNanos) {
        if (isInSlowStart()) {
            window = Math.min(threshold, window + segments);
            return;
        }
        if (epochNanos == NO_EPOCH) {
            epochNanos = nowNanos;
            renoWindow = window;
            plateau = Math.max(window, windowAtLoss);
            secondsToPlateau = Math.cbrt((plateau - window) / C);
        }
        double seconds = (nowNanos - epochNanos + leastRoundTripNanos) / 1e9;
        renoWindow += RENO_GAIN * segments / window;
        double target = Math.max(renoWindow, plateau + C * Math.pow(seconds - secondsToPlateau, 3));
        window += segments * Math.max(0, Math.min(0.5, (target - window) / window));
    }

    void onLoss() {
        windowAtLoss = window() < windowAtLoss ? window() * (1 + BETA) / 2 : window();
        threshold = Math.max(2, Math.floor(window() * BETA));
        window = threshold;
        epochNanos = NO_EPOCH;
    }

    /** After {@link #onLoss}, if a timeout showed the loss. */
    void collapse() {
        window = 1;
        windowAtLoss = 0;
    }

    /** A timeout has proved to be spurious. */
    void restore(int earlierWindow) {
        window = Math.max(window, earlierWindow);
        threshold = Math.max(threshold, 0.75 * earlierWindow);
    }
}
