package pcu.rlcmac;

import java.util.List;
import pcu.api.CodingScheme;
import pcu.api.SlotSet;
import pcu.api.Tfi;
import pcu.api.Usf;

/**
 * An uplink TBF with dynamic allocation, as assignments describe it. Its RLC mode is the one that the phone asked for.
 *
 * @param usfs one for each of {@code slots}, lowest timeslot first
 * @param scheme the commanded scheme, which also says whether the TBF is GPRS or EGPRS
 * @param window EGPRS only
 * @param resegment EGPRS only: retransmissions may be split
 * @param robustTlliBlocks blocks that carry a TLLI go in CS-1 or MCS-1, not in the commanded scheme (TLLI_BLOCK_CHANNEL_CODING)
 */
public record UplinkGrant(
        Tfi tfi,
        SlotSet slots,
        List<Usf> usfs,
        boolean extendedDynamic,
        CodingScheme scheme,
        int window,
        boolean resegment,
        boolean robustTlliBlocks) {
    public UplinkGrant {
        usfs = List.copyOf(usfs);
        if (slots.isEmpty() || usfs.size() != slots.size()) {
            throw new IllegalArgumentException("timeslots " + slots + " with USFs " + usfs);
        }
    }

    /** With the commanded scheme for all blocks. */
    public UplinkGrant(
            Tfi tfi,
            SlotSet slots,
            List<Usf> usfs,
            boolean extendedDynamic,
            CodingScheme scheme,
            int window,
            boolean resegment) {
        this(tfi, slots, usfs, extendedDynamic, scheme, window, resegment, false);
    }

    public UplinkGrant withRobustTlliBlocks(boolean on) {
        return new UplinkGrant(tfi, slots, usfs, extendedDynamic, scheme, window, resegment, on);
    }
}
