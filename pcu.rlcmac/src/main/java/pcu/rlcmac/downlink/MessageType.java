package pcu.rlcmac.downlink;

import pcu.rlcmac.RadioBlocks;
import pcu.rlcmac.bits.BitWriter;

/** The downlink message types that the PCU sends (11.2.0.1), with the framing that all of them share. */
enum MessageType {
    DOWNLINK_ASSIGNMENT(0b000010),
    POLLING_REQUEST(0b000100),
    POWER_CONTROL_TIMING_ADVANCE(0b000101),
    TIMESLOT_RECONFIGURE(0b000111),
    TBF_RELEASE(0b001000),
    UPLINK_ACK(0b001001),
    UPLINK_ASSIGNMENT(0b001010),
    CELL_CHANGE_CONTINUE(0b001011),
    NEIGHBOUR_CELL_DATA(0b001100),
    ACCESS_REJECT(0b100001),
    PAGING_REQUEST(0b100010),
    PDCH_RELEASE(0b100011),
    DUMMY(0b100101),
    APPLICATION_INFORMATION(0b101101),
    PSI13(0b110111);

    private static final int MAC_CONTROL_BLOCK = 0x40;
    private static final int NORMAL_PAGING = 0;

    private final int code;

    MessageType(int code) {
        this.code = code;
    }

    BitWriter start(byte[] block) {
        return start(new BitWriter(), block);
    }

    /** Writes the MAC octet, the type and the page mode. */
    BitWriter start(BitWriter out, byte[] block) {
        return writeHead(out.reset(block, 0, RadioBlocks.CONTROL_OCTETS).write(MAC_CONTROL_BLOCK, 8));
    }

    BitWriter writeHead(BitWriter out) {
        return out.write(code, 6).write(NORMAL_PAGING, 2);
    }

    /** Pads, and tells whether the message fitted. The first padding bit is 0, which ends later releases' additions. */
    static boolean finish(BitWriter out) {
        if (out.remaining() > 0) {
            out.flag(false).pad();
        }
        return !out.overflow();
    }
}
