package pcu.rlcmac.downlink;

import org.jspecify.annotations.Nullable;
import pcu.api.CodingScheme;
import pcu.api.Direction;
import pcu.api.SlotSet;
import pcu.api.Tlli;
import pcu.rlcmac.GlobalTfi;
import pcu.rlcmac.MobileId;
import pcu.rlcmac.PowerControl;
import pcu.rlcmac.SlotPower;
import pcu.rlcmac.TimingAdvance;
import pcu.rlcmac.UplinkGrant;
import pcu.rlcmac.bits.BitWriter;

/** Information elements that several messages have (clause 12). */
final class Elements {
    private Elements() {}

    /** {@code { 0 <Global TFI> | 10 <TLLI> }}. */
    static void address(BitWriter out, MobileId id) {
        if (id instanceof MobileId.ByTlli by) {
            out.write(0b10, 2).write(by.tlli().value(), 32);
        } else {
            ((GlobalTfi) id).write(out.flag(false));
        }
    }

    static void optionalTlli(BitWriter out, @Nullable Tlli tlli) {
        out.flag(tlli != null);
        if (tlli != null) {
            out.write(tlli.value(), 32);
        }
    }

    /** The channel coding command of GPRS, or that of EGPRS (12.10d). */
    static void codingCommand(BitWriter out, CodingScheme scheme) {
        out.write(scheme.number() - 1, scheme.isEgprs() ? 4 : 2);
    }

    /** 12.12. */
    static void timingAdvance(BitWriter out, TimingAdvance advance) {
        out.optional(advance.value(), 6);
        timingAdvanceIndex(out, advance);
    }

    /** 12.12a. The index belongs to the TBF in one direction; the other has none. */
    static void globalTimingAdvance(BitWriter out, TimingAdvance advance, Direction indexOwner) {
        out.optional(advance.value(), 6);
        if (indexOwner == Direction.DOWNLINK) {
            out.flag(false);
        }
        timingAdvanceIndex(out, advance);
        if (indexOwner == Direction.UPLINK) {
            out.flag(false);
        }
    }

    /** 12.18: timeslot 0 comes first. */
    static void timeslots(BitWriter out, SlotSet slots) {
        out.write(Integer.reverse(slots.mask()) >>> 24, 8);
    }

    /** 12.13. */
    static void powerControl(BitWriter out, SlotPower power) {
        out.write(power.alpha(), 4);
        int next = 0;
        for (int timeslot = 0; timeslot < 8; timeslot++) {
            out.optional(power.slots().contains(timeslot) ? power.gammasDb().get(next++) / 2 : -1, 5);
        }
    }

    static void optionalPowerControl(BitWriter out, @Nullable SlotPower power) {
        out.flag(power != null);
        if (power != null) {
            powerControl(out, power);
        }
    }

    /** The end of a Dynamic Allocation struct, from the data block limit on (11.2.29, 11.2.31). */
    static void uplinkSlots(BitWriter out, UplinkGrant grant, @Nullable PowerControl power) {
        out.flag(false).flag(false); // no block limit, no starting time
        out.optional(power == null ? -1 : power.alpha(), 4);
        int next = 0;
        for (int timeslot = 0; timeslot < 8; timeslot++) {
            boolean assigned = grant.slots().contains(timeslot);
            out.optional(assigned ? grant.usfs().get(next++).value() : -1, 3);
            if (assigned && power != null) {
                out.write(power.gammaCode(), 5);
            }
        }
    }

    private static void timingAdvanceIndex(BitWriter out, TimingAdvance advance) {
        out.optional(advance.index(), 4);
        if (advance.index() != TimingAdvance.ABSENT) {
            out.write(advance.timeslot(), 3);
        }
    }
}
