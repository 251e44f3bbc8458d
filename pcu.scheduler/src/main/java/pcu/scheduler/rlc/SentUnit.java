package pcu.scheduler.rlc;

import pcu.api.CodingScheme;
import pcu.rlcmac.data.DownlinkUnit;
import pcu.rlcmac.data.Families;
import pcu.rlcmac.data.Part;
import pcu.rlcmac.data.Puncturing;

/** A downlink unit that has not been acknowledged. */
final class SentUnit {
    final DownlinkUnit unit = new DownlinkUnit();

    /** The place of its last transmission among all of the TBF. */
    private long order;

    /** The place of its first transmission that no ack has reported on, or {@link Long#MAX_VALUE}. */
    private long unreported;

    private CodingScheme lastScheme = CodingScheme.CS1;
    private Puncturing puncturing = Puncturing.P1;
    private boolean lost;
    private boolean wasLost;
    private boolean secondHalfDue;
    private boolean filler;
    private boolean remainder;

    /**
     * @param isFiller it carries a dummy frame
     * @param isRemainder its scheme was lowered only because little was left, so it says nothing of what the radio carries
     */
    void open(boolean isFiller, boolean isRemainder) {
        filler = isFiller;
        remainder = isRemainder;
        order = 0;
        unreported = Long.MAX_VALUE;
        lost = false;
        wasLost = false;
        secondHalfDue = false;
    }

    /** It goes out, or a part of it. A unit whose second half is due counts as lost. */
    void onSent(long place, CodingScheme scheme, Part part) {
        if (part != Part.SECOND_HALF) {
            puncturing = order == 0 ? Puncturing.P1 : puncturing.next(lastScheme, scheme);
        }
        order = place;
        lastScheme = scheme;
        secondHalfDue = part == Part.FIRST_HALF;
        unreported = secondHalfDue ? unreported : Math.min(unreported, order);
        lost = secondHalfDue;
    }

    /** Takes an ack that lacks it and covers transmissions up to {@code polled}. Returns whether that is news. */
    boolean onMissing(long polled) {
        if (lost || unreported > polled) {
            return false;
        }
        // The loss counts even if a repeat is on its way already, or short transfers would show none.
        unreported = order > polled ? order : Long.MAX_VALUE;
        lost = order <= polled;
        wasLost |= lost;
        return true;
    }

    /** The phone may have heard nothing of it. */
    void rewind() {
        secondHalfDue = false;
        lost = true;
        wasLost = true;
    }

    boolean isLost() {
        return lost;
    }

    boolean isFiller() {
        return filler;
    }

    Part nextHalf() {
        return secondHalfDue ? Part.SECOND_HALF : Part.FIRST_HALF;
    }

    CodingScheme lastScheme() {
        return lastScheme;
    }

    Puncturing puncturing() {
        return puncturing;
    }

    /** Its air time in halves of a radio block, or 0 if it says nothing of what the radio can carry. */
    int halfBlocks() {
        // A unit that went alone for want of a second one could have shared its block.
        CodingScheme scheme = wasLost ? lastScheme : unit.scheme();
        return filler || remainder ? 0 : Families.isSplit(unit.scheme(), scheme) ? 4 : 2 / scheme.units();
    }
}
