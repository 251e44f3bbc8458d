package pcu.bench.measure;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import pcu.bench.process.Session;
import pcu.bench.report.Figure;
import pcu.sim.scenario.Measurement;
import pcu.sim.testbed.Testbed;

/**
 * What came of a trial.
 *
 * @param faults the rules that the PCU broke
 * @param failure why there is no figure
 * @param heldShare how far the BTS's clock fell behind the wall clock
 */
public record Outcome(
        List<Figure> figures, Optional<Cost> cost, List<String> faults, Optional<String> failure, double heldShare) {
    private static final double BLOCK_NANOS = 20e6;

    static Outcome of(Figure figure) {
        return new Outcome(List.of(figure), Optional.empty(), List.of(), Optional.empty(), 0);
    }

    static Outcome failed(String why) {
        return new Outcome(List.of(), Optional.empty(), List.of(), Optional.of(why), 0);
    }

    /** Runs a script against a PCU that is in service. */
    static Outcome measure(Session session, Supplier<List<Measurement>> script) throws IOException {
        Testbed bed = session.bed();
        long startNanos = System.nanoTime();
        int firstBlock = bed.get(bed.bts()::frame).block();
        List<Figure> figures = script.get().stream()
                .map(result -> new Figure(result.value(), result.served(), result.phones()))
                .toList();
        int blocks = bed.get(bed.bts()::frame).block() - firstBlock;
        double held = 1 - (blocks + 1) * BLOCK_NANOS / (System.nanoTime() - startNanos);
        session.requireAlive();
        return new Outcome(figures, Optional.empty(), bed.faults(Set.of()), Optional.empty(), held);
    }

    Outcome with(Cost taken) {
        return new Outcome(figures, Optional.of(taken), faults, failure, heldShare);
    }

    Figure figure(int index) {
        return index < figures.size() ? figures.get(index) : Figure.NONE;
    }
}
