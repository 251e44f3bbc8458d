package pcu.sim.tcp;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import pcu.sim.tcp.Segment.Range;

/** One direction's receiver: what has arrived, and whether the ack may wait. */
final class Receiver {
    /** Linux acknowledges so many segments one by one, at the start and after a gap. */
    private static final int QUICK_ACKS = 16;

    private final BitSet arrived = new BitSet();
    private int next;
    private int reported;
    private int echo;
    private int quickAcks = QUICK_ACKS;

    /** Returns whether the ack is due at once. */
    boolean take(Segment data) {
        if (data.sequence() != next) {
            quickAcks = QUICK_ACKS;
        }
        echo = data.stamp();
        arrived.set(data.sequence(), data.sequence() + data.length());
        next = arrived.nextClearBit(next);
        return quickAcks-- > 0 || next - reported > Segment.MSS;
    }

    int inOrder() {
        return next;
    }

    /** A segment that carries the ack. */
    Segment report(int port, Range octets, int stamp) {
        reported = next;
        List<Range> sacks = new ArrayList<>();
        int to = octets.to() > octets.from() ? 0 : arrived.length();
        while (to > next && sacks.size() < Segment.MAX_SACKS) {
            int from = arrived.previousClearBit(to - 1) + 1;
            sacks.add(new Range(from, to));
            to = arrived.previousSetBit(from - 1) + 1;
        }
        // Data has no room for SACK blocks, and without them an echo would make the peer take arrivals for losses.
        int echoed = sacks.isEmpty() && arrived.length() > next ? 0 : echo;
        return new Segment(port, false, octets.from(), octets.to() - octets.from(), next, stamp, echoed, sacks);
    }
}
