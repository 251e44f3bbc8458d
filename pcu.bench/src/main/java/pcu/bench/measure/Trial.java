package pcu.bench.measure;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import pcu.bench.process.Contestant;
import pcu.bench.process.RunFailure;
import pcu.bench.process.Session;
import pcu.bench.report.Figure;
import pcu.sim.scenario.Measurement;
import pcu.sim.scenario.Scenario;
import pcu.sim.scenario.Scenarios;
import pcu.sim.scenario.Stage;
import pcu.sim.testbed.Testbed;

/** One scenario against one PCU. */
final class Trial {
    /**
     * What came of it.
     *
     * @param faults the rules that the PCU broke
     * @param failure why there is no figure
     * @param heldShare how far the BTS's clock fell behind the wall clock
     */
    record Outcome(
            Figure figure, Optional<Cost> cost, List<String> faults, Optional<String> failure, double heldShare) {
        static Outcome failed(String why) {
            return new Outcome(Figure.NONE, Optional.empty(), List.of(), Optional.of(why), 0);
        }
    }

    private static final double BLOCK_NANOS = 20e6;

    final Scenario scenario;
    final Contestant contestant;
    private final double scale;

    Trial(Scenario scenario, Contestant contestant, double scale) {
        this.scenario = scenario;
        this.contestant = contestant;
        this.scale = scale;
    }

    Duration expectedLength() {
        return Duration.ofMillis(Math.round(scenario.length().toMillis() * scale));
    }

    /** Whether it needs the machine to itself. */
    boolean isHeavy() {
        return scenario.loadsWholeBts();
    }

    Outcome run() {
        boolean listings = scenario.equals(Scenarios.LISTINGS);
        if (listings && !contestant.isOurs()) {
            return new Outcome(Figure.NONE, Optional.empty(), List.of(), Optional.empty(), 0);
        }
        try (Session session = new Session(contestant, scenario.cell())) {
            return listings ? measureListings(session) : measure(session);
        } catch (IOException | UncheckedIOException | RunFailure e) {
            return Outcome.failed(String.valueOf(e.getMessage()));
        }
    }

    @Override
    public String toString() {
        return scenario + ", " + contestant.name();
    }

    private Outcome measureListings(Session session) throws IOException {
        session.startPcu(ListingProbe.SETTINGS);
        Measurement unused =
                scenario.script().apply(new Stage(session.bed(), session.cell(), scale, Stage.Observer.NONE));
        return new Outcome(
                Figure.of(ListingProbe.longestHoldMillis(session)), Optional.empty(), List.of(), Optional.empty(), 0);
    }

    private Outcome measure(Session session) throws IOException {
        Testbed bed = session.bed();
        CostProbe probe = new CostProbe(session);
        probe.timeStart(() -> session.startPcu(contestant.isOurs() ? Scenario.SETTINGS : scenario.peerSettings()));
        long startNanos = System.nanoTime();
        int firstBlock = bed.get(bed.bts()::frame).block();
        Measurement result = scenario.script().apply(new Stage(bed, session.cell(), scale, probe));
        int blocks = bed.get(bed.bts()::frame).block() - firstBlock;
        double held = 1 - (blocks + 1) * BLOCK_NANOS / (System.nanoTime() - startNanos);
        session.requireAlive();
        return new Outcome(
                new Figure(result.value(), result.served(), result.phones()),
                scenario.equals(Scenarios.COST) ? Optional.of(probe.cost(result.value())) : Optional.empty(),
                bed.faults(Set.of()),
                Optional.empty(),
                held);
    }
}
