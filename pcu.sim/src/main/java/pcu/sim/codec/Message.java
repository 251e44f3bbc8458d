package pcu.sim.codec;

import java.util.List;
import org.jspecify.annotations.Nullable;
import pcu.api.Octets;
import pcu.api.Page;
import pcu.api.SlotSet;
import pcu.api.Tlli;

/** A downlink message, from CCCH or PACCH. */
public sealed interface Message
        permits Assignment,
                Message.Plain,
                Message.Undecodable,
                Message.UplinkAck,
                Message.Reject,
                Message.Paging,
                Message.PollingRequest,
                Message.LinkOrder,
                Message.TbfRelease,
                Message.PdchRelease,
                Message.SystemInformation,
                Message.NeighbourData,
                Message.CellChangeContinue,
                Message.ApplicationInformation {

    /** The phone that it is for, or null if it is for all who hear it. */
    default @Nullable Address address() {
        return null;
    }

    /** Messages with nothing in them for a phone. */
    enum Plain implements Message {
        DUMMY,
        /** One of the two blocks of a segmented message. */
        SEGMENT,
        /** A legal message that these phones do not act on. */
        OTHER
    }

    /** Octets that are no legal message. */
    record Undecodable(String reason) implements Message {}

    /** Packet Uplink Ack/Nack. The scheme tells the TBF mode. */
    record UplinkAck(
            @Override Address address,
            UplinkCoding coding,
            boolean preemptive,
            @Nullable Tlli contentionTlli,
            boolean newTbfAllowed,
            TimingOrder timing,
            PowerOrder power,
            AckReport report)
            implements Message {}

    /** Immediate Assignment Reject or Packet Access Reject. Only the first can have the implicit reject bit. */
    record Reject(List<Refusal> refusals, boolean implicitForPackets) implements Message {}

    /** One phone's part of a reject. The extended RA is -1 if absent. */
    record Refusal(Address address, int extendedRa, int waitMillis) {}

    /** Paging Request Type 1 or Packet Paging Request. */
    record Paging(List<Page> pages) implements Message {}

    /** Packet Polling Request. */
    record PollingRequest(@Override Address address, boolean accessBursts) implements Message {}

    /** Packet Power Control/Timing Advance. */
    record LinkOrder(@Override Address address, TimingOrder timing, PowerOrder power) implements Message {}

    /** Packet TBF Release. */
    record TbfRelease(@Override Address address, boolean uplink, boolean downlink, boolean abnormal)
            implements Message {}

    /** Packet PDCH Release. Without a list of what remains, it releases the timeslot that carries it. */
    record PdchRelease(@Nullable SlotSet remaining) implements Message {}

    /** PSI13, as far as the simulated cells differ in it. */
    record SystemInformation(int changeMark, int routingArea, int t3168Millis, int bsCvMax, int alpha)
            implements Message {}

    /** Packet Neighbour Cell Data. */
    record NeighbourData(@Override Address address, int containerId, int index, List<Piece> pieces)
            implements Message {}

    /** Octets of one SI message, which may go on in the next piece. */
    record Piece(Octets octets, boolean continued) {}

    /** Packet Cell Change Continue. The container is -1 if no neighbour data belongs to it. */
    record CellChangeContinue(@Override Address address, int containerId) implements Message {}

    /** Packet Application Information. */
    record ApplicationInformation(int type, Octets data) implements Message {}
}
