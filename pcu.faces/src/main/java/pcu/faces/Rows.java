package pcu.faces;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import pcu.api.command.CommandException;
import pcu.api.command.Listing;
import pcu.api.runtime.RadioThread;

/** A snapshot of a listing. A cell is a number, a truth value, or else its string. */
public record Rows(List<String> columns, List<List<Object>> rows) {
    /** A snapshot of those of the listings that have this name. For any thread but the radio thread. */
    public static Rows of(String name, List<Listing> listings, RadioThread radio) {
        return listings.stream()
                .filter(listing -> listing.name().equals(name))
                .map(part -> new Rows(part.columns(), part.snapshot(radio)))
                .sorted(Comparator.comparing(Rows::isVerdicts))
                .reduce(Rows::join)
                .orElseThrow(() -> new CommandException("no running bundle has the listing '" + name + "'"));
    }

    /** In {@code status} the verdicts come last, below the links from which they follow. */
    private boolean isVerdicts() {
        return !rows.isEmpty() && cell(rows.get(0), "link").toString().startsWith("cell ");
    }

    /** The rows that pass a test. */
    public Rows where(Predicate<List<Object>> test) {
        return new Rows(columns, rows.stream().filter(test).toList());
    }

    /** Empty if the row lacks the column. */
    public Object cell(List<Object> row, String column) {
        int index = columns.indexOf(column);
        return index < 0 || index >= row.size() ? "" : Objects.requireNonNullElse(row.get(index), "");
    }

    /** The rows of both, under the columns of both. */
    public Rows join(Rows other) {
        List<String> all = Stream.concat(columns.stream(), other.columns.stream())
                .distinct()
                .toList();
        return new Rows(all, Stream.concat(under(all), other.under(all)).toList());
    }

    private Stream<List<Object>> under(List<String> wanted) {
        return rows.stream()
                .map(row -> wanted.stream().map(column -> cell(row, column)).toList());
    }

    /** Aligned columns below a heading; those that hold only numbers are aligned right. */
    public List<String> text() {
        List<StringBuilder> lines =
                Stream.generate(StringBuilder::new).limit(rows.size() + 1L).toList();
        for (String column : columns) {
            List<String> cells = Stream.concat(
                            Stream.of(column.toUpperCase(Locale.ROOT)),
                            rows.stream().map(row -> cell(row, column).toString()))
                    .map(Text::printable)
                    .toList();
            int width = cells.stream().mapToInt(String::length).max().orElseThrow();
            boolean numbers = rows.stream().allMatch(row -> cell(row, column) instanceof Number);
            for (int line = 0; line < cells.size(); line++) {
                String padding = " ".repeat(width - cells.get(line).length());
                lines.get(line)
                        .append(numbers ? padding + cells.get(line) : cells.get(line) + padding)
                        .append("  ");
            }
        }
        return lines.stream().map(line -> line.toString().stripTrailing()).toList();
    }

    /** A JSON array with one object on each line. */
    public List<String> json() {
        if (rows.isEmpty()) {
            return List.of("[]");
        }
        List<String> lines = new ArrayList<>(List.of("["));
        for (List<Object> row : rows) {
            lines.add(columns.stream()
                    .map(column -> jsonValue(column) + ": " + jsonValue(cell(row, column)))
                    .collect(Collectors.joining(", ", "  {", lines.size() < rows.size() ? "}," : "}")));
        }
        lines.add("]");
        return lines;
    }

    /** A cell as JSON. */
    public static String jsonValue(Object value) {
        if (value instanceof Number number) {
            return Double.isFinite(number.doubleValue()) ? number.toString() : "null";
        } else if (value instanceof Boolean) {
            return value.toString();
        }
        return '"' + Text.printable(value.toString().replace("\\", "\\\\").replace("\"", "\\\"")) + '"';
    }
}
