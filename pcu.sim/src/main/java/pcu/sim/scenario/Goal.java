package pcu.sim.scenario;

import java.util.OptionalDouble;

/**
 * What a scenario's figure should reach.
 *
 * @param limit what the radio could carry at best, where that is known
 */
public record Goal(Unit unit, double target, OptionalDouble limit) {
    /** What a figure counts, and which way is better. */
    public enum Unit {
        KBIT_PER_SECOND("kbit/s", true),
        PERCENT("%", true),
        MILLISECONDS("ms", false),
        BLOCKS("blocks", false),
        TIMES("x", false);

        private final String symbol;
        private final boolean higherIsBetter;

        Unit(String symbol, boolean higherIsBetter) {
            this.symbol = symbol;
            this.higherIsBetter = higherIsBetter;
        }

        public String symbol() {
            return symbol;
        }

        public boolean higherIsBetter() {
            return higherIsBetter;
        }
    }

    static Goal rate(double target, double limit) {
        return new Goal(Unit.KBIT_PER_SECOND, target, OptionalDouble.of(limit));
    }

    static Goal percent(double target) {
        return new Goal(Unit.PERCENT, target, OptionalDouble.of(100));
    }

    static Goal atMost(double target, Unit unit) {
        return new Goal(unit, target, OptionalDouble.empty());
    }

    public boolean isMetBy(Measurement result) {
        return result.allServed() && (unit.higherIsBetter ? result.value() >= target : result.value() <= target);
    }
}
