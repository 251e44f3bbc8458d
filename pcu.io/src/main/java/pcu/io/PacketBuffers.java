package pcu.io;

import java.net.InetSocketAddress;

/** The buffers through which all sockets of one thread send and receive. One system call reads a batch of packets. */
final class PacketBuffers {
    static final int LONGEST_PACKET = 8192;

    // The words of struct mmsghdr.
    private static final int NAME = 0;
    private static final int NAME_LENGTH = 1;
    private static final int VECTOR = 2;
    private static final int VECTOR_COUNT = 3;
    private static final int CONTROL = 4;
    private static final int CONTROL_LENGTH = 5;
    private static final int FLAGS = 6;
    private static final int LENGTH = 7;
    private static final int HEADER_WORDS = 8;
    private static final int NAME_SIZE = SocketAddresses.IPV6_LENGTH;

    // A struct cmsghdr, then the struct timespec of SO_TIMESTAMPNS.
    private static final int STAMP_TIME = NativeBuffer.WORD + 2 * Integer.BYTES;
    private static final int STAMP_SIZE = STAMP_TIME + 2 * NativeBuffer.WORD;

    private final int batch;
    private final NativeBuffer headers;
    private final NativeBuffer vectors;
    private final NativeBuffer names;
    private final NativeBuffer stamps;
    private final NativeBuffer incoming;
    private final NativeBuffer clock = new NativeBuffer(2 * NativeBuffer.WORD);
    private final NativeBuffer outgoing = new NativeBuffer(LONGEST_PACKET);
    private final NativeBuffer destination = new NativeBuffer(NAME_SIZE);
    private final SocketAddresses addresses = new SocketAddresses();
    private final byte[] packet = new byte[LONGEST_PACKET];
    private final byte[] name = new byte[NAME_SIZE];
    private int used;
    private int inHand;

    PacketBuffers(int batch) {
        this.batch = batch;
        used = batch;
        headers = new NativeBuffer(batch * HEADER_WORDS * NativeBuffer.WORD);
        vectors = new NativeBuffer(batch * 2 * NativeBuffer.WORD);
        names = new NativeBuffer(batch * NAME_SIZE);
        stamps = new NativeBuffer(batch * STAMP_SIZE);
        incoming = new NativeBuffer(batch * LONGEST_PACKET);
        for (int i = 0; i < batch; i++) {
            vectors.putWord(2 * i, incoming.addressOf(i * LONGEST_PACKET));
            vectors.putWord(2 * i + 1, LONGEST_PACKET);
            headers.putWord(i * HEADER_WORDS + NAME, names.addressOf(i * NAME_SIZE));
            headers.putWord(i * HEADER_WORDS + VECTOR, vectors.addressOf(2 * i * NativeBuffer.WORD));
            headers.putWord(i * HEADER_WORDS + VECTOR_COUNT, 1);
            headers.putWord(i * HEADER_WORDS + CONTROL, stamps.addressOf(i * STAMP_SIZE));
        }
    }

    /** Returns the number of packets read, or -1. */
    int receive(int fd) {
        for (int i = 0; i < used; i++) {
            headers.bytes.putInt(offset(i, NAME_LENGTH), NAME_SIZE);
            headers.putWord(i * HEADER_WORDS + CONTROL_LENGTH, STAMP_SIZE);
        }
        used = Libc.recvmmsg(fd, headers.pointer, batch, 0, null);
        return used;
    }

    int length(int index) {
        return headers.bytes.getInt(offset(index, LENGTH));
    }

    boolean isTruncated(int index) {
        return (headers.bytes.getInt(offset(index, FLAGS)) & Libc.MSG_TRUNC) != 0;
    }

    /** When the peer sent the last {@link #packet}, by the kernel's clock; 0 if it has no time stamp. */
    long sentNanos() {
        boolean stamped = headers.wordAt(offset(inHand, CONTROL_LENGTH)) >= STAMP_SIZE;
        return stamped ? stamps.nanosAt(inHand * STAMP_SIZE + STAMP_TIME) : 0;
    }

    /** 0 without a time stamp, or if the clock was set back. */
    long ageNanos(long sentNanos) {
        if (sentNanos == 0) {
            return 0;
        }
        Libc.clock_gettime(Libc.CLOCK_REALTIME, clock.pointer);
        return Math.max(0, clock.nanosAt(0) - sentNanos);
    }

    byte[] packet(int index) {
        inHand = index;
        incoming.bytes.get(index * LONGEST_PACKET, packet, 0, length(index));
        return packet;
    }

    InetSocketAddress source(int index) {
        names.bytes.get(index * NAME_SIZE, name);
        return addresses.decode(name, headers.bytes.getInt(offset(index, NAME_LENGTH)));
    }

    boolean send(int fd, byte[] octets, int length) {
        outgoing.bytes.put(0, octets, 0, length);
        return Libc.sendto(fd, outgoing.pointer, length, Libc.MSG_NOSIGNAL, null, 0) >= 0;
    }

    boolean sendTo(int fd, InetSocketAddress remote, byte[] octets, int length) {
        byte[] raw = addresses.encode(remote);
        destination.bytes.put(0, raw);
        outgoing.bytes.put(0, octets, 0, length);
        return Libc.sendto(fd, outgoing.pointer, length, 0, destination.pointer, raw.length) >= 0;
    }

    private static int offset(int index, int word) {
        return (index * HEADER_WORDS + word) * NativeBuffer.WORD;
    }
}
