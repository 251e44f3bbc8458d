package pcu.bench.compare;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import pcu.sim.scenario.Goal;
import pcu.sim.scenario.Measurement;
import pcu.sim.scenario.Scenario;
import pcu.sim.scenario.Scenarios;
import pcu.sim.scenario.UseCase;
import pcu.sim.scenario.UseCases;
import pcu.sim.testbed.Testbed;

/**
 * A scenario as a comparison runs it.
 *
 * @param takesSeed false if every run of it is the same
 */
public record Case(String name, List<Figure> figures, boolean takesSeed, Script script) {
    record Figure(String title, Goal.Unit unit) {}

    interface Script {
        /** Plays on a testbed that has no cell yet, and gives one measurement for each figure. */
        List<Measurement> play(Testbed bed, long seed);
    }

    public static final List<Case> ALL = Stream.of(
                    UseCases.ALL.stream().map(Case::of), Scenarios.AIR.stream().map(Case::of), Loads.all().stream())
            .flatMap(cases -> cases)
            .toList();

    public static Optional<Case> named(String name) {
        return ALL.stream().filter(each -> each.name.equals(name)).findFirst();
    }

    private static Case of(Scenario scenario) {
        Figure figure = new Figure(scenario.title(), scenario.goal().unit());
        return new Case(scenario.name(), List.of(figure), false, (bed, seed) -> List.of(scenario.run(bed)));
    }

    private static Case of(UseCase use) {
        List<Figure> figures = use.quantities().stream()
                .map(quantity -> new Figure(quantity.title(), quantity.goal().unit()))
                .toList();
        return new Case(use.name(), figures, true, (bed, seed) -> use.run(bed, Duration.ZERO, seed));
    }
}
