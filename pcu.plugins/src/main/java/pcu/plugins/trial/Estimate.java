package pcu.plugins.trial;

/**
 * One figure over pairs of turns. The uncertainty is that of Student's t for paired samples.
 *
 * @param present the mean under the present plug-in; NaN without a pair
 * @param squares the sum of the squared deviations of the pairs' differences from their mean
 */
public record Estimate(int pairs, double present, double candidate, double squares) {
    /** With fewer pairs there is no uncertainty to speak of. */
    public static final int LEAST_PAIRS = 3;

    static final Estimate NONE = new Estimate(0, Double.NaN, Double.NaN, 0);

    /** How often an interval holds the true difference. */
    public enum Confidence {
        PERCENT_95(1.960, 4.303, 3.182, 2.776, 2.571, 2.447, 2.365, 2.306, 2.262, 2.228),
        PERCENT_99(2.576, 9.925, 5.841, 4.604, 4.032, 3.707, 3.499, 3.355, 3.250, 3.169);

        private final double normal;

        @SuppressWarnings("ImmutableEnumChecker")
        private final double[] fromTwoDegrees;

        Confidence(double normal, double... fromTwoDegrees) {
            this.normal = normal;
            this.fromTwoDegrees = fromTwoDegrees;
        }

        /** Past the table, Fisher's expansion is within 1 %. */
        double quantile(int degrees) {
            if (degrees - 2 < fromTwoDegrees.length) {
                return fromTwoDegrees[degrees - 2];
            }
            double square = normal * normal;
            double first = (square + 1) / 4;
            double second = (5 * square * square + 16 * square + 3) / 96;
            return normal * (1 + (first + second / degrees) / degrees);
        }
    }

    /** A pair in which a turn has no value, such as a delay without frames, is left out. */
    Estimate with(double underPresent, double underCandidate) {
        if (!Double.isFinite(underPresent) || !Double.isFinite(underCandidate)) {
            return this;
        } else if (pairs == 0) {
            return new Estimate(1, underPresent, underCandidate, 0);
        }
        int count = pairs + 1;
        double deviation = underCandidate - underPresent - difference();
        return new Estimate(
                count,
                present + (underPresent - present) / count,
                candidate + (underCandidate - candidate) / count,
                squares + deviation * deviation * pairs / count);
    }

    public double difference() {
        return candidate - present;
    }

    /** Half the width of the interval around {@link #difference}; NaN with too few pairs. */
    public double uncertainty(Confidence confidence) {
        return pairs < LEAST_PAIRS
                ? Double.NaN
                : confidence.quantile(pairs - 1) * Math.sqrt(squares / (pairs - 1) / pairs);
    }
}
