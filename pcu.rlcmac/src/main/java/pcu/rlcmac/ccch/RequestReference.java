package pcu.rlcmac.ccch;

import pcu.api.FrameNumber;
import pcu.api.bts.AccessBurst;
import pcu.rlcmac.bits.BitWriter;

/** The access burst that an answer belongs to (10.5.2.30). The frame counts modulo 42432 only. */
public record RequestReference(int bits, boolean elevenBits, FrameNumber frame) {
    private static final int PERIOD_FRAMES = 42_432;
    private static final int RESERVED_RA = 0x7f;

    public static RequestReference of(AccessBurst burst) {
        return new RequestReference(burst.bits(), burst.elevenBits(), burst.frame());
    }

    /** A reference that no phone takes for its own, as a downlink assignment needs (3.5.3.1.2). */
    static RequestReference ofNobody(FrameNumber now) {
        return new RequestReference(RESERVED_RA, false, now.plus(PERIOD_FRAMES / 2));
    }

    void write(BitWriter out) {
        writeFrame(out.write(elevenBits ? RESERVED_RA : bits & 0xff, 8), frame);
    }

    /** The five bits by which rest octets name an 11-bit request, or -1. */
    int extendedRa() {
        return elevenBits ? bits & 0x1f : -1;
    }

    /** T1', T3 and T2, as in a starting time too (10.5.2.38). */
    public static void writeFrame(BitWriter out, FrameNumber frame) {
        int number = frame.value();
        out.write(number / (26 * 51) % 32, 5).write(number % 51, 6).write(number % 26, 5);
    }
}
