package pcu.scheduler.belief;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import pcu.rlcmac.TimingAdvance;
import pcu.scheduler.cell.Cell;
import pcu.scheduler.channel.Pdch;
import pcu.scheduler.channel.TimingIndexes;
import pcu.scheduler.link.TimingTracker;

/**
 * The PTCCH indexes that a phone may be using. Both its TBFs get the same, and it keeps each for as long as it may have
 * that PDCH, since phones differ in which index they go on with when a TBF ends.
 */
final class TimingIndexHolder implements TimingIndexes.User {
    private record Index(Pdch pdch, int number) {}

    private final Cell cell;
    private final TimingTracker timing;
    private final BooleanSupplier phoneIsHeard;

    private final List<Index> indexes = new ArrayList<>(0);

    private @Nullable Index latest;

    TimingIndexHolder(Cell cell, TimingTracker timing, BooleanSupplier phoneIsHeard) {
        this.cell = cell;
        this.timing = timing;
        this.phoneIsHeard = phoneIsHeard;
    }

    TimingAdvance assignOn(Pdch pdch) {
        latest = null;
        for (Index index : indexes) {
            latest = index.pdch == pdch ? index : latest;
        }
        int number = latest == null ? pdch.timingIndexes().join(this) : TimingAdvance.ABSENT;
        if (number != TimingAdvance.ABSENT) {
            latest = new Index(pdch, number);
            indexes.add(latest);
        }
        return current();
    }

    TimingAdvance current() {
        return latest == null || !indexes.contains(latest)
                ? TimingAdvance.of(timingAdvance())
                : new TimingAdvance(timingAdvance(), latest.number, latest.pdch.timeslot());
    }

    void takeOver(TimingIndexHolder other) {
        other.indexes.forEach(index -> index.pdch.timingIndexes().set(index.number, this));
        indexes.addAll(other.indexes);
        other.indexes.clear();
        latest = other.latest;
    }

    void keepOnly(List<Holding> holdings) {
        for (int i = indexes.size() - 1; i >= 0; i--) {
            Index index = indexes.get(i);
            boolean held = false;
            for (Holding holding : holdings) {
                held |= holding.isOn(index.pdch);
            }
            if (!held) {
                indexes.remove(i);
                index.pdch.timingIndexes().set(index.number, null);
            }
        }
    }

    @Override
    public int timingAdvance() {
        return timing.isKnown() ? timing.value() : TimingAdvance.ABSENT;
    }

    @Override
    public void onPtcchBurst(int delayQuarterBits) {
        timing.onPtcchBurst(delayQuarterBits, cell.clock.now(), phoneIsHeard.getAsBoolean());
    }
}
