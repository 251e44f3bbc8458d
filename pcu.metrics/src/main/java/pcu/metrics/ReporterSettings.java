package pcu.metrics;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import pcu.api.command.CommandException;
import pcu.api.command.Invocation;
import pcu.api.command.Node;
import pcu.api.command.Setting;
import pcu.api.metrics.MetricSink;
import pcu.faces.HttpListener;

/** The {@code stats} commands of the configuration. */
final class ReporterSettings {
    private static final int MOST_REPORTERS = 8;
    private static final int LONGEST_PREFIX = 128;
    private static final int PROMETHEUS_PORT = 9240;
    private static final String ADDRESS = "(A.B.C.D|X:X::X:X)";

    /** Where Prometheus can fetch the metrics. */
    final Setting<Integer> interval = new Setting<Integer>(
                    Node.CONFIG, 5, "5", seconds -> List.of("stats interval " + seconds))
            .form(
                    "stats interval <0-65535>",
                    "Report every so many seconds; 0 reports only on `stats report`",
                    (old, call) -> call.number(0));

    final Setting<List<Reporter>> reporters = new Setting<>(
            Node.CONFIG,
            List.of(),
            "none",
            all -> all.stream().flatMap(one -> one.saved().stream()).toList());

    final Setting<Optional<HttpListener.Endpoint>> prometheus =
            HttpListener.setting("stats prometheus", "/metrics", PROMETHEUS_PORT);

    ReporterSettings() {
        section("statsd", "a StatsD server");
        section("log", "the log, as category lstats at level info");
        option("remote-ip", ADDRESS, "Set the address of the StatsD server");
        option("remote-port", "<1-65535>", "Set the port of the StatsD server");
        option("local-ip", ADDRESS, "Send from this address");
        unset("local-ip", "Let the system choose the address");
        option("mtu", "<100-65535>", "Fill IP packets up to this size");
        unset("mtu", "Send each metric in a packet of its own");
        option("prefix", "PREFIX", "Put this before each name");
        unset("prefix", "Put nothing before the names");
        option("level", "(global|peer|subscriber)", "Report the groups up to this level of detail");
        option("flush-period", "<0-65535>", "Send unchanged metrics too in every so many reports; 0 only in the first");
        change("enable", "Start reporting", (old, call) -> new Reporter(old.header(), old.options(), true));
        change("disable", "Stop reporting", (old, call) -> new Reporter(old.header(), old.options(), false));
    }

    static MetricSink.Level level(String keyword) {
        return MetricSink.Level.valueOf(keyword.toUpperCase(Locale.ROOT));
    }

    private void section(String type, String where) {
        String keywords = "stats reporter " + type;
        Function<Invocation, String> header = call -> call.count() > 0 ? keywords + " " + call.word(0) : keywords;
        reporters.form(keywords + " [NAME] /", "Report to " + where, (old, call) -> {
            if (old.stream().anyMatch(reporter -> reporter.header().equals(header.apply(call)))) {
                return old;
            }
            if (old.size() == MOST_REPORTERS) {
                throw new CommandException("there can be at most " + MOST_REPORTERS + " reporters");
            }
            return Stream.concat(old.stream(), Stream.of(Reporter.of(header.apply(call))))
                    .toList();
        });
        reporters.form("no " + keywords + " [NAME]", "Remove this reporter", (old, call) -> {
            Reporter removed = find(old, header.apply(call));
            return old.stream().filter(reporter -> !reporter.equals(removed)).toList();
        });
    }

    private void option(String keyword, String argument, String help) {
        change(keyword + " " + argument, help, (old, call) -> {
            if (!old.isStatsd() && keyword.matches("remote-.*|local-ip|mtu")) {
                throw new CommandException("Unable to set " + keyword + ": only a StatsD reporter has it");
            }
            if (call.word(1).length() > LONGEST_PREFIX) {
                throw new CommandException("a prefix has at most " + LONGEST_PREFIX + " characters");
            }
            return old.with(keyword, call.word(1));
        });
    }

    private void unset(String keyword, String help) {
        change("no " + keyword, help, (old, call) -> old.with(keyword, ""));
    }

    private void change(String syntax, String help, Setting.Parser<Reporter> parser) {
        reporters.form("stats / " + syntax, help, (old, call) -> {
            Reporter target = find(old, call.word(0));
            Reporter changed = parser.parse(target, call);
            return old.stream()
                    .map(reporter -> reporter.equals(target) ? changed : reporter)
                    .toList();
        });
    }

    private static Reporter find(List<Reporter> reporters, String header) {
        return reporters.stream()
                .filter(reporter -> reporter.header().equals(header))
                .findFirst()
                .orElseThrow(() -> new CommandException("there is no '" + header + "'"));
    }
}
