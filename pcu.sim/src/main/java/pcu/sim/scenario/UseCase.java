package pcu.sim.scenario;

import java.time.Duration;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import pcu.sim.bts.CellSpec;
import pcu.sim.testbed.TestCell;
import pcu.sim.testbed.Testbed;

/**
 * Something that users do over IP, and the figures that one run of it gives.
 *
 * @param usesTcp whether the congestion control matters
 * @param length about how long it runs
 * @param script returns one measurement for each quantity
 */
public record UseCase(
        String name,
        List<Quantity> quantities,
        boolean usesTcp,
        Duration length,
        Consumer<CellSpec> cell,
        Function<Users, List<Measurement>> script) {

    /** One figure. Its goal holds for CUBIC without backhaul. */
    public record Quantity(String name, String title, Goal goal) {}

    /** Adds the cell to a testbed that has none, starts it, waits for the PCU and measures with the model of TCP. */
    public List<Measurement> run(Testbed bed, Duration backhaul, long seed) {
        Internet internet = Internet.modelled(bed, backhaul);
        TestCell added = bed.addCell(cell);
        bed.start();
        bed.awaitService();
        return script.apply(new Users(new Stage(bed, added, 1, Stage.Observer.NONE), internet, seed));
    }

    @Override
    public String toString() {
        return name;
    }
}
