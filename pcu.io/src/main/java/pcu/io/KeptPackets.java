package pcu.io;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import org.jspecify.annotations.Nullable;

/** What a connection has read and its owner has not yet taken. Any thread may add; the loop's thread takes. */
final class KeptPackets {
    /** Past it, perishable packets are dropped. It holds over two seconds of 64 PDCHs. */
    static final int SHEDDING_OCTETS = 3 << 20;

    /** Past it, the rest has to wait with the peer. */
    static final int LIMIT_OCTETS = 4 << 20;

    private static final int OVERHEAD_OCTETS = 56;

    /** The zeros at the end are left out, which is nine tenths of a PCUIF message. */
    @SuppressWarnings("ArrayRecordComponent")
    record Kept(byte[] head, int length, long sentNanos) {
        int type() {
            return head[0] & 0xff;
        }
    }

    private final Deque<Kept> packets = new ArrayDeque<>();
    private final long[] lastSentByType = new long[256];
    private final byte[] inHand = new byte[PacketBuffers.LONGEST_PACKET];
    private volatile int octets;
    private int shed;

    boolean isEmpty() {
        return octets == 0;
    }

    boolean isFull() {
        return octets >= LIMIT_OCTETS;
    }

    synchronized void add(byte[] packet, int length, long sentNanos, @Nullable ConnectionListener owner) {
        if (isEmpty()) {
            Arrays.fill(lastSentByType, 0);
        }
        lastSentByType[packet[0] & 0xff] = sentNanos;
        if (octets >= SHEDDING_OCTETS && owner != null && owner.isPerishable(packet, length)) {
            shed++;
            return;
        }
        int end = length;
        while (end > 1 && packet[end - 1] == 0) {
            end--;
        }
        packets.add(new Kept(Arrays.copyOf(packet, end), length, sentNanos));
        octets += end + OVERHEAD_OCTETS;
    }

    /** Removes the oldest packet, which must exist, and tells the owner of any that were dropped. */
    Kept take(ConnectionListener owner) {
        Kept packet;
        int dropped;
        synchronized (this) {
            packet = packets.remove();
            octets -= packet.head.length + OVERHEAD_OCTETS;
            dropped = shed;
            shed = 0;
        }
        if (dropped > 0) {
            owner.onShed(dropped);
        }
        return packet;
    }

    /** The array is valid until the next call. */
    byte[] unpack(Kept packet) {
        System.arraycopy(packet.head, 0, inHand, 0, packet.head.length);
        Arrays.fill(inHand, packet.head.length, packet.length, (byte) 0);
        return inHand;
    }

    /** How much later than at this time the peer sent the last kept packet of this type. */
    long lagNanos(int type, long sentNanos) {
        if (isEmpty()) {
            return 0;
        }
        synchronized (this) {
            return Math.max(0, lastSentByType[type] - sentNanos);
        }
    }
}
