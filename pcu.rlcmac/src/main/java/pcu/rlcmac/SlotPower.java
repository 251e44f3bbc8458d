package pcu.rlcmac;

import java.util.Collections;
import java.util.List;
import java.util.Objects;
import pcu.api.SlotSet;

/**
 * Power Control Parameters with a gamma for each timeslot (12.13).
 *
 * @param alpha in tenths, 0 to 10
 * @param gammasDb 0 to 62, one for each of {@code slots}, lowest timeslot first; an odd value is rounded down on the air
 */
public record SlotPower(int alpha, SlotSet slots, List<Integer> gammasDb) {
    public SlotPower {
        Objects.checkIndex(alpha, 11);
        gammasDb = List.copyOf(gammasDb);
        gammasDb.forEach(gamma -> Objects.checkIndex(gamma, 63));
        if (gammasDb.size() != slots.size()) {
            throw new IllegalArgumentException("timeslots " + slots + " with gammas " + gammasDb);
        }
    }

    /** The same gamma on each timeslot. */
    public static SlotPower of(PowerControl power, SlotSet slots) {
        return new SlotPower(power.alpha(), slots, Collections.nCopies(slots.size(), power.gammaDb()));
    }
}
