package pcu.sim.phone;

import org.jspecify.annotations.Nullable;
import pcu.api.MultislotClass;
import pcu.api.SlotSet;
import pcu.sim.air.Rule;
import pcu.sim.codec.Assignment;
import pcu.sim.codec.Capability;

/** What a PCU may assign to this phone. A phone that sees a rule broken says so, and does what it can. */
final class AssignmentRules {
    private static final int SMALLEST_WINDOW = 64;
    private static final int ONE_SLOT_WINDOW = 192;
    private static final int WINDOW_PER_SLOT = 128;

    private final Station station;
    private final MultislotClass multislotClass;
    private final MultislotClass signalledClass;

    AssignmentRules(Station station) {
        this.station = station;
        multislotClass = new MultislotClass(station.spec.multislotClass);
        signalledClass = new MultislotClass(Capability.signalledClass(multislotClass.number()));
    }

    void checkMode(boolean egprs) {
        if (egprs && !(station.capability.egprs() && station.cell().egprs())) {
            station.violate(Rule.ANNOUNCED_FEATURE, "an EGPRS assignment");
        }
    }

    boolean checkSlots(SlotSet slots) {
        if (slots.isEmpty()) {
            station.violate(Rule.REAL_CHANNEL, "an assignment without a timeslot");
        }
        return !slots.isEmpty();
    }

    boolean checkUplink(Assignment.Uplink order) {
        checkMode(order.coding().scheme().isEgprs());
        if (order.allocation().extended() && !station.capability.extendedDynamic()) {
            station.violate(Rule.ANNOUNCED_FEATURE, "extended dynamic allocation");
        }
        return checkSlots(order.allocation().slots());
    }

    /** The window size after an assignment (TS 44.060 9.1.9.2). Either size may be 0 for none. */
    int window(int present, int ordered, SlotSet slots) {
        if (ordered > 0 && ordered < present) {
            station.violate(Rule.WINDOW, "the window shrinks from " + present + " to " + ordered);
        } else if (ordered > present && ordered > Math.max(ONE_SLOT_WINDOW, WINDOW_PER_SLOT * slots.size())) {
            station.violate(Rule.WINDOW, "a window of " + ordered + " on timeslots " + slots);
        }
        return Math.max(SMALLEST_WINDOW, Math.max(present, ordered));
    }

    void checkRlcMode(boolean unacknowledged) {
        if (unacknowledged
                && !station.has(Habit.ACCEPTS_UNACKNOWLEDGED_MODE)
                && !station.has(Habit.ASKS_FOR_UNACKNOWLEDGED_MODE)) {
            station.violate(Rule.ANNOUNCED_FEATURE, "unacknowledged RLC mode, which nobody asked for");
        }
    }

    /** Returns false if the phone must give its TBFs up. */
    boolean checkTogether(@Nullable DownlinkTbf downlink, @Nullable UplinkTbf uplink) {
        if (downlink != null && uplink != null && downlink.isEgprs() != uplink.isEgprs()) {
            station.violate(Rule.TBF_MODE, "one TBF is GPRS and the other EGPRS");
        }
        return check(Rule.MULTISLOT_CLASS, Slots.of(downlink, uplink));
    }

    /** Returns false if the phone cannot answer (TS 44.060 8.6). */
    boolean checkPoll(int timeslot, Slots held) {
        return check(Rule.ANSWERABLE_POLL, held.answeringOn(timeslot));
    }

    boolean fit(Slots slots) {
        return slots.suit(multislotClass) || slots.suit(signalledClass) || station.has(Habit.USES_ANY_TIMESLOT);
    }

    /**
     * Whether the phone cannot use these timeslots, and the PCU could not know: it was told no class, or that of another
     * phone whose burst had the same request reference (TS 44.018 10.5.2.30, TS 44.060 7.1.4).
     */
    boolean isWrongGuess(Slots slots) {
        MultislotClass heard = station.air.classInAnsweredBurst();
        return !fit(slots) && (station.has(Habit.NAMES_NO_CLASS) || (heard != null && slots.suit(heard)));
    }

    private boolean check(Rule rule, Slots slots) {
        if (fit(slots)) {
            return true;
        }
        if (isWrongGuess(slots)) {
            return false;
        }
        station.violate(rule, "class " + multislotClass + " with " + slots);
        return true;
    }
}
