package pcu.bench.measure;

import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import pcu.bench.process.Contestant;
import pcu.bench.process.Session;
import pcu.bench.report.Figure;
import pcu.bench.report.Row;
import pcu.sim.scenario.Measurement;
import pcu.sim.scenario.Scenario;
import pcu.sim.scenario.Scenarios;
import pcu.sim.scenario.Stage;

/** A scenario of LLC frames between phones and the simulated SGSN. */
record FrameExperiment(Scenario scenario) implements Experiment {
    @Override
    public String name() {
        return scenario.name();
    }

    @Override
    public String title() {
        return scenario.title();
    }

    @Override
    public String unit() {
        return scenario.goal().unit().symbol();
    }

    @Override
    public Duration length() {
        return scenario.length();
    }

    @Override
    public boolean isHeavy() {
        return scenario.loadsWholeBts();
    }

    @Override
    public Outcome run(Contestant contestant, double scale) throws IOException {
        boolean listings = scenario.equals(Scenarios.LISTINGS);
        if (listings && !contestant.isOurs()) {
            return Outcome.of(Figure.NONE);
        }
        try (Session session = new Session(contestant, scenario.cell())) {
            return listings ? measureListings(session, scale) : measure(session, contestant, scale);
        }
    }

    @Override
    public List<Row> rows(Outcome ours, Optional<Outcome> peer) {
        return Rows.of(scenario, ours, peer);
    }

    private Outcome measureListings(Session session, double scale) throws IOException {
        session.startPcu(ListingProbe.SETTINGS);
        Measurement unused = play(session, scale, Stage.Observer.NONE);
        return Outcome.of(Figure.of(ListingProbe.longestHoldMillis(session)));
    }

    private Outcome measure(Session session, Contestant contestant, double scale) throws IOException {
        CostProbe probe = new CostProbe(session);
        probe.timeStart(() -> session.startPcu(
                contestant.byDefault(contestant.isOurs() ? Scenario.SETTINGS : scenario.peerSettings())));
        Outcome outcome = Outcome.measure(session, () -> List.of(play(session, scale, probe)));
        return scenario.equals(Scenarios.COST)
                ? outcome.with(probe.cost(outcome.figure(0).value()))
                : outcome;
    }

    private Measurement play(Session session, double scale, Stage.Observer observer) {
        return scenario.script().apply(new Stage(session.bed(), session.cell(), scale, observer));
    }
}
