package pcu.launcher.doctor;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The verdicts and findings of one examination. */
public final class Report {
    /** What to ask Gogo for. */
    public static final String QUESTION = "pcu:verdicts --json; pcu:findings --json";

    private static final int WIDTH = 80;
    private static final String INDENT = " ".repeat(10);

    private record Verdict(String cell, String verdict, String cause) {}

    private final List<Verdict> verdicts = new ArrayList<>();
    private final List<Note> notes = new ArrayList<>();

    public void add(Note note) {
        notes.add(note);
    }

    /** Takes Gogo's answer to {@link #QUESTION}. */
    public void addAnswer(String answer) {
        for (String line : answer.lines().toList()) {
            Map<String, String> row = Json.members(line);
            UnaryOperator<String> of = name -> row.getOrDefault(name, "");
            if (row.containsKey("verdict")) {
                verdicts.add(new Verdict(of.apply("cell"), of.apply("verdict"), of.apply("cause")));
            } else if (row.containsKey("part")) {
                add(new Note(
                        of.apply("cell"),
                        of.apply("part"),
                        of.apply("severity"),
                        of.apply("saw"),
                        of.apply("cause"),
                        of.apply("fix")));
            }
        }
    }

    /** Adds the finding that no PCU has given a verdict, which is then the verdict. */
    public void addAbsence(Note note) {
        add(note);
        verdicts.add(new Verdict(Note.ALL_CELLS, "down", note.saw()));
    }

    public boolean isAnyCellDown() {
        return verdicts.stream().anyMatch(cell -> cell.verdict().equals("down"));
    }

    public String text() {
        StringBuilder text = new StringBuilder();
        for (Note note : notes) {
            String label = note.severity().equals("ok") ? "ok" : note.severity().toUpperCase(Locale.ROOT);
            String cell = note.cell().equals(Note.ALL_CELLS) ? "" : "cell " + note.cell() + ", ";
            wrap(text, (label + INDENT).substring(0, INDENT.length()), cell + note.part() + ": " + note.saw());
            if (!note.cause().isEmpty()) {
                wrap(text, INDENT, "Cause: " + note.cause() + ".");
            }
            if (!note.fix().isEmpty()) {
                // What follows a last colon is a line to copy, which must not be broken.
                int colon = note.fix().lastIndexOf(": ");
                wrap(
                        text,
                        INDENT,
                        "To do: " + (colon < 0 ? note.fix() : note.fix().substring(0, colon + 1)));
                if (colon >= 0) {
                    text.append(INDENT + "  ")
                            .append(Json.printable(note.fix().substring(colon + 2)))
                            .append('\n');
                }
            }
        }
        text.append('\n');
        for (Verdict cell : verdicts) {
            String name = cell.cell().equals(Note.ALL_CELLS) ? "every cell" : "cell " + cell.cell();
            wrap(
                    text,
                    "Verdict:  ",
                    name + " is " + cell.verdict() + (cell.cause().isEmpty() ? "" : ": " + cell.cause()));
        }
        return text.toString();
    }

    private static void wrap(StringBuilder text, String head, String paragraph) {
        StringBuilder line = new StringBuilder(head);
        for (String word : Json.printable(paragraph).split(" ", -1)) {
            if (line.length() > INDENT.length() && line.length() + word.length() > WIDTH) {
                text.append(line.toString().stripTrailing()).append('\n');
                line = new StringBuilder(INDENT);
            }
            line.append(word).append(' ');
        }
        text.append(line.toString().stripTrailing()).append('\n');
    }

    public String json() {
        return "{\n  \"cells\": "
                + array(verdicts.stream()
                        .map(cell ->
                                Json.object("cell", cell.cell(), "verdict", cell.verdict(), "cause", cell.cause())))
                + ",\n  \"findings\": "
                + array(notes.stream()
                        .map(note -> Json.object(
                                "cell",
                                note.cell(),
                                "part",
                                note.part(),
                                "severity",
                                note.severity(),
                                "saw",
                                note.saw(),
                                "cause",
                                note.cause(),
                                "fix",
                                note.fix())))
                + "\n}\n";
    }

    private static String array(Stream<String> objects) {
        return objects.collect(Collectors.joining(",\n    ", "[\n    ", "\n  ]"));
    }
}
