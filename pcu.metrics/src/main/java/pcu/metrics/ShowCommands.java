package pcu.metrics;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import pcu.api.command.Command;
import pcu.api.command.Invocation;
import pcu.api.command.Listing;
import pcu.api.command.Node;
import pcu.api.metrics.MetricSink;
import pcu.api.runtime.Slices;

/** The commands that show counters, in OsmoPCU's layout, and Gogo's listing. */
final class ShowCommands {
    private static final int METRICS_IN_A_SLICE = 128;

    private final Sources sources;
    private final Rates rates;

    ShowCommands(Sources sources, Rates rates) {
        this.sources = sources;
        this.rates = rates;
    }

    List<Command> commands() {
        return List.of(
                show(
                        "show bts statistics",
                        "Show the counters of each cell",
                        call -> MetricSink.Level.GLOBAL,
                        ShowCommands::cells),
                show(
                        "show stats [skip-zero]",
                        "Show all counters and gauges",
                        call -> MetricSink.Level.SUBSCRIBER,
                        (call, snapshot) -> stats(snapshot, call.count() > 0)),
                show(
                        "show stats level (global|peer|subscriber) [skip-zero]",
                        "Show the counters and gauges up to this level of detail",
                        call -> ReporterSettings.level(call.word(0)),
                        (call, snapshot) -> stats(snapshot, call.count() > 1)),
                show(
                        "show rate-counters [skip-zero]",
                        "Show all counters by name",
                        call -> MetricSink.Level.SUBSCRIBER,
                        ShowCommands::counters));
    }

    /** The radio thread takes the snapshot, and the caller's thread lays it out. */
    private Command show(
            String syntax,
            String help,
            Function<Invocation, MetricSink.Level> detail,
            BiFunction<Invocation, Snapshot, List<String>> layout) {
        return Command.of(Node.VIEW, syntax, help, call -> {
            MetricSink.Level level = detail.apply(call);
            if (level == MetricSink.Level.SUBSCRIBER) {
                rates.watchSubscribers();
            }
            Snapshot snapshot = new Snapshot(level, Snapshot.ALL_GROUPS, rates);
            call.finishLater(sources.report(snapshot), () -> layout.apply(call, snapshot));
        });
    }

    Listing listing() {
        return Listing.sliced("counters", "Counters and gauges", List.of("group", "index", "name", "value"), rows -> {
            Snapshot snapshot = new Snapshot(MetricSink.Level.SUBSCRIBER, Snapshot.ALL_GROUPS, rates);
            return sources.report(snapshot).then(new Slices() {
                private int done;

                @Override
                public boolean next() {
                    for (int copied = 0;
                            copied < METRICS_IN_A_SLICE
                                    && done < snapshot.groups().size();
                            done++) {
                        copied += copy(snapshot.groups().get(done), rows);
                    }
                    return done < snapshot.groups().size();
                }
            });
        });
    }

    private static int copy(Group group, Consumer<List<Object>> rows) {
        for (Metric metric : group.metrics()) {
            if (metric.kind() != Metric.Kind.HISTOGRAM) {
                rows.accept(List.of(group.name(), group.index(), metric.name(), metric.value()));
            }
        }
        return group.metrics().size();
    }

    private static List<String> stats(Snapshot snapshot, boolean skipZero) {
        List<String> out = new ArrayList<>(List.of("Ungrouped counters:"));
        Function<Group, String> title =
                group -> group.description() + " (" + group.index() + ")" + group.named("('", "')") + ":";
        print(out, snapshot, title, metric -> metric.kind() == Metric.Kind.COUNTER, skipZero, ShowCommands::labelled);
        print(out, snapshot, title, metric -> metric.kind() != Metric.Kind.COUNTER, skipZero, item -> {
            return item.kind() == Metric.Kind.GAUGE
                    ? " " + item.description() + ": " + pad(item.value(), 8) + " "
                    : " " + item.description() + ", mean: " + pad(item.value() / Math.max(1, item.count()) / 1000, 8)
                            + " us";
        });
        return noteLimit(out, snapshot);
    }

    private static List<String> cells(Invocation call, Snapshot snapshot) {
        List<String> out = new ArrayList<>();
        for (Group group : snapshot.groups()) {
            if (group.name().equals("bts")) {
                out.add("BTS" + group.index() + ":");
                out.add(" " + group.description() + ":");
                group.metrics().stream()
                        .filter(metric -> metric.kind() == Metric.Kind.COUNTER)
                        .forEach(counter -> out.add(" " + labelled(counter)));
            }
        }
        return out;
    }

    private static String labelled(Metric counter) {
        return " " + counter.description() + ": " + pad(counter.value(), 8) + " " + counter.rises();
    }

    private static List<String> counters(Invocation call, Snapshot snapshot) {
        List<String> out = new ArrayList<>();
        Function<Group, String> title =
                group -> group.description() + " " + group.index() + group.named(" (", ")") + ":";
        print(
                out,
                snapshot,
                title,
                metric -> metric.kind() == Metric.Kind.COUNTER,
                call.count() > 0,
                counter -> pad(counter.name(), 25) + ": " + pad(counter.value(), 10) + " " + counter.rises() + " "
                        + counter.description());
        return noteLimit(out, snapshot);
    }

    private static void print(
            List<String> out,
            Snapshot snapshot,
            Function<Group, String> title,
            Predicate<Metric> kind,
            boolean skipZero,
            Function<Metric, String> line) {
        for (Group group : snapshot.groups()) {
            List<Metric> metrics = group.metrics().stream().filter(kind).toList();
            if (!metrics.isEmpty()) {
                out.add(title.apply(group));
            }
            for (Metric metric : metrics) {
                if (!skipZero || metric.value() != 0) {
                    out.add(line.apply(metric));
                }
            }
        }
    }

    private static List<String> noteLimit(List<String> out, Snapshot snapshot) {
        if (snapshot.groupsLeftOut() > 0) {
            out.add("% " + snapshot.groupsLeftOut() + " more groups of phones and TBFs are not shown");
        }
        return out;
    }

    private static String pad(Object value, int width) {
        String text = value.toString();
        return " ".repeat(Math.max(0, width - text.length())) + text;
    }
}
