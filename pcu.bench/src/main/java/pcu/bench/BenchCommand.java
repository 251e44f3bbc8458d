package pcu.bench;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.apache.commons.cli.Options;
import pcu.bench.compare.Case;
import pcu.bench.compare.Comparison;
import pcu.bench.measure.Benchmark;
import pcu.bench.measure.Catalogue;
import pcu.bench.measure.Experiment;
import pcu.bench.net.CoreNetwork;
import pcu.bench.process.Contestant;
import pcu.bench.process.RunFailure;
import pcu.bench.report.BarChart;
import pcu.bench.report.Earlier;
import pcu.bench.report.Json;
import pcu.bench.report.Machine;
import pcu.bench.report.Outputs;
import pcu.bench.report.Page;
import pcu.bench.report.Report;
import pcu.bench.report.Tables;
import pcu.bench.text.Screen;

final class BenchCommand implements Tool {
    private static final int MAX_JOBS = 32;
    private static final double MIN_SCALE = 0.01;
    private static final double MAX_SCALE = 100;
    private static final int MAX_SEEDS = 100;
    private static final List<String> REAL_TIME_FLAGS =
            List.of("against", "scale", "jobs", "json", "charts", "page", "keep");
    private static final Path STANDARD_OUTPUT = Path.of("-");

    @Override
    public String usage() {
        return """
                Usage: pcu bench [-h] [--list] [--against=PROGRAM] [--charts=DIR] [--jobs=N]
                                 [--json=FILE [--keep]] [--page=FILE]... [--scale=FACTOR]
                                 [-c FILE] [SCENARIO...]
                       pcu bench --plugin=JAR... [--list] [--seeds=N] [-c FILE] [SCENARIO...]
                Measures goodput, delay and cost in real time, against a simulated BTS and
                phones, and a simulated SGSN or the real osmo-sgsn and osmo-ggsn.
                Figures go to standard output and progress to standard error. Exits with 1 if a
                run fails or this PCU breaks a rule; a missed target is only marked.
                      [SCENARIO...]       The scenarios or groups to run (default: frames, and
                                            traffic if this machine can).
                      --list              List the scenarios and exit.
                  -c, --config-file=FILE  Use this configuration, but for its BTS socket and
                                            VTY address. The file is only read.
                      --plugin=JAR        Instead, run each plug-in of this bundle beside the
                                            shipped one, on virtual time with the same seeds.
                                            Repeat it for the bundles that it needs.
                      --seeds=N           Runs of each scenario, 1 to 100 (default: 3).
                      --against=PROGRAM   Also measure osmo-pcu, by name or path.
                      --scale=FACTOR      Stretch every run, 0.01 to 100 (default: 1).
                      --jobs=N            Runs side by side, 1 to 32 (default: 4). Those with
                                            64 PDCHs always run alone.
                      --json=FILE         Write JSON; with -, in place of the tables.
                      --keep              Keep the rows of that file that are not measured now,
                                            also in the charts and pages.
                      --charts=DIR        Write SVG charts into this folder.
                      --page=FILE         Renew the marked figures of a Markdown page.
                  -h, --help              Print this text and exit.
                """;
    }

    @Override
    public Options options() {
        Options options = new Options().addOption(null, "list", false, null).addOption(null, "keep", false, null);
        List.of("against", "scale", "jobs", "json", "charts", "page", "plugin", "seeds")
                .forEach(flag -> options.addOption(null, flag, true, null));
        return options.addOption("c", "config-file", true, null);
    }

    @Override
    public int run(Flags flags, PrintWriter out) throws IOException {
        if (flags.has("plugin")) {
            return compare(flags, out);
        }
        if (flags.has("seeds")) {
            throw new Flags.Misuse("--seeds needs --plugin");
        }
        if (flags.has("list")) {
            out.print(Catalogue.asText());
            return 0;
        }
        List<Experiment> named = named(flags.operands());
        double scale = flags.number("scale", Double::valueOf, "a double").orElse(1.0);
        if (!(scale >= MIN_SCALE && scale <= MAX_SCALE)) {
            throw new Flags.Misuse("--scale takes 0.01 to 100, not " + scale);
        }
        int jobs = flags.integer("jobs", 4, 1, MAX_JOBS);
        Optional<Path> json = flags.path("json");
        Optional<Path> charts = flags.path("charts");
        List<Path> pages = flags.paths("page");

        // Whatever would fail after minutes of measuring fails now.
        json.filter(file -> !file.equals(STANDARD_OUTPUT)).ifPresent(Outputs::requireWritableFile);
        charts.ifPresent(Outputs::requireWritableFolder);
        for (Path page : pages) {
            Page.requireMarks(page);
        }
        Optional<Contestant> peer = flags.text("against").map(Contestant::peer);
        Optional<Earlier> earlier = Optional.empty();
        if (flags.has("keep")) {
            Path file = json.filter(Files::isRegularFile)
                    .orElseThrow(() -> new Flags.Misuse("--keep needs --json with a file that exists"));
            earlier = Optional.of(new Earlier(file, Machine.current(), scale, peer.map(Contestant::name)));
        }
        Screen screen = Screen.onStandardError();
        List<Experiment> experiments = runnable(named, screen);

        Contestant ours = Tool.configuredPcu(flags, List.of(), screen);
        Report measured =
                new Benchmark(ours, peer.map(other -> other.with(ours.file())), scale, jobs).run(experiments, screen);
        boolean jsonInPlace = json.equals(Optional.of(STANDARD_OUTPUT));
        out.print(jsonInPlace ? Json.of(measured) : Tables.asText(measured));
        out.flush();
        List<String> names = experiments.stream().map(Experiment::name).toList();
        Report report = earlier.map(kept -> kept.renewedBy(measured, names)).orElse(measured);
        if (json.isPresent() && !jsonInPlace) {
            Outputs.write(json.get(), Json.of(report));
        }
        if (charts.isPresent()) {
            BarChart.writeAll(report, charts.get());
        }
        for (Path page : pages) {
            Page.renew(page, report);
        }
        return report.failed() ? 1 : 0;
    }

    private static int compare(Flags flags, PrintWriter out) throws IOException {
        REAL_TIME_FLAGS.stream().filter(flags::has).forEach(flag -> {
            throw new Flags.Misuse("--" + flag + " does not go with --plugin");
        });
        if (flags.has("list")) {
            out.print(Comparison.catalogue());
            return 0;
        }
        List<Case> named = flags.operands().stream()
                .distinct()
                .map(name -> Case.named(name)
                        .orElseThrow(
                                () -> new Flags.Misuse("no scenario on virtual time is named '" + name + "'; there are "
                                        + Case.ALL.stream().map(Case::name).toList())))
                .toList();
        int seeds = flags.integer("seeds", 3, 1, MAX_SEEDS);
        List<Path> jars = flags.paths("plugin");
        Comparison.requireBundles(jars);
        Screen screen = Screen.onStandardError();
        return new Comparison(Tool.configuredPcu(flags, jars, screen), jars, named, seeds).run(out, screen) ? 0 : 1;
    }

    private static List<Experiment> named(List<String> names) {
        return names.stream()
                .flatMap(name -> Catalogue.named(name)
                        .orElseThrow(() -> new Flags.Misuse("no scenario is named '" + name + "'; there are "
                                + Catalogue.USUAL.stream().map(Experiment::name).toList()))
                        .stream())
                .distinct()
                .toList();
    }

    /** What was asked for by name must be able to run. */
    private static List<Experiment> runnable(List<Experiment> named, Screen screen) {
        if (!named.isEmpty()) {
            if (!Catalogue.FRAMES.containsAll(named)) {
                CoreNetwork.requirePrerequisites();
            }
            return named;
        }
        try {
            CoreNetwork.requirePrerequisites();
            return Catalogue.USUAL;
        } catch (RunFailure lack) {
            screen.println("The rows of real traffic are left out: " + lack.getMessage());
            return Catalogue.FRAMES;
        }
    }
}
