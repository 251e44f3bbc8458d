package pcu.sim.bts;

import org.jspecify.annotations.Nullable;
import pcu.api.Usf;
import pcu.sim.air.Rule;
import pcu.sim.air.Tuning;
import pcu.sim.codec.Assignment;

/** Checks what a phone was assigned against the cell and against the other phones. */
final class Holdings {
    private Holdings() {}

    static void check(Pdch pdch, Radio radio, Tuning tuning) {
        for (Radio other : pdch.listeners) {
            Tuning theirs = other.tuning;
            if (theirs == null
                    || other == radio
                    || tuning.contendsWith(theirs)
                    || radio.phone.isOutdone()
                    || other.phone.isOutdone()) {
                continue;
            }
            int ts = pdch.timeslot;
            if (clash(tuning.downlink(), theirs.downlink(), ts)) {
                pdch.violate(Rule.UNIQUE_TFI, shared(radio, other, "downlink " + tuning.downlink()));
            }
            if (clash(tuning.uplink(), theirs.uplink(), ts)) {
                pdch.violate(Rule.UNIQUE_TFI, shared(radio, other, "uplink " + tuning.uplink()));
            }
            Usf usf = usf(tuning, ts);
            if (usf != null && usf.equals(usf(theirs, ts))) {
                pdch.violate(Rule.UNIQUE_USF, shared(radio, other, "USF " + usf));
            }
        }
    }

    private static boolean clash(Tuning.@Nullable Holding ours, Tuning.@Nullable Holding theirs, int timeslot) {
        return ours != null && theirs != null && ours.slots().contains(timeslot) && theirs.covers(ours.tfi(), timeslot);
    }

    private static @Nullable Usf usf(Tuning tuning, int timeslot) {
        Assignment.Allocation allocation = tuning.allocation();
        return allocation != null && allocation.slots().contains(timeslot) ? allocation.usf(timeslot) : null;
    }

    private static String shared(Radio one, Radio other, String what) {
        return one.phone + " and " + other.phone + " both hold " + what;
    }
}
