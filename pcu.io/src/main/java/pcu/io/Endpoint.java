package pcu.io;

import org.jspecify.annotations.Nullable;
import org.osgi.annotation.versioning.ProviderType;
import pcu.api.Octets;

/** A socket, which can outlive its owner for a moment so that a transport is replaced without loss. */
@ProviderType
public interface Endpoint {
    /** How long a socket that was handed over waits for its next owner. */
    int HAND_OVER_MILLIS = 2000;

    /** Closes the socket. Its listener hears nothing more. */
    void close();

    /**
     * Gives the socket up but leaves it open. Whoever next connects to its path, or binds to its address,
     * gets it with the note and all that has queued up. If nobody does in time, it is closed.
     */
    void handOver(Octets note);

    /** The note of the previous owner, or null if the socket is new. */
    @Nullable
    Octets inheritedNote();
}
