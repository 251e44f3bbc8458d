package pcu.sim.phone;

import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import pcu.api.MultislotClass;
import pcu.api.SlotSet;
import pcu.sim.codec.Assignment;

/** The timeslots that a phone is to use at one time. */
record Slots(SlotSet down, SlotSet up, boolean extendedDynamic) {
    static Slots of(@Nullable DownlinkTbf downlink, @Nullable UplinkTbf uplink) {
        return new Slots(
                downlink == null ? SlotSet.NONE : downlink.holding().slots(),
                uplink == null ? SlotSet.NONE : uplink.allocation().slots(),
                uplink != null && uplink.allocation().extended());
    }

    Slots after(Assignment assignment) {
        SlotSet next =
                assignment.downlink() == null ? down : assignment.downlink().slots();
        if (assignment.uplink() == null) {
            return new Slots(next, up, extendedDynamic);
        }
        Assignment.Allocation allocation = assignment.uplink().allocation();
        return new Slots(next, allocation.slots(), allocation.extended());
    }

    Slots answeringOn(int timeslot) {
        return new Slots(down, up.union(SlotSet.of(timeslot)), extendedDynamic);
    }

    /** Without an uplink TBF there must be a timeslot on which the phone can answer a poll. */
    boolean suit(MultislotClass multislotClass) {
        if (!up.isEmpty()) {
            return multislotClass.permits(down.isEmpty() ? SlotSet.of(up.first()) : down, up, extendedDynamic);
        }
        return down.isEmpty()
                || IntStream.range(0, 8)
                        .anyMatch(ts -> down.contains(ts) && answeringOn(ts).suit(multislotClass));
    }

    @Override
    public String toString() {
        return "downlink " + down + " and uplink " + up;
    }
}
