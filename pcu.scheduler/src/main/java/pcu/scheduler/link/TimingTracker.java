package pcu.scheduler.link;

/** A phone's timing advance: set by access bursts, then followed by the timing offset of its blocks (TS 45.010 5). */
public final class TimingTracker {
    private static final int MAX = 63;
    private static final int QUARTERS = 4;
    private static final int SAMPLES = 4;

    /**
     * Until a change has surely reached the phone, its blocks still show the old error. That takes two PTCCH messages,
     * since the one on the air has the old value.
     */
    private static final int SETTLING_BLOCKS = 52;

    /** Noise can pass for an access burst, and no phone moves this far between two PTCCH bursts. */
    private static final int PLAUSIBLE_STEP = 4;

    private int value;
    private boolean known;
    private long settledAt;
    private int offsetSum;
    private int samples;

    /** 0 while unknown. */
    public int value() {
        return value;
    }

    public boolean isKnown() {
        return known;
    }

    public static int ofDelay(int quarterBits) {
        return Math.max(0, Math.min(MAX, quarterBits / QUARTERS));
    }

    public void set(int newValue, long block) {
        known = true;
        settledAt = newValue == value ? settledAt : block + SETTLING_BLOCKS;
        value = newValue;
        offsetSum = 0;
        samples = 0;
    }

    public void onPtcchBurst(int delayQuarterBits, long block, boolean phoneIsHeard) {
        int measured = ofDelay(delayQuarterBits);
        // The timing offset rounds a delay this close up, and the two must not take turns.
        boolean roundedUp = known && delayQuarterBits == QUARTERS * value - 1;
        if (!roundedUp && (!phoneIsHeard || !known || Math.abs(measured - value) <= PLAUSIBLE_STEP)) {
            set(measured, block);
        }
    }

    /** Takes the offset of a normal burst, and returns whether the phone must be told a new value. */
    public boolean onOffset(int quarterBits, long block) {
        // An offset says nothing of a value that the phone has kept from elsewhere.
        if (!known || block < settledAt) {
            return false;
        }
        offsetSum += quarterBits;
        if (++samples < SAMPLES) {
            return false;
        }
        // An error of up to half a bit is left alone: a step would only mirror it.
        int mean = offsetSum / SAMPLES;
        int step = Integer.signum(mean) * ((Math.abs(mean) + 1) / QUARTERS);
        int old = value;
        set(Math.max(0, Math.min(MAX, value + step)), block);
        return value != old;
    }
}
