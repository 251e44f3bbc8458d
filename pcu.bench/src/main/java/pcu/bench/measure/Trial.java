package pcu.bench.measure;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.Duration;
import pcu.bench.process.Contestant;
import pcu.bench.process.RunFailure;

/** One experiment with one PCU. */
record Trial(Experiment experiment, Contestant contestant, double scale) {
    Duration expectedLength() {
        return Duration.ofMillis(Math.round(experiment.length().toMillis() * scale));
    }

    boolean isHeavy() {
        return experiment.isHeavy();
    }

    /** The testbed throws {@link IllegalStateException} when it has waited in vain. */
    Outcome run() {
        try {
            return experiment.run(contestant, scale);
        } catch (IOException | UncheckedIOException | RunFailure | IllegalStateException e) {
            return Outcome.failed(String.valueOf(e.getMessage()));
        }
    }

    @Override
    public String toString() {
        return experiment.name() + ", " + contestant.name();
    }
}
