package pcu.rlcmac.downlink;

import java.util.List;
import pcu.api.Octets;
import pcu.api.Page;
import pcu.api.SlotSet;
import pcu.rlcmac.GlobalTfi;
import pcu.rlcmac.MobileId;
import pcu.rlcmac.MobileIdentity;
import pcu.rlcmac.RadioBlocks;
import pcu.rlcmac.SlotPower;
import pcu.rlcmac.TimingAdvance;
import pcu.rlcmac.bits.BitWriter;
import pcu.rlcmac.info.Si13;

/** The short control messages, which always fit in a block. */
public final class ControlMessages {
    private static final int WAIT_STEP_MILLIS = 20;
    private static final int MAX_WAIT_UNITS = 255;
    private static final int RELEASE_NORMAL = 0b0000;
    private static final int RELEASE_ABNORMAL = 0b0010;
    private static final byte[] DUMMY = new byte[RadioBlocks.CONTROL_OCTETS];

    static {
        MessageType.finish(MessageType.DUMMY.start(DUMMY).flag(false)); // no persistence levels
    }

    private ControlMessages() {}

    /** Packet Downlink Dummy Control Block (11.2.8). Allocates nothing. */
    public static void dummy(byte[] block) {
        System.arraycopy(DUMMY, 0, block, 0, DUMMY.length);
    }

    /** Packet Access Reject (11.2.1). The wait is T3172: 0 for none, and 255 s at most. */
    public static void accessReject(byte[] block, MobileId id, int waitMillis) {
        BitWriter out = MessageType.ACCESS_REJECT.start(block);
        if (id instanceof MobileId.ByTlli by) {
            out.flag(false).write(by.tlli().value(), 32);
        } else {
            ((GlobalTfi) id).write(out.write(0b11, 2));
        }
        out.flag(waitMillis > 0);
        if (waitMillis > 0) {
            boolean fine = waitMillis / WAIT_STEP_MILLIS <= MAX_WAIT_UNITS;
            out.write(Math.min(waitMillis / (fine ? WAIT_STEP_MILLIS : 1000), MAX_WAIT_UNITS), 8);
            out.flag(fine);
        }
        MessageType.finish(out.flag(false)); // no further reject
    }

    /** Packet Paging Request (11.2.10) for the first pages of the list. Returns how many fitted, at least two if there are. */
    public static int pagingRequest(byte[] block, List<Page> pages) {
        BitWriter out = MessageType.PAGING_REQUEST.start(block).write(0, 2); // no persistence levels, no NLN
        BitWriter trial = new BitWriter();
        int count = 0;
        for (Page page : pages) {
            writePage(trial.reset(block, 0, 0), page);
            if (trial.position() > out.remaining()) {
                break;
            }
            writePage(out, page);
            count++;
        }
        MessageType.finish(out.flag(false)); // no further page; a full block may end before this bit
        return count;
    }

    /** Packet Power Control/Timing Advance (11.2.13) with a timing advance, whose index belongs to the TBF named. */
    public static void timingAdvance(byte[] block, GlobalTfi id, TimingAdvance advance) {
        BitWriter out = MessageType.POWER_CONTROL_TIMING_ADVANCE.start(block);
        Elements.address(out, id);
        out.write(0, 2).write(0b10, 2); // no escape, no global power control; timing advance alone
        Elements.globalTimingAdvance(out, advance, id.direction());
        MessageType.finish(out);
    }

    /** Packet Power Control/Timing Advance (11.2.13) with power control alone. */
    public static void powerControl(byte[] block, GlobalTfi id, SlotPower power) {
        BitWriter out = MessageType.POWER_CONTROL_TIMING_ADVANCE.start(block);
        Elements.address(out, id);
        out.write(0, 2).write(0b11, 2); // no escape, no global power control; power control alone
        Elements.powerControl(out, power);
        MessageType.finish(out);
    }

    /** Packet Polling Request (11.2.12). The block must poll. An answer in access bursts gives the timing advance. */
    public static void pollingRequest(byte[] block, MobileId id, boolean accessBursts) {
        BitWriter out = MessageType.POLLING_REQUEST.start(block);
        Elements.address(out, id);
        MessageType.finish(out.flag(!accessBursts));
    }

    /** Packet PDCH Release (11.2.11). Every phone that hears it gives up the other timeslots of this TRX. */
    public static void pdchRelease(byte[] block, SlotSet available) {
        BitWriter out = MessageType.PDCH_RELEASE.start(block).flag(true);
        Elements.timeslots(out, available);
        MessageType.finish(out);
    }

    /** PSI13 (11.2.25) from an SI13 message. Returns false, with no block to send, if that is cut short or has no cell options. */
    public static boolean psi13(byte[] block, Octets si13) {
        BitWriter out = MessageType.PSI13.start(block);
        return Si13.copyAsPsi13(si13, out) && MessageType.finish(out);
    }

    /**
     * Packet TBF Release (11.2.26). After a normal release of the uplink the phone first ends its LLC frame. If the block
     * polls, the phone answers with a control ack.
     */
    public static void tbfRelease(byte[] block, GlobalTfi id, boolean uplink, boolean downlink, boolean abnormal) {
        BitWriter out = MessageType.TBF_RELEASE.start(block);
        Elements.address(out, id);
        MessageType.finish(out.flag(uplink).flag(downlink).write(abnormal ? RELEASE_ABNORMAL : RELEASE_NORMAL, 4));
    }

    private static void writePage(BitWriter out, Page page) {
        out.flag(true).flag(!page.packet()).flag(page.tmsi().isEmpty());
        if (page.tmsi().isPresent()) {
            out.write(page.tmsi().getAsInt(), 32);
        } else {
            MobileIdentity.write(out, 4, page);
        }
        if (!page.packet()) {
            out.write(page.channelNeeded(), 2).flag(false); // no eMLPP priority
        }
    }
}
