package pcu.plugins.trial;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import pcu.plugins.trial.Figure.Verdict;

/**
 * What the pairs of turns have shown so far.
 *
 * @param estimates in the order of {@link Figure}
 */
public record Evidence(int pairs, List<Estimate> estimates) {
    static final Evidence NONE = new Evidence(0, Collections.nCopies(Figure.values().length, Estimate.NONE));

    Evidence with(Reading present, Reading candidate) {
        return new Evidence(
                pairs + 1,
                Stream.of(Figure.values())
                        .map(figure -> of(figure).with(figure.of(present), figure.of(candidate)))
                        .toList());
    }

    public Estimate of(Figure figure) {
        return estimates.get(figure.ordinal());
    }

    /** Whether the plug-ins were asked often enough for the figures to be theirs. */
    public boolean isTelling() {
        return of(Figure.CALL_TIME).pairs() >= Estimate.LEAST_PAIRS;
    }

    /** A grave loss that no grave gain makes up for. Only goodput makes up for goodput. */
    Optional<Figure> graveLoss() {
        List<Figure> gains = gravely(Verdict.BETTER).toList();
        return gravely(Verdict.WORSE)
                .filter(loss -> gains.stream().noneMatch(gain -> gain.isGoodput() || !loss.isGoodput()))
                .findFirst();
    }

    private Stream<Figure> gravely(Verdict verdict) {
        return Stream.of(Figure.values()).filter(figure -> figure.graveVerdict(of(figure)) == verdict);
    }
}
