package pcu.scheduler.tbf;

import java.util.concurrent.TimeUnit;

/**
 * Counts what a phone leaves unanswered, as N3101, N3103 and N3105 do. A phone may leave the PDCH for a moment to read
 * the BCCH (5.5.1.2.1), so the silence must also have lasted.
 */
public final class Silence {
    private int misses;
    private long sinceNanos;

    /** Counts a miss, and returns whether the phone is to be given up. */
    public boolean missed(int limit, long leastMillis, long nowNanos) {
        sinceNanos = misses++ == 0 ? nowNanos : sinceNanos;
        return misses >= limit && nowNanos - sinceNanos >= TimeUnit.MILLISECONDS.toNanos(leastMillis);
    }

    public void end() {
        misses = 0;
    }

    public int misses() {
        return misses;
    }
}
