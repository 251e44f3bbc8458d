package pcu.io;

import org.jspecify.annotations.Nullable;

/** One end of an in-memory SEQPACKET connection. */
final class VirtualConnection extends VirtualSocket<ConnectionListener> implements Connection {
    /** What Linux's default buffer holds of PCUIF's messages. */
    private static final int BUFFERED_PACKETS = 93;

    private final KeptPackets kept = new KeptPackets();
    private final TimerQueue clock;
    private @Nullable VirtualConnection peer;
    private long lagNanos;

    VirtualConnection(Orphanage orphanage, String path, Packet.Pool pool, TimerQueue clock) {
        super(orphanage, path, pool);
        this.clock = clock;
    }

    void join(VirtualConnection other) {
        peer = other;
        other.peer = this;
    }

    @Override
    public boolean send(byte[] packet, int length) {
        return peer != null && peer.receive(null, packet, length);
    }

    @Override
    public int unsent() {
        return peer == null ? 0 : Math.max(0, peer.stalledPackets() - BUFFERED_PACKETS);
    }

    @Override
    public long lagNanos() {
        return lagNanos;
    }

    @Override
    boolean keep(Packet packet) {
        if (kept.isFull()) {
            return false;
        }
        if (packet.length > 0) {
            kept.add(packet.octets, packet.length, clock.nowNanos(), null);
        }
        return true;
    }

    @Override
    void catchUp() {
        for (ConnectionListener owner = listener(); owner != null && !kept.isEmpty(); owner = listener()) {
            KeptPackets.Kept packet = kept.take(owner);
            lagNanos = kept.lagNanos(packet.type(), packet.sentNanos());
            owner.onPacket(kept.unpack(packet), packet.length());
        }
        lagNanos = 0;
    }

    @Override
    void deliver(ConnectionListener listener, Packet packet) {
        if (packet.length > 0) {
            listener.onPacket(packet.octets, packet.length);
        }
    }

    @Override
    void drained(ConnectionListener listener) {
        if (peer == null) {
            close();
            listener.onClosed("closed by the peer");
        }
    }

    @Override
    void release() {
        if (peer != null) {
            peer.peer = null;
            peer.wake();
            peer = null;
        }
    }
}
