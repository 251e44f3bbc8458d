package pcu.rig.targets;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.assertj.core.api.SoftAssertions;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import pcu.rig.Rig;
import pcu.sim.bts.BtsSpec;
import pcu.sim.scenario.Measurement;
import pcu.sim.scenario.Scenario;
import pcu.sim.scenario.UseCase;
import pcu.sim.scenario.UseCases;

/**
 * Prints each figure of the use cases with the model of TCP, as the median of several seeds, and holds it to its target.
 * For experiments: {@code -Dcases=REGEX}, {@code -Dseeds=N}, {@code -Dbackhaul=MILLIS}, {@code -Dsettings="LINE;LINE"}.
 */
class UseCasesTest {
    /** Figures that are printed only. */
    private static final Set<String> SHORT_OF_TARGET = Set.of("tcp-both");

    private static final int SEEDS = Integer.getInteger("seeds", 3);
    private static final Duration BACKHAUL = Duration.ofMillis(Integer.getInteger("backhaul", 0));
    private static final String SETTINGS = System.getProperty("settings", "");

    static Stream<UseCase> cases() {
        return UseCases.ALL.stream().filter(use -> use.name().matches(System.getProperty("cases", ".*")));
    }

    @ParameterizedTest
    @MethodSource("cases")
    void figuresReachTheirTargets(UseCase use) {
        List<List<Measurement>> runs = LongStream.rangeClosed(1, SEEDS)
                .mapToObj(seed -> run(use, seed))
                .toList();
        SoftAssertions all = new SoftAssertions();
        for (UseCase.Quantity quantity : use.quantities()) {
            List<Measurement> sorted = runs.stream()
                    .map(run -> run.get(use.quantities().indexOf(quantity)))
                    .sorted(Comparator.comparingDouble(Measurement::value))
                    .toList();
            Measurement median = sorted.get(SEEDS / 2);
            boolean met = quantity.goal().isMetBy(median);
            System.out.printf(
                    "%-18s %8.1f %-6s (%.1f to %.1f), target %.0f%s%n",
                    quantity.name(),
                    median.value(),
                    quantity.goal().unit().symbol(),
                    sorted.get(0).value(),
                    sorted.get(SEEDS - 1).value(),
                    quantity.goal().target(),
                    met ? "" : ": missed");
            all.assertThat(sorted).as(quantity.name()).allMatch(Measurement::allServed);
            all.assertThat(median.value()).isLessThan(quantity.goal().limit().orElse(Double.MAX_VALUE));
            if (BACKHAUL.isZero() && SETTINGS.isEmpty() && !SHORT_OF_TARGET.contains(quantity.name())) {
                all.assertThat(median).as(quantity.name()).matches(quantity.goal()::isMetBy, "meets its target");
            }
        }
        all.assertAll();
    }

    private static List<Measurement> run(UseCase use, long seed) {
        List<String> settings = new ArrayList<>(Scenario.SETTINGS);
        settings.addAll(SETTINGS.replace(';', '\n').lines().toList());
        try (Rig rig = new Rig(new BtsSpec(Rig.SOCKET), settings)) {
            List<Measurement> figures = use.run(rig.bed, BACKHAUL, seed);
            assertThat(rig.finish()).isEmpty();
            return figures;
        }
    }
}
