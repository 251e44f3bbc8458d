package pcu.io;

import java.util.ArrayList;
import java.util.List;

/** Waits for descriptors with {@code ppoll} and serves each one that is ready, once a turn. */
final class Poller {
    /** All that one socket may deliver before the others have their turn. */
    static final int BATCH = 32;

    private static final int POLLFD_SIZE = 8;
    private static final long NANOS_PER_SECOND = 1_000_000_000;

    /** An open descriptor. */
    interface Watched {
        int fd();

        /** The poll events to wait for; 0 leaves the descriptor alone. */
        int interest();

        /** Whether it has input that was read before, and so is ready whatever the kernel says. */
        default boolean hasInput() {
            return false;
        }

        void ready(int events);

        void close();
    }

    final PacketBuffers buffers = new PacketBuffers(BATCH);
    final FaultLog faults = new FaultLog();
    private final List<Watched> watched = new ArrayList<>();
    private final List<Watched> polled = new ArrayList<>();
    private final NativeBuffer timeout = new NativeBuffer(2 * NativeBuffer.WORD);
    private NativeBuffer fds = new NativeBuffer(16 * POLLFD_SIZE);

    /** When the peer of a connection sent the packet in hand, by the kernel's clock. */
    long packetSentNanos;

    void add(Watched descriptor) {
        watched.add(descriptor);
    }

    void removeAndClose(Watched descriptor) {
        if (watched.remove(descriptor)) {
            Libc.close(descriptor.fd());
        }
    }

    void closeAll() {
        List.copyOf(watched).forEach(Watched::close);
    }

    void await(long longestNanos) {
        long nanos = longestNanos;
        if (fds.bytes.capacity() < watched.size() * POLLFD_SIZE) {
            fds = new NativeBuffer(2 * watched.size() * POLLFD_SIZE);
        }
        for (int i = 0; i < watched.size(); i++) {
            Watched descriptor = watched.get(i);
            int interest = descriptor.interest();
            if (interest != 0) {
                int at = polled.size() * POLLFD_SIZE;
                fds.bytes
                        .putInt(at, descriptor.fd())
                        .putShort(at + 4, (short) interest)
                        .putShort(at + 6, (short) 0);
                polled.add(descriptor);
                nanos = descriptor.hasInput() ? 0 : nanos;
            }
        }
        timeout.putWord(0, Math.min(nanos / NANOS_PER_SECOND, Integer.MAX_VALUE));
        timeout.putWord(1, nanos % NANOS_PER_SECOND);
        // A failure, which is a signal as a rule, leaves no descriptor marked and so makes an empty turn.
        Libc.ppoll(fds.pointer, polled.size(), timeout.pointer, null);
    }

    /** Returns whether any descriptor was ready. */
    boolean serve() {
        boolean served = false;
        for (int i = 0; i < polled.size(); i++) {
            Watched descriptor = polled.get(i);
            int events = fds.bytes.getChar(i * POLLFD_SIZE + 6) | (descriptor.hasInput() ? Libc.POLLIN : 0);
            if (events != 0 && descriptor.interest() != 0) {
                served = true;
                try {
                    descriptor.ready(events);
                } catch (RuntimeException | Error e) {
                    faults.report(e);
                }
            }
        }
        polled.clear();
        return served;
    }
}
