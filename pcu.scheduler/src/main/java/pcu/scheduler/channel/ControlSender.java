package pcu.scheduler.channel;

/** A procedure with a control message to send. */
public interface ControlSender {
    /** Which message goes first. */
    enum Rank {
        DOWNLINK_ASSIGNMENT,
        UPLINK_ASSIGNMENT,
        UPLINK_ACK,
        TIMING_POLL,
        CELL_CHANGE
    }

    Rank rank();

    void sendControl(Transmission transmission);
}
