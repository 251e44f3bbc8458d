package pcu.sim.tcp;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import pcu.sim.stack.Ip;

/**
 * A TCP segment as the model needs it. Its packet has the length and the protocol number of the real one.
 *
 * @param port names the connection
 * @param stamp numbers the sender's transmissions, as a time stamp would
 * @param echo the stamp of the last segment that has arrived
 * @param sacks the highest ranges that have arrived beyond {@code ack}
 */
record Segment(int port, boolean syn, int sequence, int length, int ack, int stamp, int echo, List<Range> sacks) {
    /** Octets from {@code from} up to, but without, {@code to}. */
    record Range(int from, int to) {}

    /** What an MTU of 1500 leaves. */
    static final int MSS = 1448;

    static final int MAX_SACKS = 3;

    private static final int HEADERS = 52;
    private static final int SYN_OPTIONS = 8;

    byte[] encode() {
        int options = syn ? SYN_OPTIONS : sacks.isEmpty() ? 0 : 4 + 8 * sacks.size();
        ByteBuffer packet = ByteBuffer.allocate(HEADERS + options + length);
        packet.put(Ip.PROTOCOL_OFFSET, (byte) Ip.TCP).position(Ip.HEADER);
        packet.putInt(port).putInt(syn ? 1 : 0).putInt(sequence).putInt(length);
        packet.putInt(ack).putInt(stamp).putInt(echo).putInt(sacks.size());
        sacks.forEach(range -> packet.putInt(range.from).putInt(range.to));
        return packet.array();
    }

    static Segment decode(byte[] packet) {
        ByteBuffer fields = ByteBuffer.wrap(packet).position(Ip.HEADER);
        return new Segment(
                fields.getInt(),
                fields.getInt() != 0,
                fields.getInt(),
                fields.getInt(),
                fields.getInt(),
                fields.getInt(),
                fields.getInt(),
                ranges(fields));
    }

    boolean acknowledges(Range sent) {
        return sent.to <= ack || sacks.stream().anyMatch(range -> range.from <= sent.from && sent.to <= range.to);
    }

    private static List<Range> ranges(ByteBuffer fields) {
        List<Range> ranges = new ArrayList<>();
        for (int left = fields.getInt(); left > 0; left--) {
            ranges.add(new Range(fields.getInt(), fields.getInt()));
        }
        return ranges;
    }
}
