package pcu.gb.bssgp;

import pcu.api.gb.CellLoad;

/**
 * Keeps the queue of a busy cell out of the SGSN, where no discipline sees it. osmo-sgsn leaks its bucket in whole
 * centiseconds, forgets the rest at each PDU and gives nothing back for discarded frames, so its bucket fills even
 * at the announced rate. It then reorders frames, and drops all but thirty.
 */
final class Headroom {
    private static final long CENTISECOND_NANOS = 10_000_000;
    private static final int DRY_CENTISECONDS = 10;
    private static final int BUSY_PERCENT = 40;
    private static final int QUIET_PERCENT = 20;

    private boolean needed;

    /** Of a bucket that leaks in this way, in octets. */
    private long level;

    private long lastFrameNanos;

    void onFrame(int octets, long nowNanos, Bucket announced) {
        long leaked = (nowNanos - lastFrameNanos) / CENTISECOND_NANOS * announced.bitsPerSecond() / 800;
        lastFrameNanos = nowNanos;
        level = Math.min(announced.octets(), Math.max(0, level - leaked) + octets);
    }

    /**
     * What to multiply the leak rate by: 2 from when a busy cell's queues run dry or the bucket is half full, until the
     * cell is quiet or its queues hold a third of a bucket's time.
     */
    int factor(CellLoad load, Bucket plain) {
        long percent = 100 * load.reportedBlocks() / Math.max(1, load.scheduledBlocks());
        int delay = load.meanQueueDelayCentiseconds();
        boolean inHand = 3L * delay * plain.bitsPerSecond() < 800 * plain.octets();
        boolean heldBack = delay < DRY_CENTISECONDS || 2 * level > plain.octets();
        needed = inHand && (needed ? percent >= QUIET_PERCENT : percent >= BUSY_PERCENT && heldBack);
        return needed ? 2 : 1;
    }
}
