package pcu.scheduler.rlc;

import org.jspecify.annotations.Nullable;
import pcu.api.CodingScheme;
import pcu.rlcmac.Windows;
import pcu.rlcmac.data.Part;
import pcu.rlcmac.uplink.AckBitmap;

/** The send state of a downlink TBF (9.1.1 to 9.1.3). Units are numbered from 0 without wrapping. */
public final class TransmitWindow {
    private final RlcTools tools;
    private final int space;
    private final boolean acknowledged;

    /** From V(A) to V(S); null is acknowledged. */
    private final @Nullable SentUnit[] ring;

    private int size = Windows.GPRS_SIZE;
    private long oldest;
    private long next;
    private long transmissions;
    private int lostUnits;
    private int dataUnits;

    /** No unit before this one is lost. */
    private long lostCursor;

    private long repeatCursor;

    TransmitWindow(RlcTools tools, boolean egprs, boolean acknowledged) {
        this.acknowledged = acknowledged;
        this.tools = tools;
        this.space = egprs ? Windows.EGPRS_SEQUENCE_SPACE : Windows.GPRS_SEQUENCE_SPACE;
        this.ring = new SentUnit[space / 2];
    }

    /** If not, a unit stays only until an ack has told its fate, and is never sent again unless it is the last (9.3.3). */
    public boolean isAcknowledged() {
        return acknowledged;
    }

    public int size() {
        return size;
    }

    public void resize(int units) {
        size = units;
    }

    /** V(A). */
    public long oldest() {
        return oldest;
    }

    /** V(S). */
    public long next() {
        return next;
    }

    public int bsn(long number) {
        return (int) number & (space - 1);
    }

    /** Units from V(A) to V(S). */
    public int span() {
        return (int) (next - oldest);
    }

    public boolean isFull() {
        return acknowledged && span() >= size;
    }

    public boolean hasLost() {
        return lostUnits > 0;
    }

    /** Whether anything but dummy frames is unacknowledged. */
    public boolean hasDataInFlight() {
        return acknowledged && dataUnits > 0;
    }

    /** A poll sent now is answered with the fate of transmissions up to this one. */
    public long transmissions() {
        return transmissions;
    }

    private @Nullable SentUnit at(long number) {
        return ring[(int) number & (ring.length - 1)];
    }

    SentUnit open(boolean filler, boolean remainder) {
        if (span() >= size) {
            forgetBefore(oldest + 1);
        }
        SentUnit sent = tools.sentUnits.take();
        sent.open(filler, remainder);
        dataUnits += filler ? 0 : 1;
        ring[(int) next++ & (ring.length - 1)] = sent;
        return sent;
    }

    void markSent(SentUnit sent, CodingScheme scheme, Part part) {
        lostUnits -= sent.isLost() ? 1 : 0;
        sent.onSent(++transmissions, scheme, part);
        lostUnits += sent.isLost() ? 1 : 0;
        lostCursor = sent.isLost() ? oldest : lostCursor;
    }

    /** The oldest unit that the phone reported missing, apart from the given one. */
    @Nullable
    SentUnit firstLost(@Nullable SentUnit except) {
        lostCursor = Math.max(lostCursor, oldest);
        for (long number = lostCursor; lostUnits > 0 && number < next; number++) {
            SentUnit sent = at(number);
            if (sent == null || !sent.isLost()) {
                lostCursor += number == lostCursor ? 1 : 0;
            } else if (sent != except) {
                return sent;
            }
        }
        return null;
    }

    /** The BSN of the oldest unit that is reported lost, or -1. */
    public int firstLostBsn() {
        return firstLost(null) == null ? -1 : bsn(lostCursor);
    }

    /** Whether the next {@link #nextToRepeat} starts a new round. */
    boolean repeatsFromStart() {
        return repeatCursor <= oldest || repeatCursor >= next;
    }

    /** The unacknowledged units in turn, from the oldest on (9.1.3.2). */
    @Nullable
    SentUnit nextToRepeat() {
        for (int tries = span(); tries > 0; tries--) {
            repeatCursor = repeatsFromStart() ? oldest : repeatCursor;
            SentUnit sent = at(repeatCursor++);
            if (sent != null) {
                return sent;
            }
        }
        return null;
    }

    /** Makes the newest unit the next to be repeated. */
    public void repeatNewest() {
        repeatCursor = next - 1;
    }

    /** Starts again from V(A), for a phone that may have heard nothing. */
    public void rewind() {
        for (long number = oldest; acknowledged && number < next; number++) {
            SentUnit sent = at(number);
            if (sent != null) {
                lostUnits += sent.isLost() ? 0 : 1;
                sent.rewind();
            }
        }
        lostCursor = oldest;
    }

    /**
     * Whether the bitmap reports as missing a unit that the phone has acknowledged before, as one does that has begun
     * again at BSN 0.
     */
    public boolean contradicts(AckBitmap bitmap) {
        long first = numberOfFirst(bitmap);
        if (bitmap.isFinal()) {
            return false;
        }
        long end = first + bitmap.count();
        for (long number = Math.max(first, 0); number < next; number++) {
            boolean missing = number < end ? !bitmap.isReceived((int) (number - first)) : bitmap.endOfWindow();
            if (missing && (number < oldest || at(number) == null)) {
                return true;
            }
        }
        return space == Windows.GPRS_SEQUENCE_SPACE
                ? end > next
                : bitmap.beginningOfWindow() && (first < oldest || first > next);
    }

    /** Whether a phone that began again now would get no unit with BSN 0, which it would take for the start of a frame. */
    public boolean survivesRestart() {
        return bsn(oldest) > 0 && bsn(oldest) + span() + size <= space;
    }

    /** Applies a bitmap. Only transmissions up to {@code polled} can have been missed; bits outside the window are ignored. */
    AckTally apply(AckBitmap bitmap, long polled) {
        tools.tally.clear();
        long first = bitmap.isFinal() ? next : numberOfFirst(bitmap);
        if (bitmap.isFinal() || (bitmap.beginningOfWindow() && first <= next)) {
            for (long number = oldest; number < first; number++) {
                acknowledge(number, bitmap.isFinal());
            }
        }
        long end = first + bitmap.count();
        for (long number = Math.max(first, oldest); number < next; number++) {
            if (number < end && bitmap.isReceived((int) (number - first))) {
                acknowledge(number, false);
            } else if (number < end || bitmap.endOfWindow()) {
                reportLost(number, polled);
            }
        }
        forgetBefore(oldest);
        repeatCursor = oldest;
        return tools.tally;
    }

    private long numberOfFirst(AckBitmap bitmap) {
        if (space == Windows.GPRS_SEQUENCE_SPACE) {
            // The bitmap ends at V(R), which lies between V(A) and V(S).
            return oldest + bsn(bitmap.firstBsn() + Windows.GPRS_SIZE - oldest) - Windows.GPRS_SIZE;
        }
        int ahead = bsn(bitmap.firstBsn() - oldest);
        return oldest + (ahead <= Windows.EGPRS_MAX_SIZE ? ahead : ahead - space);
    }

    /** The final unit stays until the final ack, since only it can carry further polls. */
    private void acknowledge(long number, boolean finalAck) {
        SentUnit sent = at(number);
        if (sent != null && (finalAck || !sent.unit.isFinal())) {
            if (!sent.isLost()) {
                tools.tally.add(sent, true);
            }
            free(number, sent);
        }
    }

    private void reportLost(long number, long polled) {
        SentUnit sent = at(number);
        if (sent != null && sent.onMissing(polled)) {
            tools.tally.add(sent, false);
            lostUnits += sent.isLost() ? 1 : 0;
            lostCursor = Math.min(lostCursor, number);
            if (!acknowledged && !sent.unit.isFinal()) {
                free(number, sent);
            }
        }
    }

    /** Gives up on all units before this one. */
    void forgetBefore(long number) {
        for (; oldest < next && (oldest < number || at(oldest) == null); oldest++) {
            SentUnit sent = at(oldest);
            if (sent != null) {
                free(oldest, sent);
            }
        }
    }

    private void free(long number, SentUnit sent) {
        lostUnits -= sent.isLost() ? 1 : 0;
        dataUnits -= sent.isFiller() ? 0 : 1;
        ring[(int) number & (ring.length - 1)] = null;
        tools.sentUnits.give(sent);
    }
}
