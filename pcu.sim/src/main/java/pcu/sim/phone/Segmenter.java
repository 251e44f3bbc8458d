package pcu.sim.phone;

import java.nio.ByteBuffer;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import pcu.api.CodingScheme;
import pcu.api.Tlli;
import pcu.sim.codec.UplinkUnit;

/** Cuts a TBF's LLC frames into data units, and counts down to its last (TS 44.060 9.1.11, 9.3.1, 10.4.14). */
final class Segmenter {
    private static final int NO_COUNTDOWN = 15;
    private static final int FILLER_INDICATOR = 127;
    private static final byte FILLER = 0x2b;
    private static final byte[] NO_FRAME = {};

    private final Station station;
    private final UplinkQueue queue;
    private final boolean egprs;
    private final boolean extended;
    private final int[] indicators = new int[CodingScheme.MCS9.unitOctets()];
    private final ByteBuffer payload = ByteBuffer.allocate(CodingScheme.MCS9.unitOctets());
    private int indicatorCount;
    private byte[] frame = NO_FRAME;
    private int offset;
    /** EGPRS: the last frame filled its unit, so the next unit must show that it has ended. */
    private boolean boundaryOwed;
    /** Once the countdown runs, the TBF takes only the frames that were waiting. Until then -1. */
    private int admittedFrames = -1;

    private int admittedOctets;
    private int countdown = NO_COUNTDOWN;

    Segmenter(Station station, boolean egprs, boolean extended) {
        this.station = station;
        this.egprs = egprs;
        this.extended = extended;
        queue = station.queue;
    }

    boolean hasData() {
        return boundaryOwed || offset < frame.length || framesLeft() > 0;
    }

    /** Counts down to the end of the present frame (8.1.1.4). A last unit needs data, so between frames one more goes. */
    void endAtFrameBoundary() {
        if (admittedFrames < 0) {
            boolean between = !extended && !boundaryOwed && offset == frame.length && !queue.isEmpty();
            admittedFrames = between ? 1 : 0;
            admittedOctets = between ? queue.firstOctets() : 0;
        }
    }

    /** {@code unitsPerPeriod} is what the allocation carries in one block period. */
    void fill(SentUnit unit, @Nullable Tlli tlli, int unitsPerPeriod) {
        indicatorCount = 0;
        payload.clear();
        boolean openEnded = cut(unit, unit.size() - (tlli == null ? 0 : Integer.BYTES));
        Arrays.fill(unit.octets, UplinkUnit.START, unit.octets.length, FILLER);
        ByteBuffer out = ByteBuffer.wrap(unit.octets).position(UplinkUnit.START);
        for (int i = 0; i < indicatorCount; i++) {
            boolean last = i == indicatorCount - 1;
            int field = egprs ? indicators[i] : indicators[i] << 1 | (!last || openEnded ? 1 : 0);
            out.put((byte) (field << 1 | (last ? 1 : 0)));
        }
        if (tlli != null) {
            out.putInt(egprs ? Integer.reverseBytes(tlli.value()) : tlli.value());
        }
        out.put(payload.flip());
        unit.hasLengthIndicator = indicatorCount > 0;
        unit.hasTlli = tlli != null;
        unit.countdown = countDown(unit.size(), unitsPerPeriod);
    }

    /** Returns true if the unit ends in octets that no length indicator covers. */
    private boolean cut(SentUnit unit, int size) {
        if (boundaryOwed) {
            boundaryOwed = false;
            indicators[indicatorCount++] = 0;
            unit.framesEnded++;
        }
        while (room(size) > 0 && hasData()) {
            if (offset == frame.length) {
                takeFrame();
            }
            int left = frame.length - offset;
            if (left >= room(size)) {
                return fillUp(unit, size, left == room(size));
            }
            indicators[indicatorCount++] = left;
            copy(left);
            unit.framesEnded++;
        }
        if (egprs && room(size) > 0) {
            indicators[indicatorCount++] = FILLER_INDICATOR;
        }
        return false;
    }

    private boolean fillUp(SentUnit unit, int size, boolean exactly) {
        boolean endsTbf = exactly && !extended && framesLeft() == 0;
        boolean spills = exactly && !endsTbf && !egprs;
        if (spills) {
            indicators[indicatorCount++] = 0;
        }
        copy(room(size));
        unit.framesEnded += endsTbf ? 1 : 0;
        boundaryOwed = exactly && !endsTbf && egprs;
        return !spills;
    }

    private int room(int size) {
        return size - indicatorCount - payload.position();
    }

    private void copy(int octets) {
        payload.put(frame, offset, octets);
        offset += octets;
    }

    private void takeFrame() {
        frame = queue.take();
        offset = 0;
        if (admittedFrames > 0) {
            admittedFrames--;
            admittedOctets -= frame.length;
        }
    }

    private int framesLeft() {
        return admittedFrames < 0 ? queue.waitingFrames() : admittedFrames;
    }

    private int countDown(int unitOctets, int unitsPerPeriod) {
        int waiting = admittedFrames < 0 ? queue.waitingOctets() : admittedOctets;
        int octets = frame.length - offset + waiting + framesLeft() + (hasData() ? 1 : 0);
        int periods = (octets + unitOctets * unitsPerPeriod - 1) / (unitOctets * unitsPerPeriod);
        int value = periods <= station.cell().bsCvMax() ? periods : NO_COUNTDOWN;
        countdown = extended ? value : Math.min(countdown, value);
        if (!extended && countdown < NO_COUNTDOWN && admittedFrames < 0) {
            admittedFrames = queue.waitingFrames();
            admittedOctets = waiting;
        }
        return countdown;
    }
}
