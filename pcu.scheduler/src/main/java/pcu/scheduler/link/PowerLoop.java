package pcu.scheduler.link;

import pcu.api.bts.UplinkBlock;

/** Lowers a phone's power while the BTS hears it louder than needed (TS 45.008 10.2.1). It never goes above the operator's. */
public final class PowerLoop {
    /** A change is left this long to reach the phone, and the blocks of its second half are measured. */
    private static final int PERIOD_BLOCKS = 24;

    private static final int TOLERANCE_DB = 3;
    private static final int LARGEST_STEP_DOWN_DB = 6;
    private static final int MOST_DB = 40;

    /** Less power lowers the C/I by as much, and MCS-9 needs about this. */
    private static final int NEEDED_QUALITY_DB = 28;

    /** An order may be lost, so the return to full power is sent this often. */
    private static final int REPEATS = 3;

    private int reductionDb;
    private int repeatsLeft;
    private long periodStart;
    private int surplusSum;
    private int samples;

    /** How much is added to the operator's gamma. */
    public int reductionDb() {
        return reductionDb;
    }

    /** Takes the measurements of a block, and returns whether the phone must be told its power. */
    public boolean onBlock(UplinkBlock measured, int targetDbm, long block) {
        if (block - periodStart >= PERIOD_BLOCKS / 2) {
            // A BTS that cannot measure C/I always reports 0.
            int spareQuality = measured.qualityCb() == 0 ? MOST_DB : measured.qualityCb() / 10 - NEEDED_QUALITY_DB;
            surplusSum += Math.min(measured.rssiDbm() - targetDbm, spareQuality);
            samples++;
        }
        if (block - periodStart < PERIOD_BLOCKS || samples < PERIOD_BLOCKS / 4) {
            return false;
        }
        int surplus = surplusSum / samples;
        int step = surplus > TOLERANCE_DB ? Math.min(LARGEST_STEP_DOWN_DB, surplus) & ~1 : Math.min(0, surplus) & ~1;
        periodStart = block;
        surplusSum = 0;
        samples = 0;
        return change(Math.max(0, Math.min(MOST_DB, reductionDb + step)));
    }

    /** Returns to the operator's power, and tells whether the phone must be told. */
    public boolean reset() {
        return change(0);
    }

    private boolean change(int nextDb) {
        repeatsLeft = nextDb == reductionDb ? Math.max(0, repeatsLeft - 1) : nextDb == 0 ? REPEATS : 1;
        reductionDb = nextDb;
        return repeatsLeft > 0;
    }
}
