package pcu.scheduler.cell;

/**
 * Guesses when an Immediate Assignment will be on the air. The BTS tells neither its CCCH layout nor its queue, so the
 * time for one message is learnt from single blocks that phones missed.
 */
public final class AgchBacklog {
    // A 51-multiframe has nine CCCH blocks at best, and two for grants on a small combined CCCH.
    private static final double FASTEST_FRAMES = 6;
    private static final double SLOWEST_FRAMES = 26;
    private static final double FRAMES_PER_BLOCK = 52 / 12.0;

    /** A BTS drops what it cannot send in time. */
    private static final int MAX_BLOCKS = 150;

    private double framesPerMessage = 9;
    private double emptyAtBlock;

    /** Adds a message, and returns for how many blocks it is likely to wait behind others. */
    public int add(long now) {
        double wait = Math.min(MAX_BLOCKS, Math.max(0, emptyAtBlock - now));
        emptyAtBlock = now + wait + framesPerMessage / FRAMES_PER_BLOCK;
        return (int) wait;
    }

    public boolean isEmpty(long now) {
        return emptyAtBlock <= now;
    }

    /** Learns from a single block whose assignment had to wait. */
    public void learn(boolean cameInTime) {
        framesPerMessage =
                Math.max(FASTEST_FRAMES, Math.min(SLOWEST_FRAMES, framesPerMessage + (cameInTime ? -0.1 : 1)));
    }
}
