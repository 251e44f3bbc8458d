package pcu.sim.codec;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import pcu.api.CodingScheme;
import pcu.api.FrameNumber;
import pcu.api.Octets;
import pcu.api.Page;
import pcu.api.SlotSet;
import pcu.api.Tfi;
import pcu.rlcmac.bits.BitReader;

/** Decodes the messages that a PCU sends on AGCH and PCH (TS 44.018 9.1.18, 9.1.20, 9.1.22). */
public final class CcchDecoder {
    public static final int BLOCK_OCTETS = 23;

    private final AssignmentDraft draft = new AssignmentDraft();
    private final BitReader in;
    private final FrameNumber now;
    private int timeslot;

    private CcchDecoder(byte[] block, FrameNumber now) {
        in = new BitReader().reset(block, 0, BLOCK_OCTETS);
        this.now = now;
    }

    /** Decodes the 23 octets that were heard at frame {@code now}. What is not about packet access is "other". */
    public static Message decode(byte[] block, FrameNumber now) {
        try {
            return new CcchDecoder(block, now).message();
        } catch (Malformed e) {
            return e.asMessage();
        }
    }

    private Message message() {
        int pseudoLength = in.read(8);
        Malformed.unless((pseudoLength & 3) == 1 && in.read(8) == 0x06, "no RR message");
        int end = 8 + 8 * (pseudoLength >> 2);
        Message message = switch (in.read(8)) {
            case 0x3f -> assignment(end);
            case 0x3a -> reject(end);
            case 0x21 -> paging(end);
            default -> Message.Plain.OTHER;
        };
        Malformed.unless(!in.overrun(), "longer than its block");
        return message;
    }

    private void restOctetsStartAt(int end) {
        Malformed.unless(in.position() == end, "wrong L2 pseudo length");
    }

    private Address requestReference() {
        return new Address(Address.Kind.REQUEST_REFERENCE, in.read(24));
    }

    private Message assignment(int end) {
        int mode = in.read(8) >> 4;
        if ((mode & 1) == 0) {
            return Message.Plain.OTHER;
        }
        Malformed.unless((mode & 4) == 0, "a two-message assignment");
        in.skip(5);
        timeslot = in.read(3);
        int tsc = in.read(3);
        boolean hopping = in.flag();
        int channel = in.read(12);
        Address address = requestReference();
        draft.timing = new TimingOrder(in.read(8) & 63, -1, -1);
        int allocationOctets = in.read(8);
        Malformed.unless(allocationOctets <= 8, "a mobile allocation of more than eight octets");
        long allocation = Elements.bitmap(in, 8 * allocationOctets);
        Malformed.unless(hopping || channel < 1024, "hopping in indirect encoding");
        draft.frequency = hopping
                ? new Frequency.Hopping(tsc, channel & 63, channel >> 6, allocation)
                : new Frequency.Fixed(tsc, channel);
        restOctetsStartAt(end);
        boolean gprsForm = in.high();
        Malformed.unless(in.high(), "no packet assignment in the rest octets");
        int form = in.read(2);
        boolean downlink = (mode & 2) != 0;
        Malformed.unless(form == (downlink ? 1 : 0) && (gprsForm || !downlink), "rest octets of another direction");
        if (downlink) {
            address = Address.tlli(in);
            downlink();
        } else if (gprsForm) {
            gprsUplink();
        } else {
            egprsUplink();
        }
        return draft.finish(Assignment.Kind.IMMEDIATE, address);
    }

    private void downlink() {
        Malformed.unless(in.flag(), "a single downlink block");
        Tfi tfi = Tfi.of(in.read(5));
        boolean unacknowledged = in.flag();
        power();
        draft.polled = in.flag();
        if (!in.flag()) {
            draft.timing = TimingOrder.NONE;
        }
        indexAndStart();
        in.skipOptional(6);
        int window = in.remaining() > 0 && in.high() ? Elements.window(in) : 0;
        draft.downlink = new Assignment.Downlink(tfi, SlotSet.of(timeslot), window > 0, window, true, unacknowledged);
    }

    private void gprsUplink() {
        if (in.flag()) {
            Tfi tfi = Tfi.of(in.read(5));
            Assignment.Allocation allocation = allocation();
            draft.uplink = new Assignment.Uplink(tfi, allocation, UplinkCoding.readGprs(in), 0, in.flag(), null);
            power();
            indexAndStart();
        } else {
            power();
            in.skip(2);
            draft.startBlock = Blocks.startingAt(in.read(16), now);
            draft.grant = new Assignment.Grant(timeslot, 1, false);
            in.skip(in.remaining() > 0 && in.high() ? 6 : 0);
        }
        draft.extendedRa = in.remaining() > 0 && in.high() ? in.optional(5) : -1;
    }

    private void egprsUplink() {
        draft.extendedRa = in.read(5);
        Elements.skipTechnologiesRequest(in);
        if (!in.flag()) {
            power();
            draft.startBlock = Blocks.startingAt(in.read(16), now);
            draft.grant = new Assignment.Grant(timeslot, in.read(2) + 1, true);
            return;
        }
        Tfi tfi = Tfi.of(in.read(5));
        Assignment.Allocation allocation = allocation();
        CodingScheme scheme = Elements.mcs(in);
        boolean commanded = in.flag();
        in.skipOptional(4);
        UplinkCoding coding = new UplinkCoding(scheme, in.flag());
        draft.uplink = new Assignment.Uplink(tfi, allocation, coding, Elements.window(in), commanded, null);
        power();
        indexAndStart();
    }

    private Assignment.Allocation allocation() {
        draft.polled = in.flag();
        Elements.zero(in, "fixed allocation");
        int usfs = in.read(3) << (3 * timeslot);
        int blocksPerUsf = in.flag() ? 4 : 1;
        in.skipOptional(5);
        return new Assignment.Allocation(SlotSet.of(timeslot), usfs, false, blocksPerUsf);
    }

    private void power() {
        draft.power = new PowerOrder(in.optional(4), Map.of(timeslot, in.read(5)));
    }

    private void indexAndStart() {
        draft.timing = new TimingOrder(draft.timing.value(), in.optional(4), timeslot);
        draft.startBlock = in.flag() ? Blocks.startingAt(in.read(16), now) : -1;
    }

    private Message reject(int end) {
        // The last bit of the Feature Indicator (10.5.2.76), which shares its octet with the page mode.
        boolean implicitForPackets = (in.read(8) & 0x10) != 0;
        List<Message.Refusal> refusals = new ArrayList<>();
        for (int i = 0; i < 4; i++) {
            refusals.add(new Message.Refusal(requestReference(), -1, 1000 * in.read(8)));
        }
        restOctetsStartAt(end);
        refusals.replaceAll(refusal -> new Message.Refusal(refusal.address(), in.optional(5), refusal.waitMillis()));
        return new Message.Reject(refusals, implicitForPackets);
    }

    private Message paging(int end) {
        int channels = in.read(8) >> 4;
        List<Octets> identities = new ArrayList<>(List.of(Elements.octets(in, in.read(8))));
        if (in.position() < end) {
            Malformed.unless(in.read(8) == 0x17, "wrong L2 pseudo length");
            identities.add(Elements.octets(in, in.read(8)));
        }
        restOctetsStartAt(end);
        for (int field = 0; field < 3; field++) {
            in.skip(in.high() ? 3 : 0);
        }
        Malformed.unless(!in.high(), "group call information");
        List<Page> pages = new ArrayList<>();
        for (Octets identity : identities) {
            boolean packet = in.high();
            boolean filler = identity.length() > 0 && (identity.get(0) & 7) == 0;
            if (!filler) {
                pages.add(Elements.page(packet, identity, channels & 3));
            }
            channels >>= 2;
        }
        return new Message.Paging(pages);
    }
}
