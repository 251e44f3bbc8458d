package pcu.plugins.guard;

/** Time for which the radio thread was found held up. It is forgiven at a fiftieth of the time that passes. */
final class Debt {
    static final long LIMIT_MILLIS = 250;

    private static final long LIMIT_NANOS = LIMIT_MILLIS * 1_000_000;
    private static final int FORGIVEN_ONE_IN = 50;

    private long nanos;
    private long sinceNanos;

    /** Tells whether that was too much. */
    boolean add(long heldNanos, long nowNanos) {
        nanos = Math.max(0, nanos - (nowNanos - sinceNanos) / FORGIVEN_ONE_IN) + heldNanos;
        sinceNanos = nowNanos;
        return nanos > LIMIT_NANOS;
    }
}
