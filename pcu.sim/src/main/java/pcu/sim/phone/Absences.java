package pcu.sim.phone;

import pcu.sim.air.Count;

/** The times at which a phone in transfer is on BCCH, where it neither hears nor sends (TS 44.060 5.5.1.2.1). */
final class Absences {
    private static final int SHORTEST_BLOCKS = 5;

    private final Station station;
    private final long intervalNanos;
    private long dueNanos;
    private int blocksLeft;

    Absences(Station station) {
        this.station = station;
        intervalNanos = station.spec.absenceInterval.toNanos();
        dueNanos = station.air.nowNanos() + intervalNanos;
    }

    boolean isAway() {
        return blocksLeft > 0;
    }

    /** The readings that fell into idle mode cost nothing. */
    void onTransferStart() {
        blocksLeft = 0;
        long overdueNanos = station.air.nowNanos() - dueNanos;
        if (intervalNanos > 0 && overdueNanos >= 0) {
            dueNanos += (overdueNanos / intervalNanos + 1) * intervalNanos;
        }
    }

    void onPsi13() {
        if (station.spec.staysAfterPsi13) {
            dueNanos = station.air.nowNanos() + intervalNanos;
        }
    }

    void onBlockPeriod() {
        if (blocksLeft > 0) {
            blocksLeft--;
        } else if (intervalNanos > 0 && station.air.nowNanos() >= dueNanos) {
            dueNanos = station.air.nowNanos() + intervalNanos;
            blocksLeft = SHORTEST_BLOCKS + station.random.nextInt(2);
            station.counts.add(Count.ABSENCES);
        }
    }
}
