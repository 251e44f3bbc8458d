package pcu.rlcmac.ccch;

import pcu.api.Page;
import pcu.rlcmac.MobileIdentity;
import pcu.rlcmac.RadioBlocks;
import pcu.rlcmac.bits.BitWriter;

/** The CCCH messages other than assignments. */
public final class CcchMessages {
    private static final int RADIO_RESOURCES = 0x06;
    private static final int PAGING_REQUEST_1 = 0x21;
    private static final int ASSIGNMENT_REJECT = 0x3a;
    private static final int REJECT_REFERENCES = 4;
    private static final int IMPLICIT_REJECT_PS = 0b0001;
    private static final int MAX_WAIT_SECONDS = 255;

    private CcchMessages() {}

    /** Immediate Assignment Reject (9.1.20). The wait is T3142. */
    public static byte[] reject(RequestReference request, int waitSeconds) {
        return reject(request, waitSeconds, false);
    }

    /** @param implicitForPackets phones of low access priority that hear it also put off their packet access (10.5.2.76) */
    public static byte[] reject(RequestReference request, int waitSeconds, boolean implicitForPackets) {
        byte[] block = new byte[RadioBlocks.CONTROL_OCTETS];
        BitWriter out = start(block, ASSIGNMENT_REJECT, implicitForPackets ? IMPLICIT_REJECT_PS : 0);
        // The message always has four references; one is repeated to fill them.
        for (int i = 0; i < REJECT_REFERENCES; i++) {
            request.write(out);
            out.write(Math.min(waitSeconds, MAX_WAIT_SECONDS), 8);
        }
        startRestOctets(block, out);
        for (int i = 0; i < REJECT_REFERENCES; i++) {
            out.optional(request.extendedRa(), 5);
        }
        out.pad();
        return block;
    }

    /** Paging Request Type 1 (9.1.22) for one phone. */
    public static byte[] paging(Page page) {
        byte[] block = new byte[RadioBlocks.CONTROL_OCTETS];
        BitWriter out = start(block, PAGING_REQUEST_1, page.packet() ? 0 : page.channelNeeded());
        MobileIdentity.write(out, 8, page);
        startRestOctets(block, out);
        out.low().low().low().low(); // no NLN, priorities or group call
        if (page.packet()) {
            out.high();
        }
        out.pad();
        return block;
    }

    /** Writes the header, and the octet with the page mode (normal) and the half octet that goes with it. */
    static BitWriter start(byte[] block, int type, int halfOctet) {
        BitWriter out = new BitWriter().reset(block).write(0, 8);
        return out.write(RADIO_RESOURCES, 8).write(type, 8).write(halfOctet, 4).write(0, 4);
    }

    /** Sets the pseudo length, which counts what stands between itself and the rest octets (10.5.2.19). */
    static void startRestOctets(byte[] block, BitWriter out) {
        block[0] = (byte) ((out.position() / 8 - 1) << 2 | 1);
    }
}
