package pcu.scheduler.cell;

import java.util.concurrent.TimeUnit;

/** Whether a cell hears the phones to which it grants an access, by its last 32 grants. */
public final class Hearing {
    private static final int TELLING_GRANTS = 10;
    private static final int DEAF_PERCENT = 80;
    private static final int RECOVERED_PERCENT = 50;

    /** After this long without a grant, the old ones no longer count. */
    private static final long MEMORY_NANOS = TimeUnit.SECONDS.toNanos(60);

    private int unusedBits;
    private int grants;
    private long lastNanos;
    private boolean deaf;

    public void onGrantEnded(boolean used, long nowNanos) {
        boolean afresh = grants(nowNanos) == 0;
        unusedBits = (afresh ? 0 : unusedBits << 1) | (used ? 0 : 1);
        grants = afresh ? 1 : Math.min(Integer.SIZE, grants + 1);
        lastNanos = nowNanos;
        deaf = grants >= TELLING_GRANTS && 100 * unused() >= grants * (deaf ? RECOVERED_PERCENT : DEAF_PERCENT);
    }

    public int grants(long nowNanos) {
        return nowNanos - lastNanos < MEMORY_NANOS ? grants : 0;
    }

    /** Among the {@link #grants}, if there are any. */
    public int unused() {
        return Integer.bitCount(unusedBits);
    }

    public boolean isDeaf(long nowNanos) {
        return deaf && grants(nowNanos) > 0;
    }
}
