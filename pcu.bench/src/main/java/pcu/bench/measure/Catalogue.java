package pcu.bench.measure;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import pcu.bench.text.Table;
import pcu.sim.scenario.Scenarios;
import pcu.sim.scenario.UseCase;
import pcu.sim.scenario.UseCases;

/** The experiments by name, and in groups. */
public final class Catalogue {
    /** Those that need neither root nor other programs. */
    public static final List<Experiment> FRAMES =
            Scenarios.ALL.stream().<Experiment>map(FrameExperiment::new).toList();

    private static final List<Experiment> TRAFFIC = traffic(true);
    private static final List<Experiment> VARIANTS = traffic(false);

    public static final List<Experiment> USUAL =
            Stream.concat(TRAFFIC.stream(), FRAMES.stream()).toList();

    private Catalogue() {}

    /** The experiment or the group of this name. */
    public static Optional<List<Experiment>> named(String name) {
        return switch (name) {
            case "traffic" -> Optional.of(TRAFFIC);
            case "variants" -> Optional.of(VARIANTS);
            case "frames" -> Optional.of(FRAMES);
            case "light" ->
                Optional.of(FRAMES.stream().filter(each -> !each.isHeavy()).toList());
            default ->
                Stream.concat(USUAL.stream(), VARIANTS.stream())
                        .filter(each -> each.name().equals(name))
                        .findFirst()
                        .map(List::of);
        };
    }

    public static String asText() {
        Table table = new Table(List.of("Scenario", "Seconds", "What it measures"));
        USUAL.forEach(each ->
                table.add(List.of(each.name(), Long.toString(each.length().toSeconds()), each.title())));
        return table.asText() + """

                Groups:
                traffic   The first nine: the kernel's TCP with CUBIC through osmo-sgsn and osmo-ggsn. Needs root.
                variants  Those with BBR, and with backhaul: NAME/bbr, NAME/40ms, NAME/bbr/300ms and so on.
                frames    The others: LLC frames from the simulated SGSN.
                light     Those of frames that can run side by side.
                """;
    }

    private static List<Experiment> traffic(boolean plain) {
        List<Experiment> chosen = new ArrayList<>();
        for (String congestionControl : List.of(TrafficExperiment.CUBIC, "bbr")) {
            for (int backhaulMillis : List.of(0, 40, 300)) {
                for (UseCase use : UseCases.ALL) {
                    TrafficExperiment each = new TrafficExperiment(use, congestionControl, backhaulMillis);
                    if (each.isPlain() == plain
                            && (use.usesTcp() || congestionControl.equals(TrafficExperiment.CUBIC))) {
                        chosen.add(each);
                    }
                }
            }
        }
        return List.copyOf(chosen);
    }
}
