package pcu.bench.measure;

import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import pcu.bench.net.CoreNetwork;
import pcu.bench.net.IpCommand;
import pcu.bench.net.Namespace;
import pcu.bench.process.Contestant;
import pcu.bench.process.Session;
import pcu.bench.report.Row;
import pcu.sim.scenario.Goal;
import pcu.sim.scenario.Scenario;
import pcu.sim.scenario.Stage;
import pcu.sim.scenario.UseCase;
import pcu.sim.scenario.Users;

/** A use case with the kernel's TCP through the real SGSN and GGSN, in a network namespace of its own. */
record TrafficExperiment(UseCase use, String congestionControl, int backhaulMillis) implements Experiment {
    static final String CUBIC = "cubic";

    private static final long SEED = 1;

    /** Whether this is the setting for which the targets hold. */
    boolean isPlain() {
        return variant().isEmpty();
    }

    @Override
    public String name() {
        return use.name() + variant();
    }

    @Override
    public String title() {
        return use.quantities().get(0).title();
    }

    @Override
    public String unit() {
        return use.quantities().get(0).goal().unit().symbol();
    }

    @Override
    public Duration length() {
        return use.length();
    }

    @Override
    public boolean isHeavy() {
        return false;
    }

    @Override
    public Outcome run(Contestant contestant, double scale) throws IOException {
        try (Namespace namespace = Namespace.create()) {
            return namespace.call(() -> measure(contestant, scale));
        }
    }

    @Override
    public List<Row> rows(Outcome ours, Optional<Outcome> peer) {
        return IntStream.range(0, use.quantities().size())
                .mapToObj(index -> row(index, ours, peer))
                .toList();
    }

    private Outcome measure(Contestant contestant, double scale) throws IOException {
        IpCommand.run("link set lo up");
        try (Session session = new Session(contestant, Optional.of(CoreNetwork.GB), use.cell());
                CoreNetwork core = new CoreNetwork(session, congestionControl, Duration.ofMillis(backhaulMillis))) {
            session.startPcu(contestant.byDefault(Scenario.SETTINGS), core::isServing);
            Stage stage = new Stage(session.bed(), session.cell(), scale, Stage.Observer.NONE);
            return Outcome.measure(session, () -> use.script().apply(new Users(stage, core, SEED)));
        }
    }

    private Row row(int index, Outcome ours, Optional<Outcome> peer) {
        UseCase.Quantity quantity = use.quantities().get(index);
        Goal goal = quantity.goal();
        return new Row(
                isPlain() ? Row.Section.TRAFFIC : Row.Section.VARIANTS,
                quantity.name() + variant(),
                quantity.title(),
                goal.unit().symbol(),
                ours.figure(index),
                peer.map(outcome -> outcome.figure(index)),
                goal.limit(),
                isPlain() ? OptionalDouble.of(goal.target()) : OptionalDouble.empty());
    }

    private String variant() {
        return (congestionControl.equals(CUBIC) ? "" : "/" + congestionControl)
                + (backhaulMillis == 0 ? "" : "/" + backhaulMillis + "ms");
    }
}
