package pcu.scheduler.belief;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import pcu.api.Direction;
import pcu.api.SlotSet;
import pcu.api.runtime.Timer;
import pcu.scheduler.belief.Holding.Standing;
import pcu.scheduler.cell.Cell;

/** The set behind {@link Beliefs}, oldest first. It frees what leaves it, and lets time remove what has expired. */
final class Holdings {
    private final Cell cell;
    private final List<Holding> all = new ArrayList<>(0);
    private final Timer expiry;
    private final TimingIndexHolder indexes;

    // By direction, derived from the live holdings: how many there are, the newest, and the slots that all have.
    private final int[] live = new int[2];
    private final @Nullable Holding[] newest = new Holding[2];
    private final SlotSet[] common = {SlotSet.NONE, SlotSet.NONE};

    Holdings(Cell cell, TimingIndexHolder indexes) {
        this.cell = cell;
        this.indexes = indexes;
        this.expiry = cell.newTimer(this::expire);
    }

    /** The live list. Whoever changes it or a standing must call {@link #changed}. */
    List<Holding> all() {
        return all;
    }

    int live(Direction direction) {
        return live[direction.ordinal()];
    }

    @Nullable
    Holding newest(Direction direction) {
        return newest[direction.ordinal()];
    }

    SlotSet common(Direction direction) {
        return common[direction.ordinal()];
    }

    /** Ends the running TBF. What the BTS has yet to send of it stays until the phone would have given it up. */
    void end(Direction direction, Standing standing, long holdNanos) {
        for (Holding holding : all) {
            if (holding.isLive(direction)) {
                holding.become(
                        standing,
                        Math.max(cell.nowNanos() + holdNanos, holding.isFromCcch() ? lateExpiry(holding) : 0));
            }
        }
        remove(holding -> holding.direction == direction && (holding.is(Standing.PLANNED) || hasExpired(holding)));
    }

    /** Removes what the phone does not have. Of that, what may yet reach it stays reserved. */
    void prune(Predicate<Holding> ruledOut, Predicate<Holding> mayComeLate) {
        for (Holding holding : all) {
            if (!holding.is(Standing.STRAY) && ruledOut.test(holding)) {
                holding.become(Standing.STRAY, mayComeLate.test(holding) ? lateExpiry(holding) : 0);
            }
        }
        remove(this::hasExpired);
    }

    private long lateExpiry(Holding holding) {
        long arrival = holding.arrivesByNanos();
        return arrival > cell.nowNanos() ? arrival + cell.holdNanos(holding.direction) : 0;
    }

    private boolean hasExpired(Holding holding) {
        return holding.expiresNanos() <= cell.nowNanos();
    }

    void remove(Predicate<Holding> gone) {
        for (int i = all.size() - 1; i >= 0; i--) {
            if (gone.test(all.get(i))) {
                all.remove(i).release();
            }
        }
        changed();
    }

    void changed() {
        Arrays.fill(live, 0);
        Arrays.fill(newest, null);
        Arrays.fill(common, SlotSet.NONE);
        for (Holding holding : all) {
            if (holding.is(Standing.LIVE)) {
                int side = holding.direction.ordinal();
                common[side] = live[side]++ == 0 ? holding.slots : common[side].intersection(holding.slots);
                newest[side] = holding;
            }
        }
        // Indexes go in a turn of their own, so that a TBF that follows another at once keeps them.
        expiry.startNanos(0);
    }

    private void expire() {
        remove(this::hasExpired);
        indexes.keepOnly(all);
        long next = Long.MAX_VALUE;
        for (Holding holding : all) {
            next = Math.min(next, holding.expiresNanos());
        }
        if (next == Long.MAX_VALUE) {
            expiry.stop();
        } else {
            expiry.startNanos(next - cell.nowNanos());
        }
    }
}
