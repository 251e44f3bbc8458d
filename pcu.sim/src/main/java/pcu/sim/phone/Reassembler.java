package pcu.sim.phone;

import java.io.ByteArrayOutputStream;
import java.util.Arrays;
import pcu.api.Octets;
import pcu.sim.air.Count;
import pcu.sim.air.Rule;

/** Joins downlink data units to LLC frames (TS 44.060 9.1.12, 10.4.14, 10.4.14a). */
final class Reassembler {
    private static final int LONGEST_FRAME = 1560;
    private static final int FILLER_INDICATOR = 127;
    /** How the LLC UI Dummy command starts (TS 44.064 6.4.2.2). */
    private static final byte[] DUMMY = {0x43, (byte) 0xc0, 0x01, 0x2b, 0x2b, 0x2b};

    private final Station station;
    private final Witness witness;
    private final boolean egprs;
    private final ByteArrayOutputStream frame = new ByteArrayOutputStream();
    private boolean broken;
    private boolean deliveredFromUnit;

    Reassembler(Station station, Witness witness, boolean egprs) {
        this.station = station;
        this.witness = witness;
        this.egprs = egprs;
    }

    /** Units are missing for good, so the frame that ends next would fail its checksum. */
    void skipGap() {
        broken = true;
    }

    void add(ReceivedUnit unit) {
        deliveredFromUnit = false;
        split(unit);
        station.counts.add(Count.FINAL_UNITS_WITH_DATA, unit.isFinal() && deliveredFromUnit ? 1 : 0);
    }

    private void split(ReceivedUnit unit) {
        byte[] octets = unit.octets();
        int indicators = 0;
        for (boolean more = unit.hasLengthIndicator(); more && indicators < octets.length; indicators++) {
            more = (octets[indicators] & 1) == 0;
        }
        int at = indicators;
        for (int i = 0; i < indicators; i++) {
            int length = (octets[i] & 0xff) >> (egprs ? 1 : 2);
            boolean last = i == indicators - 1;
            if (last && egprs && length == FILLER_INDICATOR) {
                return;
            }
            if (last && !egprs && length == 0) {
                break;
            }
            boolean nothingFollows = !egprs && (octets[i] & 2) == 0;
            if (at + length > octets.length || (nothingFollows && !last) || (length == 0 && (i > 0 || !egprs))) {
                witness.violate(Rule.DECODABLE, "wrong length indicators in " + Octets.copyOf(octets));
                frame.reset();
                return;
            }
            frame.write(octets, at, length);
            at += length;
            deliver();
            if (nothingFollows) {
                return;
            }
        }
        frame.write(octets, at, octets.length - at);
        if (unit.isFinal()) {
            deliver();
        }
    }

    private void deliver() {
        byte[] whole = frame.toByteArray();
        frame.reset();
        if (broken) {
            broken = false;
        } else if (whole.length > LONGEST_FRAME) {
            witness.violate(Rule.DECODABLE, "an LLC frame of " + whole.length + " octets");
        } else if (whole.length > 0 && !isDummy(whole)) {
            deliveredFromUnit = true;
            station.counts.add(Count.DOWNLINK_FRAMES);
            station.counts.add(Count.DOWNLINK_OCTETS, whole.length);
            station.listener.onFrame(whole);
        }
    }

    private static boolean isDummy(byte[] whole) {
        return whole.length >= DUMMY.length && Arrays.equals(whole, 0, DUMMY.length, DUMMY, 0, DUMMY.length);
    }
}
