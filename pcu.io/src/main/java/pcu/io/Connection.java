package pcu.io;

import org.osgi.annotation.versioning.ProviderType;

/**
 * One end of a SEQPACKET connection. The end that connected is always read: while its loop is held up, or it has no
 * owner, the packets are kept for later.
 */
@ProviderType
public interface Connection extends Endpoint {
    /** Sends one packet. Returns false, and drops it, if the peer is gone or has stopped reading. */
    boolean send(byte[] packet, int length);

    /** How many packets wait here because the socket's buffer is full. */
    int unsent();

    /** How much later than the packet in hand the peer sent the last kept one with the same first octet; 0 if none. */
    long lagNanos();
}
