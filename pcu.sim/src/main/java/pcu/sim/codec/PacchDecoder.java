package pcu.sim.codec;

import java.util.ArrayList;
import java.util.List;
import pcu.api.FrameNumber;
import pcu.api.Octets;
import pcu.api.Page;
import pcu.api.Tlli;
import pcu.rlcmac.bits.BitReader;

/** Decodes downlink RLC/MAC control messages (TS 44.060 11.2). */
public final class PacchDecoder {
    static final int DUMMY = 0b100101;

    private PacchDecoder() {}

    /** Decodes the message that starts with its type at {@code offset}, heard in the block at frame {@code now}. */
    public static Message decode(byte[] data, int offset, int length, FrameNumber now) {
        BitReader in = new BitReader().reset(data, offset, length);
        int type = in.read(6);
        in.skip(2);
        try {
            Message message = content(type, in, now);
            // These may be cut off at the end of the block, and the missing bits count as 0.
            boolean mayBeTruncated = type == 0b000010 || type == 0b001001 || type == 0b100001 || type == 0b100010;
            Malformed.unless(mayBeTruncated || !in.overrun(), "longer than its block");
            return message;
        } catch (Malformed e) {
            return new Message.Undecodable("message type " + type + ": " + e.getMessage());
        }
    }

    private static Message content(int type, BitReader in, FrameNumber now) {
        return switch (type) {
            case 0b000010 -> new PacketAssignmentDecoder(in, now).downlink();
            case 0b001010 -> new PacketAssignmentDecoder(in, now).uplink();
            case 0b000111 -> new PacketAssignmentDecoder(in, now).reconfigure();
            case 0b001001 -> uplinkAck(in);
            case 0b000100 -> new Message.PollingRequest(Address.read(in), !in.flag());
            case 0b000101 -> linkOrder(in);
            case 0b001000 -> tbfRelease(in);
            case 0b001011 -> new Message.CellChangeContinue(Address.read(in), in.flag() ? in.read(18) & 3 : -1);
            case 0b001100 -> neighbourData(in);
            case 0b100001 -> reject(in);
            case 0b100010 -> paging(in);
            case 0b100011 -> new Message.PdchRelease(in.flag() ? Elements.slots(in) : null);
            case 0b101101 -> new Message.ApplicationInformation(in.read(4), Elements.octets(in, in.remaining() / 8));
            case 0b110111 -> systemInformation(in);
            case DUMMY -> Message.Plain.DUMMY;
            // Cell change and measurement orders, and serving cell data.
            case 0b000001, 0b000011, 0b001101, 0b100000 -> Message.Plain.OTHER;
            default -> throw new Malformed("unknown in a cell without PBCCH");
        };
    }

    private static Message tbfRelease(BitReader in) {
        Elements.zero(in, "no Global TFI");
        Address address = Address.globalTfi(in);
        boolean uplink = in.flag();
        boolean downlink = in.flag();
        int cause = in.read(4);
        Malformed.unless(cause == 0 || cause == 2, "a reserved release cause");
        return new Message.TbfRelease(address, uplink, downlink, cause == 2);
    }

    /** 11.2.25, with the cell options of 12.24. */
    private static Message systemInformation(BitReader in) {
        int changeMark = in.read(3);
        in.skip(4);
        if (in.flag()) {
            in.skip(2 + 6);
            Elements.mobileAllocation(in);
        }
        Elements.zero(in, "a PBCCH");
        int routingArea = in.read(8);
        in.skip(6 + 2);
        int t3168Millis = 500 * (in.read(3) + 1);
        in.skip(3 + 3 + 2);
        int bsCvMax = in.read(4);
        in.skipOptional(9);
        skipExtensionBits(in);
        int alpha = in.read(4);
        in.skip(15);
        return new Message.SystemInformation(changeMark, routingArea, t3168Millis, bsCvMax, alpha);
    }

    private static Message uplinkAck(BitReader in) {
        Malformed.unless(in.read(2) == 0, "no uplink TFI");
        Address address = new Address(Address.Kind.UPLINK_TFI, in.read(5));
        return in.flag() ? egprsUplinkAck(address, in) : gprsUplinkAck(address, in);
    }

    private static Message gprsUplinkAck(Address address, BitReader in) {
        UplinkCoding coding = UplinkCoding.readGprs(in);
        AckReport report = AckCodec.readGprs(in);
        Tlli tlli = Elements.optionalTlli(in);
        TimingOrder timing = in.flag() ? TimingOrder.read(in) : TimingOrder.NONE;
        PowerOrder power = PowerOrder.readOptional(in);
        skipExtensionBits(in);
        Elements.zero(in, "fixed allocation");
        Malformed.unless(!in.overrun(), "longer than its block");
        boolean newTbfAllowed = false;
        if (in.flag()) {
            in.skipOptional(2);
            newTbfAllowed = in.flag();
        }
        return new Message.UplinkAck(address, coding, true, tlli, newTbfAllowed, timing, power, report);
    }

    private static Message egprsUplinkAck(Address address, BitReader in) {
        Malformed.unless(in.read(2) == 0, "unknown message escape");
        UplinkCoding coding = UplinkCoding.readEgprs(in);
        boolean preemptive = in.flag();
        in.skip(2);
        Tlli tlli = Elements.optionalTlli(in);
        boolean newTbfAllowed = in.flag();
        TimingOrder timing = in.flag() ? TimingOrder.read(in) : TimingOrder.NONE;
        in.skipOptional(2);
        PowerOrder power = PowerOrder.readOptional(in);
        skipExtensionBits(in);
        return new Message.UplinkAck(
                address, coding, preemptive, tlli, newTbfAllowed, timing, power, AckCodec.readEgprs(in));
    }

    private static void skipExtensionBits(BitReader in) {
        if (in.flag()) {
            in.skip(in.read(6) + 1);
        }
    }

    private static Message linkOrder(BitReader in) {
        Address address = Address.read(in);
        Elements.zero(in, "unknown message escape");
        in.skipOptional(24);
        if (!in.flag()) {
            return new Message.LinkOrder(address, TimingOrder.readGlobal(in), PowerOrder.read(in));
        }
        return in.flag()
                ? new Message.LinkOrder(address, TimingOrder.NONE, PowerOrder.read(in))
                : new Message.LinkOrder(address, TimingOrder.readGlobal(in), PowerOrder.NONE);
    }

    private static Message neighbourData(BitReader in) {
        Address address = Address.read(in);
        int container = in.read(2);
        in.skip(1);
        int index = in.read(5);
        in.skipOptional(16);
        List<Message.Piece> pieces = new ArrayList<>();
        while (in.remaining() >= 8) {
            int length = in.read(8) & 31;
            if (length == 0) {
                break;
            }
            boolean continued = length == 31;
            pieces.add(new Message.Piece(Elements.octets(in, continued ? in.remaining() / 8 : length), continued));
        }
        return new Message.NeighbourData(address, container, index, pieces);
    }

    private static Message reject(BitReader in) {
        List<Message.Refusal> refusals = new ArrayList<>();
        do {
            Address address;
            if (!in.flag()) {
                address = Address.tlli(in);
            } else {
                address = in.flag() ? Address.globalTfi(in) : new Address(Address.Kind.UNUSED, in.read(27));
            }
            int waitMillis = in.flag() ? in.read(8) * (in.flag() ? 20 : 1000) : 0;
            refusals.add(new Message.Refusal(address, -1, waitMillis));
        } while (in.flag());
        return new Message.Reject(refusals, false);
    }

    private static Message paging(BitReader in) {
        in.skipOptional(16);
        in.skipOptional(2);
        List<Page> pages = new ArrayList<>();
        while (in.flag()) {
            boolean packet = !in.flag();
            Octets identity = in.flag() ? Elements.octets(in, in.read(4)) : null;
            int tmsi = identity == null ? in.read(32) : 0;
            int channel = packet ? 0 : in.read(2);
            if (!packet) {
                in.skipOptional(3);
            }
            pages.add(
                    identity == null ? Elements.page(packet, tmsi, channel) : Elements.page(packet, identity, channel));
        }
        return new Message.Paging(pages);
    }
}
