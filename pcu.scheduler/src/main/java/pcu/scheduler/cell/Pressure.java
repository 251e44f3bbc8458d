package pcu.scheduler.cell;

import java.util.concurrent.TimeUnit;
import pcu.api.Direction;

/** How hard the phones of one cell compete. */
public final class Pressure {
    private static final long SHORTAGE_NANOS = TimeUnit.SECONDS.toNanos(1);

    private final long[] shortUntil = new long[2];
    private long changes;
    private int activePhones;

    /** Makes busy phones ask the allocator again before long. */
    public void changed() {
        changes++;
    }

    public long changes() {
        return changes;
    }

    /** A TBF was refused, so idle ones are to make room. */
    public void noteShortage(Direction direction, long nowNanos) {
        shortUntil[direction.ordinal()] = nowNanos + SHORTAGE_NANOS;
    }

    public boolean isShort(Direction direction, long nowNanos) {
        return nowNanos < shortUntil[direction.ordinal()];
    }

    /** Phones in a transfer or about to start one. */
    public int activePhones() {
        return activePhones;
    }

    public void countActivePhones(int change) {
        activePhones += change;
    }
}
