package pcu.sim.traffic;

/** One end of a TCP connection, of whose octets only the number matters. Every method is for the loop's thread. */
public abstract class Socket {
    private long received;
    private long awaited;
    private Runnable onAwaited = () -> {};
    private boolean waiting;

    /** Queues octets, also before the connection stands. */
    public abstract void write(int octets);

    /** Ends it at once, with whatever is still unsent. */
    public abstract void close();

    /** Octets that have arrived in order. */
    public final long received() {
        return received;
    }

    /** Runs the task when a message of this length has arrived, after those that were awaited before. */
    public final void await(int octets, Runnable task) {
        awaited += octets;
        onAwaited = task;
        waiting = true;
        arrived(0);
    }

    protected final void arrived(long octets) {
        received += octets;
        if (waiting && received >= awaited) {
            waiting = false;
            onAwaited.run();
        }
    }
}
