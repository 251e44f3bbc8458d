package pcu.rlcmac;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import pcu.api.CodingScheme;
import pcu.api.Direction;
import pcu.api.Octets;
import pcu.rlcmac.data.UnitParser;
import pcu.rlcmac.data.UplinkDataBlock;
import pcu.rlcmac.data.UplinkUnit;
import pcu.rlcmac.downlink.ControlMessages;
import pcu.rlcmac.info.Capabilities;
import pcu.rlcmac.info.RadioCapabilityDecoder;
import pcu.rlcmac.info.Si13;
import pcu.rlcmac.uplink.AckBitmap;
import pcu.rlcmac.uplink.ControlBlocks;
import pcu.rlcmac.uplink.DownlinkAck;
import pcu.rlcmac.uplink.UplinkControlDecoder;
import pcu.testing.Fuzz;

/** No decoder throws, and what it returns can be used. The first octet of an input picks the decoder. */
class CodecFuzzTest {
    private static final int CONTROL = 0;
    private static final int CAPABILITY = 1;
    private static final int SI13 = 2;
    private static final int FIRST_SCHEME = 3;

    // Kept from one input to the next, as the engine keeps them.
    private static final UplinkControlDecoder DECODER = new UplinkControlDecoder();
    private static final UplinkDataBlock DATA = new UplinkDataBlock();
    private static final UnitParser PARSER = new UnitParser();

    @Test
    void decodersSurviveAnyInput() {
        List<byte[]> seeds = new ArrayList<>();
        ControlBlocks.all().forEach(block -> seeds.add(seed(CONTROL, block)));
        seeds.add(seed(CAPABILITY, Bits.octets(Capabilities.typical())));
        seeds.add(seed(SI13, Bits.padded("00000001 00000110 00000000 1" + "0".repeat(80))));
        CodingScheme.ALL.forEach(
                scheme -> seeds.add(seed(FIRST_SCHEME + scheme.ordinal(), new byte[RadioBlocks.MAX_OCTETS])));
        Fuzz.run(30_000, 1 + RadioBlocks.MAX_OCTETS, seeds, CodecFuzzTest::decode);
    }

    private static void decode(byte[] input) {
        if (input.length == 0) {
            return;
        }
        byte[] rest = Arrays.copyOfRange(input, 1, input.length);
        int kind = input[0] & 0x0f;
        switch (kind) {
            case CONTROL -> control(Arrays.copyOf(rest, RadioBlocks.CONTROL_OCTETS));
            case CAPABILITY -> assertTrue(RadioCapabilityDecoder.decode(rest, 0, rest.length) != null);
            case SI13 -> {
                si13(Si13.decode(Octets.copyOf(rest)));
                ControlMessages.psi13(new byte[23], Octets.copyOf(rest));
            }
            default -> data(rest, RadioBlocks.length(Direction.UPLINK, CodingScheme.ALL.get(kind - FIRST_SCHEME)));
        }
    }

    private static void control(byte[] block) {
        if (DECODER.decode(block, block.length) instanceof DownlinkAck ack) {
            AckBitmap bitmap = ack.bitmap();
            assertTrue(bitmap.count() <= Windows.EGPRS_MAX_SIZE);
            assertTrue(bitmap.firstBsn() >= 0 && bitmap.firstBsn() < (ack.isEgprs() ? 2048 : 128));
        }
    }

    private static void si13(Si13 message) {
        assertTrue(message == null || message.alpha() <= 10);
    }

    /** The octets after a first block make a second, which may be the other half of a unit. */
    private static void data(byte[] octets, int length) {
        byte[] both = Arrays.copyOf(octets, 2 * length);
        UplinkUnit kept = new UplinkUnit();
        for (int start = 0; start < both.length; start += length) {
            if (DATA.decode(Arrays.copyOfRange(both, start, start + length), length)) {
                for (int i = 0; i < DATA.unitCount(); i++) {
                    kept.join(DATA.unit(i));
                    parse(kept);
                }
            }
        }
    }

    private static void parse(UplinkUnit unit) {
        if (PARSER.parse(unit)) {
            assertTrue(unit.hasTlli() == (PARSER.tlli() != null));
            byte[] frames = new byte[unit.length()];
            for (int segment = 0, at = 0; segment < PARSER.segmentCount(); at += PARSER.length(segment++)) {
                PARSER.copy(segment, frames, at);
            }
        }
    }

    private static byte[] seed(int kind, byte[] content) {
        return ByteBuffer.allocate(1 + content.length)
                .put((byte) kind)
                .put(content)
                .array();
    }
}
