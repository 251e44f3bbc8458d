package pcu.bench.measure;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import pcu.bench.report.Figure;
import pcu.bench.report.Row;
import pcu.sim.scenario.Goal;
import pcu.sim.scenario.Scenario;
import pcu.sim.scenario.Scenarios;

/** Sets the outcomes of one scenario beside each other and beside their targets. */
final class Rows {
    /** How much more than the peer our PCU may cost. */
    private static final double ALLOWANCE = 1.5;

    private static final double LATEST_MILLIS = 10;
    private static final double MOST_MEBIBYTES = 128;
    private static final double START_SECONDS = 0.8;

    private final Outcome ours;
    private final Optional<Outcome> peer;

    private Rows(Outcome ours, Optional<Outcome> peer) {
        this.ours = ours;
        this.peer = peer;
    }

    static List<Row> of(Scenario scenario, Outcome ours, Optional<Outcome> peer) {
        Rows rows = new Rows(ours, peer);
        return scenario.equals(Scenarios.COST) ? rows.cost(scenario) : List.of(rows.air(scenario));
    }

    private Row air(Scenario scenario) {
        Goal goal = scenario.goal();
        return new Row(
                goal.unit().higherIsBetter() ? Row.Section.GOODPUT : Row.Section.DELAY,
                scenario.name(),
                scenario.title(),
                goal.unit().symbol(),
                ours.figure(0),
                peer.map(outcome -> outcome.figure(0)),
                goal.limit(),
                OptionalDouble.of(goal.target()));
    }

    private List<Row> cost(Scenario scenario) {
        return List.of(
                air(scenario),
                relative("answer-median", "Answer time, median", "µs", Cost::medianMicros, ALLOWANCE),
                relative("answer-tail", "Answer time, 99.9th percentile", "µs", Cost::tailMicros, ALLOWANCE),
                absolute("answer-latest", "Slowest answer since the start", "ms", Cost::latestMillis, LATEST_MILLIS),
                relative("cpu", "CPU", "% of a core", Cost::cpuPercent, ALLOWANCE),
                relative("cpu-per-bit", "CPU for each delivered Mbit", "ms", Cost::cpuMillisPerMbit, 1),
                absolute("memory", "Resident memory, peak", "MiB", Cost::peakMebibytes, MOST_MEBIBYTES),
                absolute("start", "Time from start to service", "s", Cost::startSeconds, START_SECONDS));
    }

    private Row relative(String name, String title, String unit, ToDoubleFunction<Cost> part, double factor) {
        double target =
                peer.map(outcome -> figure(outcome, part).value() * factor).orElse(Double.NaN);
        return absolute(name, title, unit, part, target);
    }

    private Row absolute(String name, String title, String unit, ToDoubleFunction<Cost> part, double target) {
        return new Row(
                Row.Section.COST,
                name,
                title,
                unit,
                figure(ours, part),
                peer.map(outcome -> figure(outcome, part)),
                OptionalDouble.empty(),
                Double.isFinite(target) ? OptionalDouble.of(target) : OptionalDouble.empty());
    }

    private static Figure figure(Outcome outcome, ToDoubleFunction<Cost> part) {
        return outcome.cost().map(cost -> Figure.of(part.applyAsDouble(cost))).orElse(Figure.NONE);
    }
}
