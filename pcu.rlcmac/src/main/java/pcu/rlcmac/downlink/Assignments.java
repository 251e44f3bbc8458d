package pcu.rlcmac.downlink;

import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import pcu.api.CodingScheme;
import pcu.api.Direction;
import pcu.api.FrameNumber;
import pcu.rlcmac.DownlinkGrant;
import pcu.rlcmac.GlobalTfi;
import pcu.rlcmac.MobileId;
import pcu.rlcmac.PowerControl;
import pcu.rlcmac.RadioParameters;
import pcu.rlcmac.SlotPower;
import pcu.rlcmac.UplinkGrant;
import pcu.rlcmac.Windows;
import pcu.rlcmac.bits.BitWriter;
import pcu.rlcmac.ccch.RequestReference;

/**
 * The assignments on PACCH.
 *
 * <p>Without hopping each always fits in a block. With a long mobile allocation these steps are tried in turn: leaving out a
 * gamma of 0, listing the unused channels in place of the bitmap, leaving the frequencies out if the phone is {@link RadioParameters#alreadyTuned},
 * and leaving power control out. Each method returns false if even that is too long; for a phone that is already tuned it
 * never is.
 */
public final class Assignments {
    private static final int EGPRS_ESCAPE = 0b100;
    private static final int DYNAMIC_ALLOCATION = 0b01;
    private static final int BLOCK_ALLOCATION = 0b10;
    private static final List<Form> FORMS = List.of(Form.values());

    private Assignments() {}

    /** Packet Uplink Assignment (11.2.29). Power parameters that are {@link PowerControl#isImplied implied} are left out. */
    public static boolean uplink(byte[] block, MobileId id, UplinkGrant grant, RadioParameters radio) {
        return firstThatFits(radio, form -> uplink(block, id, grant, radio, form));
    }

    /**
     * Packet Uplink Assignment of one block for a Packet Resource Request, on the timeslot of {@code radio}. It answers a
     * control ack that asks for a new TBF (9.3.2.4.2).
     */
    public static boolean singleBlock(byte[] block, MobileId id, FrameNumber start, RadioParameters radio) {
        return firstThatFits(radio, form -> singleBlock(block, id, start, radio, form));
    }

    /**
     * Packet Downlink Assignment (11.2.7).
     *
     * @param extendedDynamic the allocation of the phone's running uplink TBF, which early phones read from MAC_MODE
     */
    public static boolean downlink(
            byte[] block, MobileId id, DownlinkGrant grant, RadioParameters radio, boolean extendedDynamic) {
        return firstThatFits(radio, form -> downlink(block, id, grant, radio, extendedDynamic, form));
    }

    /** Packet Timeslot Reconfigure (11.2.31). A timing advance index goes to the uplink TBF, so its timeslot must be one of that. */
    public static boolean reconfigure(
            byte[] block, GlobalTfi id, UplinkGrant uplink, DownlinkGrant downlink, RadioParameters radio) {
        if (uplink.scheme().isEgprs() != (downlink.egprs() != null)) {
            throw new IllegalArgumentException("concurrent TBFs are both GPRS or both EGPRS");
        }
        return firstThatFits(radio, form -> reconfigure(block, id, uplink, downlink, radio, form));
    }

    private static boolean firstThatFits(RadioParameters radio, Predicate<Form> writer) {
        for (Form form : FORMS) {
            if (form.suits(radio) && writer.test(form)) {
                return true;
            }
        }
        return false;
    }

    private static boolean uplink(byte[] block, MobileId id, UplinkGrant grant, RadioParameters radio, Form form) {
        BitWriter out = startUplink(block, id, grant, radio, form);
        startDynamicAllocation(out.write(DYNAMIC_ALLOCATION, 2), grant);
        out.optional(grant.tfi().value(), 5);
        Elements.uplinkSlots(out, grant, form.uplinkPower(radio));
        return MessageType.finish(out);
    }

    private static boolean singleBlock(byte[] block, MobileId id, FrameNumber start, RadioParameters radio, Form form) {
        BitWriter out = startUplink(block, id, null, radio, form);
        out.write(BLOCK_ALLOCATION, 2).write(radio.pdch().timeslot(), 3);
        PowerControl power = form.uplinkPower(radio);
        out.optional(power == null ? -1 : power.alpha() << 5 | power.gammaCode(), 9);
        out.flag(false).flag(false); // no downlink power control; an absolute starting time
        RequestReference.writeFrame(out, start);
        return MessageType.finish(out);
    }

    /** Up to the allocation. A null grant stands for a single block. */
    private static BitWriter startUplink(
            byte[] block, MobileId id, @Nullable UplinkGrant grant, RadioParameters radio, Form form) {
        BitWriter out = MessageType.UPLINK_ASSIGNMENT.start(block).flag(false); // no persistence levels
        Elements.address(out, id);
        if (grant != null && grant.scheme().isEgprs()) {
            out.write(EGPRS_ESCAPE, 3).write(0, 2); // no contention resolution TLLI, no COMPACT allocation
            Elements.codingCommand(out, grant.scheme());
            out.flag(grant.resegment()).write(Windows.code(grant.window()), 5);
            out.write(0, 2); // no request for access technologies, nor to repeat the additional capabilities
            out.flag(!grant.robustTlliBlocks()).flag(false); // no BEP period
            Elements.timingAdvance(out, radio.timingAdvance());
            out.flag(false); // no extended timing advance
        } else {
            Elements.codingCommand(out.flag(false), grant == null ? CodingScheme.CS1 : grant.scheme());
            out.flag(grant != null && !grant.robustTlliBlocks());
            Elements.timingAdvance(out, radio.timingAdvance());
        }
        form.writeFrequencies(out, radio.pdch());
        return out;
    }

    private static boolean downlink(
            byte[] block, MobileId id, DownlinkGrant grant, RadioParameters radio, boolean extendedDynamic, Form form) {
        BitWriter out = MessageType.DOWNLINK_ASSIGNMENT.start(block).flag(false); // no persistence levels
        Elements.address(out, id);
        out.flag(false).write(extendedDynamic ? 1 : 0, 2).flag(grant.unacknowledged()); // no escape, MAC_MODE
        Elements.timeslots(out.flag(grant.controlAck()), grant.slots());
        Elements.timingAdvance(out, radio.timingAdvance());
        out.flag(false); // no downlink power control
        form.writeFrequencies(out, radio.pdch());
        out.optional(grant.tfi().value(), 5);
        PowerControl power = form.power(radio);
        Elements.optionalPowerControl(out, power == null ? null : SlotPower.of(power, grant.slots()));
        out.flag(false).flag(false); // no starting time, no measurement mapping
        DownlinkGrant.Egprs egprs = grant.egprs();
        if (egprs != null) {
            egprs.write(out.flag(true).flag(true)); // Release 99 additions, with EGPRS
            out.flag(false).flag(false); // no extended timing advance, no COMPACT allocation
        }
        return MessageType.finish(out);
    }

    private static boolean reconfigure(
            byte[] block, GlobalTfi id, UplinkGrant uplink, DownlinkGrant downlink, RadioParameters radio, Form form) {
        BitWriter out = MessageType.TIMESLOT_RECONFIGURE.start(block);
        Elements.address(out, id);
        DownlinkGrant.Egprs egprs = downlink.egprs();
        if (egprs != null) {
            out.write(EGPRS_ESCAPE, 3).flag(false); // no COMPACT allocation
            Elements.codingCommand(out, uplink.scheme());
            out.flag(uplink.resegment());
            out.optional(Windows.code(egprs.window()), 5).optional(Windows.code(uplink.window()), 5);
            out.write(0, 2); // no reports for each timeslot
            Elements.globalTimingAdvance(out, radio.timingAdvance(), Direction.UPLINK);
            out.flag(false); // no extended timing advance
        } else {
            Elements.codingCommand(out.flag(false), uplink.scheme());
            Elements.globalTimingAdvance(out, radio.timingAdvance(), Direction.UPLINK);
        }
        out.flag(downlink.unacknowledged()).flag(downlink.controlAck());
        out.optional(downlink.tfi().value(), 5).optional(uplink.tfi().value(), 5);
        Elements.timeslots(out, downlink.slots());
        form.writeFrequencies(out, radio.pdch());
        startDynamicAllocation(out.flag(false), uplink); // not a fixed allocation
        Elements.uplinkSlots(out, uplink, form.power(radio));
        return MessageType.finish(out);
    }

    private static void startDynamicAllocation(BitWriter out, UplinkGrant grant) {
        out.flag(grant.extendedDynamic());
        out.flag(false).flag(false); // no downlink power control; one block for each USF
    }
}
