package pcu.rlcmac.uplink;

import pcu.api.bts.AccessBurst;

/** Packet Control Acknowledgement (11.2.2). */
public final class ControlAck extends TlliMessage {
    private static final int BURST_TYPE_8_BITS = 0b0111_11;
    private static final int BURST_TYPE_11_BITS = 0b1111_1100_1;

    ControlAck() {}

    /** Whether an access burst on a PDCH is this message. Only the block that it was sent in tells who sent it. */
    public static boolean matches(AccessBurst burst) {
        return burst.bits() >> 2 == (burst.elevenBits() ? BURST_TYPE_11_BITS : BURST_TYPE_8_BITS);
    }

    /** CTRL_ACK 3, or 0, which includes it. With 1 or 2 the phone has only one segment of a message. */
    public static boolean confirmsWholeMessage(AccessBurst burst) {
        return (burst.bits() & 3) == 3 || requestsNewTbf(burst);
    }

    /**
     * CTRL_ACK 0 in answer to a final Packet Uplink Ack/Nack with TBF_EST: the phone wants a new uplink TBF, and waits for a
     * single block in which to describe it (9.3.2.4.2).
     * In a normal block that value is reserved, and the phone answers with a Packet Resource Request.
     */
    public static boolean requestsNewTbf(AccessBurst burst) {
        return (burst.bits() & 3) == 0;
    }
}
