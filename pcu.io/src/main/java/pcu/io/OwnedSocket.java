package pcu.io;

import org.jspecify.annotations.Nullable;
import pcu.api.Octets;
import pcu.api.runtime.Timer;

/** Who reads a socket, and its passing from one owner to the next. */
abstract class OwnedSocket<L> implements Endpoint {
    private final Orphanage orphanage;
    private final Object name;
    private final Timer abandonment;
    private volatile @Nullable L listener;
    private @Nullable Octets note;
    private boolean closed;

    OwnedSocket(Orphanage orphanage, Object name) {
        this.orphanage = orphanage;
        this.name = name;
        this.abandonment = orphanage.newTimer(this::close);
    }

    /** Reading has to start or stop. */
    abstract void ownerChanged();

    /** Frees what the socket holds. Called once. */
    abstract void release();

    /** Null while the socket has no owner. Any thread. */
    final @Nullable L listener() {
        return listener;
    }

    final boolean isClosed() {
        return closed;
    }

    final void own(L owner) {
        if (!closed) {
            abandonment.stop();
            listener = owner;
            ownerChanged();
        }
    }

    @Override
    public final void handOver(Octets note) {
        if (listener != null) {
            this.note = note;
            listener = null;
            orphanage.admit(name, this);
            abandonment.startMillis(HAND_OVER_MILLIS);
            ownerChanged();
        }
    }

    @Override
    public final @Nullable Octets inheritedNote() {
        return note;
    }

    @Override
    public final void close() {
        if (!closed) {
            closed = true;
            listener = null;
            abandonment.stop();
            orphanage.forget(name, this);
            release();
        }
    }
}
