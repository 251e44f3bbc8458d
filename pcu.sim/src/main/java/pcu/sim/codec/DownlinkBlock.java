package pcu.sim.codec;

import org.jspecify.annotations.Nullable;
import pcu.api.CodingScheme;
import pcu.api.Direction;
import pcu.api.FrameNumber;
import pcu.api.Octets;
import pcu.api.Tfi;
import pcu.api.Usf;
import pcu.rlcmac.bits.LsbBits;

/**
 * A downlink radio block as PCUIF carries it (TS 44.060 10.2, 10.3, 10.3a). It is parsed once for all who hear it,
 * and reused: valid only during the call that hands it over.
 */
public final class DownlinkBlock {
    /** The split block field: the unit is whole, or one half of a larger one. */
    public enum Part {
        WHOLE,
        FIRST_HALF,
        SECOND_HALF
    }

    private final byte[] data = new byte[Schemes.LONGEST_BLOCK];
    private final int[] puncturing = new int[2];
    private final int[] turns = new int[2];
    private FrameNumber frame = FrameNumber.of(0);
    private CodingScheme scheme = CodingScheme.CS1;
    private @Nullable Message message;
    private int length;
    private boolean padded;

    /** Takes a copy of a block that is not empty. One that makes no sense becomes an undecodable message. */
    public DownlinkBlock parse(FrameNumber start, byte[] source, int offset, int octets) {
        frame = start;
        length = Math.min(octets, data.length);
        System.arraycopy(source, offset, data, 0, length);
        CodingScheme found = Schemes.ofLength(Direction.DOWNLINK, octets);
        scheme = found == null ? CodingScheme.CS1 : found;
        padded = false;
        if (found == null) {
            message = new Message.Undecodable("no scheme has " + octets + " octets");
        } else if (scheme.isEgprs()) {
            message = readCps() ? null : new Message.Undecodable("the CPS or SPB field does not fit " + scheme);
        } else {
            message = payloadType() == 0 ? null : control();
        }
        return this;
    }

    private int payloadType() {
        return (data[0] & 0xff) >> 6;
    }

    private Message control() {
        if (scheme != CodingScheme.CS1 || payloadType() == 3) {
            return new Message.Undecodable("payload type " + payloadType() + " in " + scheme);
        }
        int start = contentStart();
        if (payloadType() == 2 && (data[1] & 0x82) != 0x02) {
            return Message.Plain.SEGMENT;
        }
        return (data[start] & 0xff) >> 2 == PacchDecoder.DUMMY
                ? Message.Plain.DUMMY
                : PacchDecoder.decode(data, start, length - start, frame);
    }

    private int contentStart() {
        return payloadType() == 2 ? 2 + (data[1] & 1) : 1;
    }

    private boolean readCps() {
        int cps = scheme.units() == 2 ? LsbBits.get(data, 35, 5) : LsbBits.get(data, 25, scheme.isGmsk() ? 4 : 3);
        int count = Schemes.puncturings(scheme);
        boolean mayBePadded = scheme == CodingScheme.MCS3 || scheme == CodingScheme.MCS6;
        for (int i = 0; i < count * count; i++) {
            puncturing[0] = i % count;
            puncturing[1] = i / count;
            padded = mayBePadded && puncturing[1] == 1;
            if (Schemes.cps(scheme, padded, puncturing[0], puncturing[1]) == cps) {
                return splitField() == 0 || (splitField() > 1 && scheme != CodingScheme.MCS4);
            }
        }
        return false;
    }

    private int splitField() {
        return scheme.isEgprs() && scheme.isGmsk() ? LsbBits.get(data, 29, 2) : 0;
    }

    public FrameNumber frame() {
        return frame;
    }

    public CodingScheme scheme() {
        return scheme;
    }

    public Octets octets() {
        return Octets.copyOf(data, 0, length);
    }

    public Usf usf() {
        return Usf.of(data[0] & 7);
    }

    /** The control message, or null in a data block. */
    public @Nullable Message message() {
        return message;
    }

    public boolean isData() {
        return message == null;
    }

    /** 0 without a poll. With one: 1, or the ES/P field of an EGPRS block. */
    public int poll() {
        return data[0] >> 3 & (scheme.isEgprs() ? 3 : 1);
    }

    /** The uplink block that the RRBP field reserves. */
    public int pollBlock() {
        return Blocks.plus(frame.block(), 3 + (data[0] >> (scheme.isEgprs() ? 5 : 4) & 3));
    }

    /** One block of a control message in two. */
    public record Segment(int transaction, boolean second, Octets content) {}

    /** For a block whose message is {@link Message.Plain#SEGMENT}. */
    public Segment segment() {
        return new Segment(
                data[1] >> 2 & 31, data[1] < 0, Octets.copyOf(data, contentStart(), length - contentStart()));
    }

    public Tfi tfi() {
        return Tfi.of(scheme.isEgprs() ? LsbBits.get(data, 7, 5) : data[1] >> 1 & 31);
    }

    public int bsn(int unit) {
        if (!scheme.isEgprs()) {
            return (data[2] & 0xff) >> 1;
        }
        return (LsbBits.get(data, 14, 11) + (unit == 0 ? 0 : LsbBits.get(data, 25, 10))) & 2047;
    }

    public boolean hasLengthIndicator(int unit) {
        return (scheme.isEgprs() ? LsbBits.get(data, unitStart(unit), 1) : data[2] & 1) == 0;
    }

    /** The final block indicator. */
    public boolean isFinal(int unit) {
        return (scheme.isEgprs() ? LsbBits.get(data, unitStart(unit) + 1, 1) : data[1] & 1) != 0;
    }

    /** The puncturing scheme of an EGPRS unit, from 0. */
    public int puncturing(int unit) {
        return puncturing[unit];
    }

    /** Which transmission of its TFI and BSN on the carrier this unit is. It stays 0 unless somebody counts them. */
    public int turn(int unit) {
        return turns[unit];
    }

    public void setTurn(int unit, int turn) {
        turns[unit] = turn;
    }

    public boolean isPadded() {
        return padded;
    }

    public Part part() {
        return switch (splitField()) {
            case 0 -> Part.WHOLE;
            case 2 -> Part.FIRST_HALF;
            default -> Part.SECOND_HALF;
        };
    }

    public void copyUnit(int unit, byte[] target, int offset) {
        LsbBits.getOctets(data, scheme.isEgprs() ? unitStart(unit) + 2 : 24, target, offset, scheme.unitOctets());
    }

    private int unitStart(int unit) {
        return Schemes.unitStart(Direction.DOWNLINK, scheme, unit);
    }
}
