package pcu.sim.phone;

import pcu.api.FrameNumber;
import pcu.api.Octets;
import pcu.api.SlotSet;
import pcu.sim.air.Air;
import pcu.sim.codec.TimingOrder;

/** A phone's timing advance, as ordered and as updated on PTCCH (TS 45.010 6.5.2). */
final class TimingAdvance {
    private static final int CYCLE_FRAMES = 416;
    private static final int HIGHEST = 63;

    private final Air air;
    private final boolean usesPtcch;
    private int value = -1;
    private TimingOrder continuous = TimingOrder.NONE;
    private boolean burstSent;

    TimingAdvance(Air air, boolean usesPtcch) {
        this.air = air;
        this.usesPtcch = usesPtcch;
    }

    /** A phone that was never given one tries 0. */
    int value() {
        return Math.max(value, 0);
    }

    boolean isKnown() {
        return value >= 0;
    }

    void forget() {
        value = -1;
    }

    TimingOrder continuous() {
        return continuous;
    }

    void obey(TimingOrder order) {
        value = order.value() >= 0 ? order.value() : value;
        TimingOrder next = new TimingOrder(-1, order.index(), order.timeslot());
        if (usesPtcch && order.index() >= 0 && !next.equals(continuous)) {
            continuous = next;
            burstSent = false;
        }
    }

    /** An index ends with the timeslot that it is on. */
    void keepWithin(SlotSet slots) {
        continuous = slots.contains(continuous.timeslot()) ? continuous : TimingOrder.NONE;
    }

    void onBlockPeriod(FrameNumber start) {
        // Index n owns frame 12 + 26 n, which follows the four frames of a block.
        if (continuous.index() >= 0 && start.value() % CYCLE_FRAMES == 8 + 26 * continuous.index()) {
            air.sendTimingBurst(continuous.timeslot(), start.plus(4));
            burstSent = true;
        }
    }

    void onMessage(int timeslot, Octets values) {
        if (burstSent && continuous.index() >= 0 && timeslot == continuous.timeslot()) {
            int given = values.get(continuous.index()) & 0x7f;
            value = given <= HIGHEST ? given : value;
        }
    }
}
