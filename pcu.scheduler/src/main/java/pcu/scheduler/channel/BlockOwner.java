package pcu.scheduler.channel;

/** The procedure that has reserved an uplink block. The tag is the one given with the reservation. */
public interface BlockOwner {
    /** The block has passed without what was asked for. */
    void missed(Purpose purpose, long tag);

    /** The PDCH has gone before the block came, which is not the phone's fault. */
    default void cancelled(Purpose purpose, long tag) {
        missed(purpose, tag);
    }

    /** A block reserved for {@link Purpose#CONTROL_ACK} has brought it. */
    default void acknowledged(long tag) {}
}
