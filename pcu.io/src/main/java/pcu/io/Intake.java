package pcu.io;

import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The reading side of a connection, which the loop and its sentry share. The lock keeps the packets in order. */
final class Intake {
    /** A loop that has not read for so long takes in all that waits first, to learn how far behind it is. */
    private static final long ABSENCE_NANOS = 40_000_000;

    /** Keeps a peer that sends without end from holding a thread. */
    private static final int MOST_AT_ONCE = 512;

    final KeptPackets kept = new KeptPackets();
    final PauseMeter pauses = new PauseMeter();

    private final int fd;
    private final Supplier<@Nullable ConnectionListener> owner;
    private final AtomicInteger count = new AtomicInteger();
    private volatile long servedNanos = System.nanoTime();
    private volatile boolean closed;

    Intake(int fd, Supplier<@Nullable ConnectionListener> owner) {
        this.fd = fd;
        this.owner = owner;
    }

    /** For the loop. Returns how many packets the buffers hold, or -1; they come before any that are kept later. */
    synchronized int receive(PacketBuffers buffers) {
        long now = System.nanoTime();
        pauses.attend(now);
        boolean wasAbsent = now - servedNanos > ABSENCE_NANOS;
        servedNanos = now;
        if (wasAbsent || !kept.isEmpty()) {
            keepAll(buffers);
            return -1;
        }
        int packets = buffers.receive(fd);
        count.addAndGet(Math.max(0, packets));
        return packets;
    }

    /** Reads all that waits. Returns whether the first packets are now kept. */
    synchronized boolean keepAll(PacketBuffers buffers) {
        boolean wasEmpty = kept.isEmpty();
        boolean more = true;
        for (int taken = 0; more && !closed && !kept.isFull() && taken < MOST_AT_ONCE; ) {
            int packets = buffers.receive(fd);
            more = false;
            for (int i = 0; i < packets; i++) {
                if (buffers.length(i) > 0) {
                    more = true;
                    taken++;
                    count.incrementAndGet();
                    kept.add(buffers.packet(i), buffers.length(i), buffers.sentNanos(), owner.get());
                }
            }
        }
        return wasEmpty && !kept.isEmpty();
    }

    /** When the loop last read. */
    long servedNanos() {
        return servedNanos;
    }

    /** How many packets were read since the last call. */
    int takeCount() {
        return count.getAndSet(0);
    }

    boolean isClosed() {
        return closed;
    }

    /** After this no thread reads the descriptor, whose number may be used again. */
    synchronized void close() {
        closed = true;
    }
}
