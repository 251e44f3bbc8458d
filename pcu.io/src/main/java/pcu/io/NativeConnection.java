package pcu.io;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;

/** A Unix SEQPACKET connection. What the kernel cannot take yet waits in a bounded backlog. */
final class NativeConnection extends OwnedSocket<ConnectionListener> implements Connection, Poller.Watched {
    /** Three block periods of ten full cells. */
    static final int BACKLOG_LIMIT = 2048;

    private final Deque<Packet> backlog = new ArrayDeque<>();
    private final Packet.Pool pool = new Packet.Pool();
    private final Poller poller;
    private final int fd;
    private final Intake intake;
    private boolean guarded;
    private boolean hungUp;
    private int inHandType;

    NativeConnection(Poller poller, Orphanage orphanage, String path, int fd) {
        super(orphanage, path);
        this.poller = poller;
        this.fd = fd;
        intake = new Intake(fd, this::listener);
        Libc.setOption(fd, Libc.SOL_SOCKET, Libc.SO_TIMESTAMPNS, 1);
        poller.add(this);
    }

    static int connectTo(byte[] address) throws IOException {
        int fd = Libc.open(Libc.AF_UNIX, Libc.SOCK_SEQPACKET);
        Libc.checkOrClose(fd, Libc.connect(fd, address, address.length));
        return fd;
    }

    void guardBy(Sentry sentry) {
        guarded = true;
        sentry.guard(intake);
    }

    @Override
    public boolean send(byte[] packet, int length) {
        if (isClosed() || length > PacketBuffers.LONGEST_PACKET || backlog.size() >= BACKLOG_LIMIT) {
            return false;
        }
        if (backlog.isEmpty()) {
            if (poller.buffers.send(fd, packet, length)) {
                return true;
            }
            if (!Libc.mayRetry()) {
                return false;
            }
        }
        backlog.add(pool.copyOf(packet, length));
        return true;
    }

    @Override
    public int unsent() {
        return backlog.size();
    }

    @Override
    public long lagNanos() {
        return intake.kept.lagNanos(inHandType, poller.packetSentNanos);
    }

    @Override
    public int fd() {
        return fd;
    }

    @Override
    public int interest() {
        boolean reads = listener() != null || !(hungUp || intake.kept.isFull());
        return (reads ? Libc.POLLIN | Libc.POLLRDHUP : 0) | (backlog.isEmpty() ? 0 : Libc.POLLOUT);
    }

    @Override
    public boolean hasInput() {
        return !intake.kept.isEmpty() && listener() != null;
    }

    @Override
    public void ready(int events) {
        hungUp |= (events & (Libc.POLLHUP | Libc.POLLRDHUP | Libc.POLLERR)) != 0;
        if (events != Libc.POLLIN) {
            flush();
        }
        if (events != Libc.POLLOUT) {
            read();
        }
    }

    private void flush() {
        while (!backlog.isEmpty()) {
            Packet packet = backlog.element();
            if (!poller.buffers.send(fd, packet.octets, packet.length) && Libc.mayRetry()) {
                return;
            }
            pool.release(backlog.remove());
        }
    }

    private void read() {
        ConnectionListener owner = listener();
        if (owner == null) {
            intake.keepAll(poller.buffers);
            return;
        }
        int count = intake.receive(poller.buffers);
        Pause pause = intake.pauses.take();
        if (pause != null && guarded) {
            poller.faults.guard(() -> owner.onPause(pause));
        }
        // The reset by a peer that left packets unread is reported once, ahead of what that peer had still sent.
        if (count < 0) {
            deliverKept();
            return;
        }
        boolean heard = deliverRead(count);
        // The end of the connection reads as empty packets, which only the poll events tell from real ones.
        ConnectionListener listener = listener();
        if (hungUp && !heard && intake.kept.isEmpty() && listener != null) {
            close();
            listener.onClosed("closed by the peer");
        }
    }

    private boolean deliverRead(int count) {
        PacketBuffers buffers = poller.buffers;
        boolean heard = false;
        for (int i = 0; i < count; i++) {
            ConnectionListener listener = listener();
            if (listener != null && buffers.length(i) > 0) {
                heard = true;
                byte[] packet = buffers.packet(i);
                takeInHand(packet[0] & 0xff, buffers.sentNanos());
                try {
                    listener.onPacket(packet, buffers.length(i));
                } catch (RuntimeException | Error e) {
                    poller.faults.report(e);
                }
            }
        }
        return heard;
    }

    private void deliverKept() {
        for (int i = 0; i < Poller.BATCH && !intake.kept.isEmpty(); i++) {
            ConnectionListener listener = listener();
            if (listener == null) {
                return;
            }
            KeptPackets.Kept packet = intake.kept.take(listener);
            takeInHand(packet.type(), packet.sentNanos());
            listener.onPacket(intake.kept.unpack(packet), packet.length());
        }
    }

    private void takeInHand(int type, long sentNanos) {
        inHandType = type;
        poller.packetSentNanos = sentNanos;
    }

    @Override
    void ownerChanged() {}

    @Override
    void release() {
        flush();
        backlog.clear();
        intake.close();
        poller.removeAndClose(this);
    }
}
