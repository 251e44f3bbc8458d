package pcu.sim.phone;

import java.util.BitSet;
import org.jspecify.annotations.Nullable;
import pcu.sim.air.Rule;
import pcu.sim.codec.AckReport;
import pcu.sim.codec.Assignment;
import pcu.sim.codec.DownlinkBlock;

/** The downlink units around V(Q) and V(R), numbered from the start of the TBF (TS 44.060 9.1.5 to 9.1.7). */
final class ReceiveWindow {
    /** A bitmap without a length fills its message, and so may run this far past its report. */
    private static final int SPARE_BITS = 9;

    private static final int LATE_UNITS = 16;

    private final Witness witness;
    private final boolean egprs;
    private final boolean unacknowledged;
    private final @Nullable ReceivedUnit[] units;
    private final Reassembler reassembler;
    private int size;
    private int oldestMissing;
    private int highest;
    private boolean complete;

    ReceiveWindow(Station station, Witness witness, Assignment.Downlink order) {
        this.witness = witness;
        egprs = order.egprs();
        unacknowledged = order.unacknowledged();
        units = new ReceivedUnit[egprs ? 2048 : 128];
        reassembler = new Reassembler(station, witness, egprs);
    }

    /** 0 before the first assignment. */
    int size() {
        return size;
    }

    void resize(int next) {
        size = next;
    }

    /** V(Q). */
    int oldestMissing() {
        return oldestMissing;
    }

    /** V(R). */
    int highest() {
        return highest;
    }

    boolean isComplete() {
        return complete;
    }

    /** A unit that is not {@code readable} only shows what the PCU has sent. */
    void receive(DownlinkBlock block, int index, boolean readable) {
        int ahead = Math.floorMod(block.bsn(index) - oldestMissing, units.length);
        // Without acks there is no window. All but a repeat of the last few units is new (9.3.3.4).
        int reach = unacknowledged ? units.length - LATE_UNITS : size;
        int number = oldestMissing + (ahead < reach ? ahead : ahead - units.length);
        if (number < Math.max(0, oldestMissing - size)) {
            witness.violate(
                    Rule.WINDOW,
                    "BSN " + block.bsn(index) + " with V(Q) " + oldestMissing % units.length + " and a window of "
                            + size);
            return;
        }
        ReceivedUnit unit = at(number);
        if (unit == null) {
            unit = new ReceivedUnit(number);
            units[number % units.length] = unit;
        }
        if (egprs && !unacknowledged && unit.repeatsPuncturing(block, index)) {
            witness.violate(Rule.PUNCTURING, "BSN " + block.bsn(index) + " keeps its puncturing in " + block.scheme());
        }
        if (!readable) {
            return;
        }
        if (!unit.take(block, index)) {
            witness.violate(Rule.RETRANSMISSION_FAMILY, "BSN " + block.bsn(index) + " differs in " + block.scheme());
        }
        if (unit.isWhole()) {
            highest = Math.max(highest, number + 1);
            if (unacknowledged && number > oldestMissing) {
                oldestMissing = number;
                reassembler.skipGap();
            }
            advance();
        }
    }

    AckReport report(int first, int length) {
        BitSet received = new BitSet(length + SPARE_BITS);
        for (int n = Math.max(0, first); n < Math.min(highest, first + length + SPARE_BITS); n++) {
            ReceivedUnit unit = at(n);
            received.set(n - first, n < oldestMissing || (unit != null && unit.isWhole()));
        }
        return new AckReport(complete, first, first == oldestMissing + 1, first + length >= highest, received, length);
    }

    private void advance() {
        for (ReceivedUnit unit = at(oldestMissing);
                !complete && unit != null && unit.isWhole();
                unit = at(oldestMissing)) {
            oldestMissing++;
            complete = unit.isFinal();
            reassembler.add(unit);
        }
    }

    private @Nullable ReceivedUnit at(int number) {
        ReceivedUnit unit = units[number % units.length];
        return unit != null && unit.number == number ? unit : null;
    }
}
