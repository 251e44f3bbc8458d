package pcu.bench.report;

import com.google.gson.Gson;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import pcu.bench.process.RunFailure;

/** The results of an earlier run, of which a later one renews some. */
public final class Earlier {
    private final Map<String, Row> rows = new LinkedHashMap<>();
    private final List<String> notes = new ArrayList<>();

    /** Reads what {@link Json} wrote, and refuses results that could not stand in one table with the coming ones. */
    public Earlier(Path file, Machine machine, double scale, Optional<String> peer) throws IOException {
        String text = Files.readString(file);
        boolean alike;
        try {
            JsonObject root = JsonParser.parseString(text).getAsJsonObject();
            root.getAsJsonArray("results").forEach(result -> add(row(result.getAsJsonObject())));
            root.getAsJsonArray("notes").forEach(note -> notes.add(note.getAsString()));
            Machine then = new Gson().fromJson(root.get("machine"), Machine.class);
            alike = then.processor().equals(machine.processor())
                    && then.cores() == machine.cores()
                    && root.get("scale").getAsDouble() == scale
                    && member(root, "peer")
                            .map(program ->
                                    program.getAsJsonObject().get("name").getAsString())
                            .equals(peer);
        } catch (RuntimeException e) {
            throw new RunFailure(file + " does not hold the results of a benchmark", e);
        }
        if (!alike) {
            throw new RunFailure(file + " was measured on another processor, at another scale or against another peer");
        }
    }

    /** The later report, with the earlier rows and notes of all but these experiments. */
    public Report renewedBy(Report later, List<String> experiments) {
        later.rows().forEach(this::add);
        Stream<String> kept =
                notes.stream().filter(note -> experiments.stream().noneMatch(name -> note.startsWith(name + ", ")));
        return new Report(
                later.machine(),
                later.scale(),
                later.ours(),
                later.peer(),
                List.copyOf(rows.values()),
                Stream.concat(kept, later.notes().stream()).toList(),
                later.failed());
    }

    private void add(Row row) {
        rows.put(row.name(), row);
    }

    private static Row row(JsonObject result) {
        return new Row(
                Row.Section.valueOf(result.get("section").getAsString().toUpperCase(Locale.ROOT)),
                result.get("name").getAsString(),
                result.get("title").getAsString(),
                result.get("unit").getAsString(),
                figure(result.get("ours")),
                member(result, "peer").map(Earlier::figure),
                number(result, "limit"),
                number(result, "target"));
    }

    private static Figure figure(JsonElement element) {
        JsonObject figure = element.getAsJsonObject();
        return new Figure(
                number(figure, "value").orElse(Double.NaN),
                (int) number(figure, "served").orElse(0),
                (int) number(figure, "phones").orElse(0));
    }

    private static OptionalDouble number(JsonObject object, String key) {
        return member(object, key).stream()
                .mapToDouble(JsonElement::getAsDouble)
                .findFirst();
    }

    private static Optional<JsonElement> member(JsonObject object, String key) {
        return Optional.of(object.get(key)).filter(value -> !value.isJsonNull());
    }
}
