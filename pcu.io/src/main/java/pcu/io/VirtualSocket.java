package pcu.io;

import java.net.InetSocketAddress;
import java.util.ArrayDeque;
import java.util.Deque;
import org.jspecify.annotations.Nullable;
import pcu.api.runtime.Timer;

/** An in-memory socket. What is sent to it arrives in a later turn, at the same virtual time. */
abstract class VirtualSocket<L> extends OwnedSocket<L> {
    private static final int CAPACITY = 2048;

    private final Deque<Packet> inbox = new ArrayDeque<>();
    private final Packet.Pool pool;
    private final Timer reading;
    private boolean stalled;

    VirtualSocket(Orphanage orphanage, Object name, Packet.Pool pool) {
        super(orphanage, name);
        this.pool = pool;
        this.reading = orphanage.newTimer(this::read);
    }

    abstract void deliver(L listener, Packet packet);

    /** Everything that has arrived is read. */
    void drained(L listener) {}

    /** Delivers what was kept while the socket had no owner. */
    void catchUp() {}

    /** What has arrived and is not read because the socket is stalled. */
    final int stalledPackets() {
        return stalled ? inbox.size() : 0;
    }

    /** Deals with a packet that finds no owner. Returns false to leave it waiting. */
    boolean keep(Packet packet) {
        return false;
    }

    final boolean receive(@Nullable InetSocketAddress source, byte[] octets, int length) {
        if (isClosed() || inbox.size() >= CAPACITY) {
            return false;
        }
        Packet packet = pool.copyOf(octets, length);
        packet.source = source;
        inbox.add(packet);
        keepWhileUnowned();
        wake();
        return true;
    }

    final void setStalled(boolean stalled) {
        this.stalled = stalled;
        wake();
    }

    @Override
    final void ownerChanged() {
        wake();
    }

    final void wake() {
        if (!reading.isRunning()) {
            reading.startNanos(0);
        }
    }

    private void keepWhileUnowned() {
        while (listener() == null && !inbox.isEmpty() && keep(inbox.element())) {
            pool.release(inbox.remove());
        }
    }

    private void read() {
        if (!stalled) {
            catchUp();
        }
        for (int left = inbox.size(); ; left--) {
            L listener = listener();
            if (listener == null || stalled) {
                return;
            }
            if (inbox.isEmpty()) {
                drained(listener);
                return;
            }
            if (left == 0) {
                return;
            }
            Packet packet = inbox.remove();
            deliver(listener, packet);
            pool.release(packet);
        }
    }
}
