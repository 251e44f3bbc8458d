package pcu.sim.codec;

import org.jspecify.annotations.Nullable;
import pcu.api.SlotSet;
import pcu.api.Tfi;
import pcu.api.Tlli;
import pcu.api.Usf;

/**
 * Any message that gives a phone radio resources.
 *
 * @param extendedRa the low five bits of an 11-bit request, or -1
 * @param frequency null to stay on the present one
 * @param startBlock the block of the TBF starting time, or -1
 * @param polled whether an Immediate Assignment asks for an ack at its starting time
 */
public record Assignment(
        Kind kind,
        @Override Address address,
        int extendedRa,
        @Nullable Frequency frequency,
        TimingOrder timing,
        PowerOrder power,
        int startBlock,
        boolean polled,
        @Nullable Downlink downlink,
        @Nullable Uplink uplink,
        @Nullable Grant grant)
        implements Message {

    /** The message that carried it. */
    public enum Kind {
        IMMEDIATE,
        PACKET_DOWNLINK,
        PACKET_UPLINK,
        TIMESLOT_RECONFIGURE
    }

    /**
     * A downlink TBF.
     *
     * @param tfi null to keep the present one
     * @param window 0 if the message names none
     * @param fresh the CONTROL_ACK bit: this TBF replaces one that has ended
     */
    public record Downlink(
            @Nullable Tfi tfi, SlotSet slots, boolean egprs, int window, boolean fresh, boolean unacknowledged) {}

    /**
     * An uplink TBF.
     *
     * @param tfi null to keep the present one
     * @param window 0 if the message names none
     * @param commandedWithTlli whether blocks that carry the TLLI use the commanded scheme, not the most robust
     */
    public record Uplink(
            @Nullable Tfi tfi,
            Allocation allocation,
            UplinkCoding coding,
            int window,
            boolean commandedWithTlli,
            @Nullable Tlli contentionTlli) {}

    /** Uplink timeslots with their USFs, which are packed three bits a timeslot. */
    public record Allocation(SlotSet slots, int usfs, boolean extended, int blocksPerUsf) {
        public Usf usf(int timeslot) {
            return Usf.of((usfs >> (3 * timeslot)) & 7);
        }

        public Allocation within(SlotSet remaining) {
            return new Allocation(slots.intersection(remaining), usfs, extended, blocksPerUsf);
        }
    }

    /** A single block or multiblock allocation, from the starting time on. */
    public record Grant(int timeslot, int blocks, boolean egprs) {}
}
