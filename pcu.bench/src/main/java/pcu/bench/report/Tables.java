package pcu.bench.report;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import pcu.bench.text.Table;
import pcu.bench.text.Text;

/** Lays figures out in tables. */
public final class Tables {
    /** Titles for the rows that stand below those of real traffic in the headline. */
    private static final Map<String, String> HEADLINES = Map.of(
            "download-start", "LLC frames without TCP: download, first 10 s with access",
            "upload", "LLC frames without TCP: upload",
            "ping", "Ping once a second",
            "memory", "Resident memory, with 64 PDCHs loaded");

    private Tables() {}

    public static String asText(Report report) {
        StringJoiner text = new StringJoiner("\n");
        report.sections()
                .forEach((section, rows) -> text.add(of(report, section, rows).asText()));
        report.notes().forEach(note -> text.add(Text.printable(note)));
        return text.add(report.method() + "\n").toString();
    }

    static Table of(Report report, Row.Section section, List<Row> rows) {
        if (section == Row.Section.VARIANTS) {
            return byVariant(report, rows);
        }
        boolean hasLimits = rows.stream().anyMatch(row -> row.limit().isPresent());
        List<String> heading =
                new ArrayList<>(List.of(section.title, "Unit", report.ours().name()));
        report.peer().ifPresent(peer -> heading.add(peer.name()));
        heading.addAll(hasLimits ? List.of("Limit", "Target", "Met") : List.of("Target", "Met"));
        Table table = new Table(heading);
        for (Row row : rows) {
            List<String> cells =
                    new ArrayList<>(List.of(row.title(), row.unit(), row.ours().toString()));
            report.peer()
                    .ifPresent(
                            peer -> cells.add(row.peer().map(Figure::toString).orElse("")));
            if (hasLimits) {
                cells.add(cell(row.limit()));
            }
            cells.add(cell(row.target()));
            cells.add(row.target().isEmpty() ? "" : row.missesTarget() ? "no" : "yes");
            table.add(cells);
        }
        return table;
    }

    /** The rows of real traffic and a few others, for a first page. */
    static Table headline(Report report) {
        List<String> heading = new ArrayList<>(List.of("Case", report.ours().name()));
        report.peer().ifPresent(peer -> heading.add(peer.name()));
        Table table = new Table(heading);
        report.sections().values().stream()
                .flatMap(List::stream)
                .filter(row -> row.section() == Row.Section.TRAFFIC || HEADLINES.containsKey(row.name()))
                .forEach(row -> table.add(Stream.concat(
                                Stream.of(HEADLINES.getOrDefault(row.name(), row.title())),
                                figures(row).map(figure -> figure.withUnit(row.unit())))
                        .toList()));
        return table;
    }

    /** One column for each variant, with the figures of both PCUs in a cell. */
    private static Table byVariant(Report report, List<Row> rows) {
        List<String> variants = rows.stream().map(Row::variant).distinct().toList();
        String order = report.ours().name()
                + report.peer().map(peer -> " / " + peer.name()).orElse("");
        Table table = new Table(
                Stream.concat(Stream.of(order, "Unit"), variants.stream()).toList());
        Map<String, List<String>> lines = new LinkedHashMap<>();
        for (Row row : rows) {
            List<String> cells = lines.computeIfAbsent(row.title(), title -> {
                List<String> empty = new ArrayList<>(List.of(title, row.unit()));
                empty.addAll(Collections.nCopies(variants.size(), ""));
                return empty;
            });
            cells.set(
                    2 + variants.indexOf(row.variant()),
                    figures(row).map(Figure::toString).collect(Collectors.joining(" / ")));
        }
        lines.values().forEach(table::add);
        return table;
    }

    private static Stream<Figure> figures(Row row) {
        return Stream.concat(Stream.of(row.ours()), row.peer().stream());
    }

    private static String cell(OptionalDouble value) {
        return value.isPresent() ? Text.figure(value.getAsDouble()) : "";
    }
}
