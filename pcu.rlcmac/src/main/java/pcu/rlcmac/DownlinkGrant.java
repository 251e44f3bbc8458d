package pcu.rlcmac;

import org.jspecify.annotations.Nullable;
import pcu.api.SlotSet;
import pcu.api.Tfi;
import pcu.rlcmac.bits.BitWriter;

/**
 * A downlink TBF, as assignments describe it.
 *
 * @param controlAck this is a new TBF for a phone whose T3192 runs (11.2.7); not sent on CCCH
 * @param egprs null for a GPRS TBF
 * @param unacknowledged RLC_MODE
 */
public record DownlinkGrant(
        Tfi tfi,
        SlotSet slots,
        boolean controlAck,
        @Nullable Egprs egprs,
        boolean unacknowledged) {
    /** In acknowledged mode. */
    public DownlinkGrant(Tfi tfi, SlotSet slots, boolean controlAck, @Nullable Egprs egprs) {
        this(tfi, slots, controlAck, egprs, false);
    }

    public DownlinkGrant withUnacknowledged(boolean on) {
        return new DownlinkGrant(tfi, slots, controlAck, egprs, on);
    }

    /** The window size in blocks. */
    public record Egprs(int window) {
        /** As PACCH and CCCH assignments both have it. Reports for each timeslot are off, which leaves most room for bitmaps. */
        public void write(BitWriter out) {
            out.write(Windows.code(window), 5).write(0, 2).flag(false); // the cell's BEP period
        }
    }
}
