package pcu.io;

/** Receives what arrives on a {@link Connection}. */
public interface ConnectionListener {
    void onPacket(byte[] packet, int length);

    /** The peer has closed the connection, or it has failed. It is already closed. */
    void onClosed(String reason);

    /** No thread could read the connection for a while. This comes before all that the peer did meanwhile. */
    default void onPause(Pause pause) {}

    /** Whether this packet may be dropped when too many are kept. Any thread. */
    default boolean isPerishable(byte[] packet, int length) {
        return false;
    }

    /** So many perishable packets were dropped. */
    default void onShed(int packets) {}
}
