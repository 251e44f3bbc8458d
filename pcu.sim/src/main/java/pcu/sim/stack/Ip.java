package pcu.sim.stack;

/** The little of the IPv4 header that the simulator reads (RFC 791). */
public final class Ip {
    /** Without options. */
    public static final int HEADER = 20;

    public static final int PROTOCOL_OFFSET = 9;
    public static final int ICMP = 1;
    public static final int TCP = 6;

    private Ip() {}

    /** The protocol number, or -1 if the packet has no whole header. */
    public static int protocol(byte[] packet) {
        return packet.length < HEADER ? -1 : packet[PROTOCOL_OFFSET] & 0xff;
    }
}
