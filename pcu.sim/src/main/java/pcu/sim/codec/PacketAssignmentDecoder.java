package pcu.sim.codec;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import pcu.api.FrameNumber;
import pcu.api.SlotSet;
import pcu.api.Tfi;
import pcu.api.Tlli;
import pcu.rlcmac.bits.BitReader;

/** Decodes one of the three assignments on PACCH, from the field after PAGE_MODE on. */
final class PacketAssignmentDecoder {
    private final AssignmentDraft draft = new AssignmentDraft();
    private final BitReader in;
    private final FrameNumber now;
    private @Nullable Tfi uplinkTfi;

    PacketAssignmentDecoder(BitReader in, FrameNumber now) {
        this.in = in;
        this.now = now;
    }

    /** TS 44.060 11.2.7. */
    Assignment downlink() {
        in.skipOptional(16);
        Address address = Address.read(in);
        Elements.zero(in, "a dual carrier assignment");
        in.skip(2);
        boolean unacknowledged = in.flag();
        boolean fresh = in.flag();
        SlotSet slots = Elements.slots(in);
        draft.timing = TimingOrder.read(in);
        in.skipOptional(6);
        draft.frequency = Elements.optionalFrequency(in);
        Tfi tfi = Elements.optionalTfi(in);
        draft.power = PowerOrder.readOptional(in);
        optionalStart();
        Elements.zero(in, "measurement mapping");
        int window = in.flag() ? Elements.optionalWindow(in) : 0;
        draft.downlink = new Assignment.Downlink(tfi, slots, window > 0, window, fresh, unacknowledged);
        return draft.finish(Assignment.Kind.PACKET_DOWNLINK, address);
    }

    /** TS 44.060 11.2.29. */
    Assignment uplink() {
        in.skipOptional(16);
        Address address = Address.read(in);
        boolean egprs = egprsEscape();
        Tlli contention = egprs ? Elements.optionalTlli(in) : null;
        UplinkCoding coding = coding(egprs);
        int window = egprs ? Elements.window(in) : 0;
        if (egprs) {
            Elements.skipTechnologiesRequest(in);
            in.skip(1);
        }
        boolean commanded = in.flag();
        skipIfEgprs(egprs, 4);
        draft.timing = TimingOrder.read(in);
        skipIfEgprs(egprs, 2);
        draft.frequency = Elements.optionalFrequency(in);
        int form = in.read(2);
        if (form == 1) {
            Assignment.Allocation allocation = dynamicAllocation(true);
            draft.uplink = new Assignment.Uplink(uplinkTfi, allocation, coding, window, commanded, contention);
        } else {
            Malformed.unless(form == 2, "neither a dynamic nor a block allocation");
            blockAllocation(egprs);
        }
        return draft.finish(Assignment.Kind.PACKET_UPLINK, address);
    }

    /** TS 44.060 11.2.31. */
    Assignment reconfigure() {
        Elements.zero(in, "no Global TFI");
        Address address = Address.globalTfi(in);
        boolean egprs = egprsEscape();
        UplinkCoding coding = coding(egprs);
        int downlinkWindow = egprs ? Elements.optionalWindow(in) : 0;
        int uplinkWindow = egprs ? Elements.optionalWindow(in) : 0;
        in.skip(egprs ? 2 : 0);
        draft.timing = TimingOrder.readGlobal(in);
        skipIfEgprs(egprs, 2);
        boolean unacknowledged = in.flag();
        boolean fresh = in.flag();
        Tfi downlinkTfi = Elements.optionalTfi(in);
        uplinkTfi = Elements.optionalTfi(in);
        draft.downlink =
                new Assignment.Downlink(downlinkTfi, Elements.slots(in), egprs, downlinkWindow, fresh, unacknowledged);
        draft.frequency = Elements.optionalFrequency(in);
        Elements.zero(in, "fixed allocation");
        draft.uplink = new Assignment.Uplink(uplinkTfi, dynamicAllocation(false), coding, uplinkWindow, true, null);
        return draft.finish(Assignment.Kind.TIMESLOT_RECONFIGURE, address);
    }

    private boolean egprsEscape() {
        boolean egprs = in.flag();
        Malformed.unless(!egprs || in.read(2) == 0, "a dual carrier assignment");
        return egprs;
    }

    private UplinkCoding coding(boolean egprs) {
        if (!egprs) {
            return UplinkCoding.readGprs(in);
        }
        Elements.zero(in, "a COMPACT mobile allocation");
        return UplinkCoding.readEgprs(in);
    }

    private void skipIfEgprs(boolean egprs, int optionalBits) {
        if (egprs) {
            in.skipOptional(optionalBits);
        }
    }

    private void optionalStart() {
        draft.startBlock = in.flag() ? Elements.startBlock(in, now) : -1;
    }

    private Assignment.Allocation dynamicAllocation(boolean withTfi) {
        boolean extended = in.flag();
        in.skipOptional(5);
        int blocksPerUsf = in.flag() ? 4 : 1;
        if (withTfi) {
            uplinkTfi = Elements.optionalTfi(in);
        }
        Elements.zero(in, "a count of granted blocks");
        optionalStart();
        int alpha = in.optional(4);
        Map<Integer, Integer> gammas = new HashMap<>();
        int mask = 0;
        int usfs = 0;
        for (int ts = 0; ts < 8; ts++) {
            if (in.flag()) {
                mask |= 1 << ts;
                usfs |= in.read(3) << (3 * ts);
                if (alpha >= 0) {
                    gammas.put(ts, in.read(5));
                }
            }
        }
        draft.power = new PowerOrder(alpha, gammas);
        return new Assignment.Allocation(SlotSet.ofMask(mask), usfs, extended, blocksPerUsf);
    }

    private void blockAllocation(boolean egprs) {
        int timeslot = in.read(3);
        draft.power = in.flag() ? new PowerOrder(in.read(4), Map.of(timeslot, in.read(5))) : PowerOrder.NONE;
        in.skipOptional(6);
        draft.startBlock = Elements.startBlock(in, now);
        draft.grant = new Assignment.Grant(timeslot, egprs ? in.read(2) + 1 : 1, egprs);
    }
}
