package pcu.sim.codec;

import java.nio.ByteBuffer;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;
import pcu.api.CodingScheme;
import pcu.api.FrameNumber;
import pcu.api.Imsi;
import pcu.api.Octets;
import pcu.api.Page;
import pcu.api.SlotSet;
import pcu.api.Tfi;
import pcu.api.Tlli;
import pcu.rlcmac.bits.BitReader;

/** Information elements that several downlink messages share (TS 44.060 12). */
final class Elements {
    private Elements() {}

    static CodingScheme mcs(BitReader in) {
        int value = in.read(4);
        Malformed.unless(value <= 10, "reserved EGPRS coding command");
        // MCS-5-7 and MCS-6-9 send new data in the lower scheme.
        return CodingScheme.mcs(value < 9 ? value + 1 : value - 4);
    }

    static int window(BitReader in) {
        int value = in.read(5);
        Malformed.unless(value < 31, "reserved window size");
        return 64 + 32 * value;
    }

    static int optionalWindow(BitReader in) {
        return in.flag() ? window(in) : 0;
    }

    static @Nullable Tfi optionalTfi(BitReader in) {
        return in.flag() ? Tfi.of(in.read(5)) : null;
    }

    static @Nullable Tlli optionalTlli(BitReader in) {
        return in.flag() ? new Tlli(in.read(32)) : null;
    }

    /** A timeslot bitmap, TS0 first. */
    static SlotSet slots(BitReader in) {
        return SlotSet.ofMask(Integer.reverse(in.read(8)) >>> 24);
    }

    static void zero(BitReader in, String field) {
        Malformed.unless(!in.flag(), field);
    }

    static void skipTechnologiesRequest(BitReader in) {
        while (in.flag()) {
            in.skip(4);
        }
    }

    static @Nullable Frequency optionalFrequency(BitReader in) {
        if (!in.flag()) {
            return null;
        }
        int tsc = in.read(3);
        int encoding = in.read(2);
        if (encoding == 0) {
            return new Frequency.Fixed(tsc, in.read(10));
        }
        Malformed.unless(encoding == 2, "hopping other than in direct encoding 1");
        int maio = in.read(6);
        int hsn = in.read(6);
        return new Frequency.Hopping(tsc, hsn, maio, mobileAllocation(in));
    }

    /** GPRS Mobile Allocation (TS 44.060 12.10a), from the field after the HSN on. */
    static long mobileAllocation(BitReader in) {
        zero(in, "reference frequency lists, which need PBCCH");
        return in.flag() ? allButListed(in) : bitmap(in, in.read(6) + 1);
    }

    /** A mobile allocation as the carriers that it leaves out (TS 44.060 12.10a). */
    private static long allButListed(BitReader in) {
        long allocation = Frequency.Hopping.ALL_CARRIERS;
        while (in.flag()) {
            allocation &= ~(1L << in.read(6));
        }
        return allocation;
    }

    static long bitmap(BitReader in, int bits) {
        long value = 0;
        for (int i = 0; i < bits; i++) {
            value = value << 1 | in.read(1);
        }
        return value;
    }

    /** Starting Frame Number Description (TS 44.060 12.21), as a block. */
    static int startBlock(BitReader in, FrameNumber now) {
        return in.flag() ? Blocks.plus(now.block(), in.read(13) + 1) : Blocks.startingAt(in.read(16), now);
    }

    static Octets octets(BitReader in, int length) {
        byte[] data = new byte[length];
        for (int i = 0; i < length; i++) {
            data[i] = (byte) in.read(8);
        }
        return Octets.copyOf(data);
    }

    /** A page for the Mobile Identity in these octets (TS 24.008 10.5.1.4). */
    static Page page(boolean packet, Octets identity, int channelNeeded) {
        Malformed.unless(identity.length() > 0, "empty mobile identity");
        if ((identity.get(0) & 7) == 4) {
            Malformed.unless(identity.length() == 5, "a TMSI that is not four octets long");
            return page(packet, ByteBuffer.wrap(identity.toArray()).getInt(1), channelNeeded);
        }
        StringBuilder digits = new StringBuilder();
        int count = 2 * identity.length() - ((identity.get(0) & 8) != 0 ? 1 : 2);
        for (int nibble = 1; nibble <= count; nibble++) {
            digits.append(Character.forDigit(identity.get(nibble / 2) >> (nibble % 2 * 4) & 15, 16));
        }
        Malformed.unless((identity.get(0) & 7) == 1 && Imsi.isValid(digits.toString()), "neither IMSI nor TMSI");
        return new Page(packet, new Imsi(digits.toString()), OptionalInt.empty(), null, channelNeeded);
    }

    static Page page(boolean packet, int tmsi, int channelNeeded) {
        return new Page(packet, null, OptionalInt.of(tmsi), null, channelNeeded);
    }
}
