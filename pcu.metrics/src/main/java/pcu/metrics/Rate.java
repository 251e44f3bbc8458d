package pcu.metrics;

import java.util.Arrays;

/** How much a counter rose in the last whole second, minute, hour and day; until one is whole, in the part so far. */
final class Rate {
    private static final int[] SECONDS = {1, 60, 3600, 86_400};

    private final long[] atStart = new long[SECONDS.length];
    private final long[] lastWhole = {0, -1, -1, -1};
    private long seconds;

    /** Called once a second. */
    void sample(long value) {
        if (value < atStart[0]) {
            // The counter was reset, or belongs to a new phone.
            Arrays.fill(atStart, 0);
        }
        seconds++;
        for (int i = 0; i < SECONDS.length && seconds % SECONDS[i] == 0; i++) {
            lastWhole[i] = value - atStart[i];
            atStart[i] = value;
        }
    }

    /** For a counter that has been running unobserved: what it holds did not all come in the last second. */
    void beginAt(long value) {
        atStart[0] = value;
    }

    Rises at(long value) {
        return new Rises(rise(0, value), rise(1, value), rise(2, value), rise(3, value));
    }

    private long rise(int period, long value) {
        return lastWhole[period] < 0 ? Math.max(0, value - atStart[period]) : lastWhole[period];
    }

    record Rises(long second, long minute, long hour, long day) {
        static final Rises NONE = new Rises(0, 0, 0, 0);

        /** Such as {@code (1/s 60/m 90/h 90/d)}. */
        @Override
        public String toString() {
            return "(" + second + "/s " + minute + "/m " + hour + "/h " + day + "/d)";
        }
    }
}
