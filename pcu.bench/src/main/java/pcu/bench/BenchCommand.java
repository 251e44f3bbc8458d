package pcu.bench;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.apache.commons.cli.Options;
import pcu.bench.measure.Benchmark;
import pcu.bench.process.Contestant;
import pcu.bench.report.BarChart;
import pcu.bench.report.Json;
import pcu.bench.report.Outputs;
import pcu.bench.report.Page;
import pcu.bench.report.Report;
import pcu.bench.report.Tables;
import pcu.bench.text.Screen;
import pcu.sim.scenario.Scenario;
import pcu.sim.scenario.Scenarios;

final class BenchCommand implements Tool {
    private static final int MAX_JOBS = 16;
    private static final double MIN_SCALE = 0.01;
    private static final double MAX_SCALE = 100;
    private static final Path STANDARD_OUTPUT = Path.of("-");

    @Override
    public String usage() {
        return """
                Usage: pcu bench [-h] [--list] [--against=PROGRAM] [--charts=DIR] [--jobs=N]
                                 [--json=FILE] [--page=FILE] [--scale=FACTOR] [SCENARIO...]
                Measures goodput, delay and cost in real time, against a simulated BTS, phones
                and SGSN.
                Figures go to standard output and progress to standard error. Exits with 1 if a
                run fails or this PCU breaks a rule; a missed target is only marked.
                      [SCENARIO...]       The scenarios to run (default: all).
                      --list              List the scenarios and exit.
                      --against=PROGRAM   Also measure osmo-pcu, by name or path.
                      --scale=FACTOR      Stretch every run, 0.01 to 100 (default: 1).
                      --jobs=N            Runs side by side, 1 to 16 (default: 4). Those with
                                            64 PDCHs always run alone.
                      --json=FILE         Write JSON; with -, in place of the tables.
                      --charts=DIR        Write SVG charts into this folder.
                      --page=FILE         Renew the marked figures of a Markdown page.
                  -h, --help              Print this text and exit.
                """;
    }

    @Override
    public Options options() {
        Options options = new Options().addOption(null, "list", false, null);
        List.of("against", "scale", "jobs", "json", "charts", "page")
                .forEach(flag -> options.addOption(null, flag, true, null));
        return options;
    }

    @Override
    public int run(Flags flags, PrintWriter out) throws IOException {
        if (flags.has("list")) {
            out.print(Tables.catalogue(Scenarios.ALL).asText());
            return 0;
        }
        List<Scenario> scenarios = chosen(flags.operands());
        double scale = flags.number("scale", Double::valueOf, "a double").orElse(1.0);
        if (!(scale >= MIN_SCALE && scale <= MAX_SCALE)) {
            throw new Flags.Misuse("--scale takes 0.01 to 100, not " + scale);
        }
        int jobs = flags.integer("jobs", 4, 1, MAX_JOBS);
        Optional<Path> json = flags.path("json");
        Optional<Path> charts = flags.path("charts");
        Optional<Path> page = flags.path("page");

        // Whatever would fail after minutes of measuring fails now.
        json.filter(file -> !file.equals(STANDARD_OUTPUT)).ifPresent(Outputs::requireWritableFile);
        charts.ifPresent(Outputs::requireWritableFolder);
        if (page.isPresent()) {
            Page.requireMarks(page.get());
        }

        Benchmark benchmark =
                new Benchmark(Contestant.ours(), flags.text("against").map(Contestant::peer), scale, jobs);
        Report report = benchmark.run(scenarios, Screen.onStandardError());
        boolean jsonInPlace = json.equals(Optional.of(STANDARD_OUTPUT));
        out.print(jsonInPlace ? Json.of(report) : Tables.asText(report));
        out.flush();
        if (json.isPresent() && !jsonInPlace) {
            Outputs.write(json.get(), Json.of(report));
        }
        if (charts.isPresent()) {
            BarChart.writeAll(report, charts.get());
        }
        if (page.isPresent()) {
            Page.renew(page.get(), report);
        }
        return report.failed() ? 1 : 0;
    }

    private static List<Scenario> chosen(List<String> names) {
        if (names.isEmpty()) {
            return Scenarios.ALL;
        }
        return names.stream()
                .distinct()
                .map(name -> Scenarios.named(name)
                        .orElseThrow(() ->
                                new Flags.Misuse("no scenario is named '" + name + "'; there are " + Scenarios.ALL)))
                .toList();
    }
}
