package pcu.plugins.trial;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import pcu.plugins.trial.Estimate.Confidence;

class EvidenceTest {
    private static final int TRIALS = 4000;

    @Test
    void theUncertaintyIsThatOfThePairsDifferences() {
        Estimate two = Estimate.NONE.with(10, 11).with(50, 52).with(Double.NaN, 7);
        Estimate three = two.with(30, 33);

        assertThat(two.uncertainty(Confidence.PERCENT_95)).isNaN();
        assertThat(three.present()).isCloseTo(30, within(1e-9));
        assertThat(three.difference()).isCloseTo(2, within(1e-9));
        assertThat(three.uncertainty(Confidence.PERCENT_95)).isCloseTo(4.303 / Math.sqrt(3), within(1e-9));
    }

    @ParameterizedTest
    @CsvSource({"6, 2.447, 3.707", "11, 2.201, 3.106", "120, 1.980, 2.617"})
    void quantilesAreStudents(int degrees, double at95, double at99) {
        assertThat(Confidence.PERCENT_95.quantile(degrees)).isCloseTo(at95, withinPercentage(1));
        assertThat(Confidence.PERCENT_99.quantile(degrees)).isCloseTo(at99, withinPercentage(1));
    }

    @Test
    void equalPluginsDifferOneTimeInTwentyAndAreHardlyEverStopped() {
        Random random = new Random(1);
        int differing = 0;
        int stopped = 0;
        for (int trial = 0; trial < TRIALS; trial++) {
            Evidence evidence = Evidence.NONE;
            boolean grave = false;
            for (int pair = 0; pair < 12; pair++) {
                evidence = evidence.with(
                        turn(100 + 20 * random.nextGaussian(), 300), turn(100 + 20 * random.nextGaussian(), 300));
                grave |= evidence.graveLoss().isPresent();
            }
            differing += Figure.DOWNLINK.verdict(evidence.of(Figure.DOWNLINK)) == Figure.Verdict.UNCLEAR ? 0 : 1;
            stopped += grave ? 1 : 0;
        }
        assertThat(100.0 * differing / TRIALS).isBetween(4.0, 6.0);
        assertThat(100.0 * stopped / TRIALS).isLessThan(1);
    }

    @ParameterizedTest
    @CsvSource({"95, 300,", "80, 300, DOWNLINK", "80, 10, DOWNLINK", "100, 400,", "100, 900, DELAY", "150, 900,"})
    void onlyAGraveLossThatNothingMakesUpForStops(double kbit, long delayMillis, Figure loss) {
        Evidence evidence = Evidence.NONE;
        for (int pair = 0; pair < Estimate.LEAST_PAIRS; pair++) {
            assertThat(evidence.graveLoss()).isEmpty();
            evidence = evidence.with(turn(100, 300), turn(kbit, delayMillis));
        }
        assertThat(evidence.graveLoss().orElse(null)).isEqualTo(loss);
    }

    private static Reading turn(double kbit, long delayMillis) {
        return new Reading(8_000_000_000L, Math.round(kbit * 1000), 0, 100, 100 * delayMillis * 1_000_000, 0, 0, 1, 1);
    }
}
