package pcu.sim.phone;

import java.nio.ByteBuffer;
import java.util.Arrays;
import pcu.sim.codec.DownlinkBlock;
import pcu.sim.codec.Schemes;

/** One downlink data unit, as far as it has arrived. */
final class ReceivedUnit {
    private static final byte[] NOTHING = {};
    final int number;

    private byte[] octets = NOTHING;
    private byte[] firstHalf = NOTHING;
    private byte[] secondHalf = NOTHING;
    private boolean paddedHalf;
    private boolean hasLengthIndicator;
    private boolean isFinal;
    private int lastCoding = -1;
    private int lastTurn;

    ReceivedUnit(int number) {
        this.number = number;
    }

    boolean isWhole() {
        return octets.length > 0;
    }

    byte[] octets() {
        return octets;
    }

    boolean hasLengthIndicator() {
        return hasLengthIndicator;
    }

    boolean isFinal() {
        return isFinal;
    }

    /** Notes a transmission. Returns true if the one before it on the air had the same puncturing. */
    boolean repeatsPuncturing(DownlinkBlock block, int index) {
        if (block.part() == DownlinkBlock.Part.SECOND_HALF) {
            return false;
        }
        int coding = 3 * block.scheme().ordinal() + block.puncturing(index);
        boolean repeats = coding == lastCoding && block.turn(index) == lastTurn + 1;
        lastCoding = coding;
        lastTurn = block.turn(index);
        return repeats;
    }

    /** Returns false if the block contradicts what has arrived before. */
    boolean take(DownlinkBlock block, int index) {
        byte[] data = new byte[block.scheme().unitOctets()];
        block.copyUnit(index, data, 0);
        boolean padded = block.isPadded();
        if (block.part() != DownlinkBlock.Part.WHOLE) {
            data = join(block, data);
            padded = paddedHalf;
        }
        if (data.length == 0) {
            return true;
        }
        byte[] content = padded ? Arrays.copyOfRange(data, Schemes.PADDING_OCTETS, data.length) : data;
        if (isWhole()) {
            return Arrays.equals(octets, content) && hasLengthIndicator == block.hasLengthIndicator(index);
        }
        octets = content;
        hasLengthIndicator = block.hasLengthIndicator(index);
        isFinal = block.isFinal(index);
        return true;
    }

    /** The two halves together, or nothing while one is missing. */
    private byte[] join(DownlinkBlock block, byte[] half) {
        if (block.part() == DownlinkBlock.Part.FIRST_HALF) {
            firstHalf = half;
            paddedHalf = block.isPadded();
        } else {
            secondHalf = half;
        }
        if (firstHalf.length != secondHalf.length) {
            return NOTHING;
        }
        return ByteBuffer.allocate(2 * half.length)
                .put(firstHalf)
                .put(secondHalf)
                .array();
    }
}
