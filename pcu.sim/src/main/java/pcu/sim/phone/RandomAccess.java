package pcu.sim.phone;

import java.util.ArrayDeque;
import java.util.Deque;
import pcu.api.FrameNumber;
import pcu.sim.codec.Address;
import pcu.sim.codec.Blocks;

/** One attempt to get an answer on RACH (TS 44.018 3.3.1.1.2, 3.5.2.1.2). */
final class RandomAccess {
    private static final int REQUESTS = 8;
    private static final int REMEMBERED = 3;
    private static final int FIRST_SPREAD_FRAMES = 8;
    /** Tx-integer, and the pause S that goes with it on an uncombined CCCH. */
    private static final int SPREAD_FRAMES = 12;

    private static final int PAUSE_FRAMES = 217;
    /** The RA of a request reference that stands for an 11-bit request. */
    private static final int ELEVEN_BIT_RA = 0x7f;

    private record Sent(int reference, int extendedRa) {}

    private final Station station;
    private final boolean elevenBit;
    private final Deque<Sent> recent = new ArrayDeque<>();
    private FrameNumber due;
    private int requests;

    RandomAccess(Station station) {
        this.station = station;
        elevenBit = station.capability.egprs()
                && station.cell().egprs()
                && station.cell().egprsChannelRequest();
        due = station.frame.plus(station.random.nextInt(FIRST_SPREAD_FRAMES));
    }

    /** Returns false once T3146 has expired. */
    boolean onBlockPeriod() {
        if (Blocks.between(due.block(), station.block()) < 0) {
            return true;
        }
        if (requests++ == REQUESTS) {
            return false;
        }
        int value = elevenBit ? elevenBitRequest() : eightBitRequest();
        FrameNumber frame = station.air.sendChannelRequest(value, elevenBit, Math.max(0, due.since(station.frame)));
        recent.add(new Sent(
                (elevenBit ? ELEVEN_BIT_RA : value) << 16 | Blocks.reduced(frame), elevenBit ? value & 31 : -1));
        if (recent.size() > REMEMBERED) {
            recent.remove();
        }
        int spread = requests == REQUESTS ? PAUSE_FRAMES + SPREAD_FRAMES : station.random.nextInt(SPREAD_FRAMES);
        due = frame.plus(1 + PAUSE_FRAMES + spread);
        return true;
    }

    /** Whether this is the reference of one of the last requests. The extended RA counts if it is given. */
    boolean sent(Address address, int extendedRa) {
        return address.kind() == Address.Kind.REQUEST_REFERENCE
                && recent.stream()
                        .anyMatch(sent ->
                                sent.reference == address.value() && (extendedRa < 0 || extendedRa == sent.extendedRa));
    }

    /** TS 44.018 table 9.1.8.1. */
    private int eightBitRequest() {
        return isTwoPhase() ? 0x70 | station.random.nextInt(8) : 0x78 | station.random.nextInt(7);
    }

    /** TS 44.060 11.2.5a. */
    private int elevenBitRequest() {
        if (station.queue.startsWithSignalling()) {
            return 0b110011 << 5 | station.random.nextInt(32);
        }
        int cause = isTwoPhase() ? 0b110000 : station.capability.signalledClass() - 1;
        return cause << 5 | (station.queue.request().radioPriority() - 1) << 3 | station.random.nextInt(8);
    }

    /** Only a Packet Resource Request can ask for unacknowledged mode (TS 44.018 3.5.2.1.2). */
    private boolean isTwoPhase() {
        return station.spec.twoPhase || station.queue.request().unacknowledged();
    }
}
