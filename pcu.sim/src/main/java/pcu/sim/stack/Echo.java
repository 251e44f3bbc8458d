package pcu.sim.stack;

import java.nio.ByteBuffer;
import java.util.Optional;
import pcu.api.Octets;

/** An ICMP echo request or reply in its IPv4 packet (RFC 791 and 792). */
public record Echo(Ipv4Address source, Ipv4Address destination, boolean isReply, int sequence, Octets payload) {
    /** Octets of the IP and ICMP headers. */
    public static final int OVERHEAD = 28;

    private static final int VERSION_AND_LENGTH = 0x45;
    private static final int REQUEST = 8;
    private static final int REPLY = 0;

    public Echo reply() {
        return new Echo(/* source= */ destination, /* destination= */ source, true, sequence, payload);
    }

    /** The sequence fills ICMP's identifier and sequence number together. */
    public byte[] encode() {
        int length = OVERHEAD + payload.length();
        ByteBuffer packet = ByteBuffer.allocate(length);
        packet.put((byte) VERSION_AND_LENGTH).put((byte) 0).putShort((short) length);
        packet.putShort((short) sequence).putShort((short) 0);
        packet.put((byte) 64).put((byte) Ip.ICMP).putShort((short) 0);
        packet.putInt(source.value()).putInt(destination.value());
        packet.put((byte) (isReply ? REPLY : REQUEST)).put((byte) 0).putShort((short) 0);
        packet.putInt(sequence).put(payload.toArray());
        packet.putShort(10, checksum(packet.array(), 0, Ip.HEADER));
        packet.putShort(Ip.HEADER + 2, checksum(packet.array(), Ip.HEADER, length));
        return packet.array();
    }

    /** The echo, or nothing for another kind of packet or a wrong checksum. */
    public static Optional<Echo> decode(byte[] packet) {
        if (packet.length < OVERHEAD
                || packet[0] != VERSION_AND_LENGTH
                || Ip.protocol(packet) != Ip.ICMP
                || (packet[Ip.HEADER] != REQUEST && packet[Ip.HEADER] != REPLY)
                || checksum(packet, 0, Ip.HEADER) != 0
                || checksum(packet, Ip.HEADER, packet.length) != 0) {
            return Optional.empty();
        }
        ByteBuffer fields = ByteBuffer.wrap(packet);
        return Optional.of(new Echo(
                new Ipv4Address(fields.getInt(12)),
                new Ipv4Address(fields.getInt(16)),
                packet[Ip.HEADER] == REPLY,
                fields.getInt(Ip.HEADER + 4),
                Octets.copyOf(packet, OVERHEAD, packet.length - OVERHEAD)));
    }

    private static short checksum(byte[] data, int from, int to) {
        int sum = 0;
        for (int i = from; i < to; i++) {
            sum += (data[i] & 0xff) << ((i - from) % 2 == 0 ? 8 : 0);
        }
        while (sum > 0xffff) {
            sum = (sum & 0xffff) + (sum >>> 16);
        }
        return (short) ~sum;
    }
}
