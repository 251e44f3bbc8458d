package pcu.sim.air;

import org.jspecify.annotations.Nullable;
import pcu.api.SlotSet;
import pcu.api.Tfi;
import pcu.sim.codec.Assignment;
import pcu.sim.codec.Frequency;
import pcu.sim.codec.TimingOrder;

/**
 * Where a phone listens, and what it takes to be its own there.
 *
 * @param claim the request reference that began the transfer, or -1 without one or once its contention is resolved.
 *     Phones with the same one rightly take the same resources (TS 44.060 7.1.2.3)
 * @param timing its index on PTCCH, if it has one
 */
public record Tuning(
        Frequency frequency,
        SlotSet heard,
        @Nullable Holding downlink,
        @Nullable Holding uplink,
        Assignment.@Nullable Allocation allocation,
        int claim,
        TimingOrder timing) {
    /** A TFI on some timeslots. */
    public record Holding(Tfi tfi, SlotSet slots) {
        public boolean covers(Tfi other, int timeslot) {
            return tfi.equals(other) && slots.contains(timeslot);
        }
    }

    public boolean contendsWith(Tuning other) {
        return claim >= 0 && claim == other.claim;
    }
}
