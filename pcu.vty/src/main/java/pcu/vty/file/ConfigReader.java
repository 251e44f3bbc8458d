package pcu.vty.file;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import pcu.vty.syntax.Words;
import pcu.vty.table.Caller;
import pcu.vty.table.Entry;
import pcu.vty.table.Grammar;
import pcu.vty.table.Place;
import pcu.vty.table.Refusal;
import pcu.vty.table.Registry;
import pcu.vty.table.Saved;

/**
 * Applies lines as the file gives them. Indentation means nothing: a line belongs to the open section if it is a command
 * there, and otherwise to the top level.
 */
public final class ConfigReader {
    private static final int MOST_ERRORS = 1000;
    private static final Set<String> MARKS = Set.of(Saved.KEPT, Saved.VENDORS);
    private static final Set<String> CLOSERS = Set.of("exit", "end", "current configuration:");

    /** An error or a line of output, with the number of the line that caused it. */
    public record Remark(int line, String text) {}

    private enum Purpose {
        FILE,
        TYPED,
        /** Only the form of the lines is checked. */
        TRIAL
    }

    private final Registry registry;
    private final Purpose purpose;
    private final List<Remark> errors = new ArrayList<>();
    private final List<Remark> output = new ArrayList<>();
    private Place place;
    private boolean markedAsKept;
    private boolean afterError;

    private ConfigReader(Registry registry, Place start, Purpose purpose) {
        this.registry = registry;
        this.place = start;
        this.purpose = purpose;
    }

    /** Applies every line that it can, and keeps those of plug-ins and of absent bundles. */
    public static ConfigReader readFile(Registry registry, List<String> lines) {
        ConfigReader reader = new ConfigReader(registry, Place.CONFIG, Purpose.FILE);
        reader.read(lines, MOST_ERRORS);
        if (reader.errors.size() == MOST_ERRORS) {
            int last = reader.errors.get(MOST_ERRORS - 1).line();
            reader.errors.add(new Remark(last, "too many errors; the rest of the file was not read"));
        }
        return reader;
    }

    /** Starts in the {@code pcu} node. If any line fails, nothing has changed. */
    public static ConfigReader readTyped(Registry registry, List<String> lines) {
        // Most errors are of form, and are found before any peer can notice a change.
        ConfigReader trial = new ConfigReader(registry, Place.PCU, Purpose.TRIAL);
        trial.read(lines, 1);
        if (!trial.errors.isEmpty()) {
            return trial;
        }
        // One line is refused whole.
        Runnable undo = lines.size() > 1 ? registry.checkpoint() : () -> {};
        ConfigReader reader = new ConfigReader(registry, Place.PCU, Purpose.TYPED);
        reader.read(lines, 1);
        if (!reader.errors.isEmpty()) {
            undo.run();
        }
        return reader;
    }

    public List<Remark> errors() {
        return errors;
    }

    public List<Remark> output() {
        return output;
    }

    private void read(List<String> lines, int mostErrors) {
        for (int i = 0; i < lines.size() && errors.size() < mostErrors; i++) {
            List<String> words = Words.split(lines.get(i));
            String command = String.join(" ", Words.beforeComment(words));
            if (command.isEmpty()) {
                markedAsKept |= MARKS.contains(String.join(" ", words).toLowerCase(Locale.ROOT));
                continue;
            }
            int errorsBefore = errors.size();
            if (command.indexOf(ConfigText.UNDECODED) >= 0) {
                errors.add(new Remark(i + 1, "the line is in an unknown encoding; save the file as UTF-8"));
            } else if (CLOSERS.contains(command.toLowerCase(Locale.ROOT))) {
                place = Place.CONFIG;
            } else {
                readLine(i + 1, words, Words.isBlank(lines.get(i).charAt(0)));
            }
            afterError = errors.size() > errorsBefore;
            markedAsKept = false;
        }
    }

    private void readLine(int number, List<String> words, boolean indented) {
        Refusal refusal = apply(number, place, words);
        if (refusal != null
                && refusal.kind() != Refusal.Kind.REFUSED
                && place.mode().isSection()) {
            Refusal atTop = apply(number, Place.CONFIG, words);
            refusal = atTop == null || explainsBetter(atTop, refusal) ? atTop : refusal;
        }
        if (refusal != null
                && refusal.kind() != Refusal.Kind.REFUSED
                && purpose != Purpose.FILE
                && !place.equals(Place.PCU)) {
            // Whoever typed the lines never opened the pcu node, and cannot tell that one of them has left it.
            Refusal inPcu = apply(number, Place.PCU, words);
            refusal = inPcu == null || inPcu.wordIndex() > refusal.wordIndex() ? inPcu : refusal;
        }
        if (refusal == null) {
            return;
        }
        if (purpose == Purpose.FILE && (markedAsKept || isPluginLine(words) || registry.isVendors(place, words))) {
            keep(number, words, markedAsKept && !indented ? Place.CONFIG : place, refusal);
            return;
        }
        Place home = refusal.kind() == Refusal.Kind.REFUSED ? null : sectionFor(words);
        if (home == null) {
            errors.add(new Remark(number, refusal.reason()));
            return;
        }
        // A missing or misspelt header is one error, not one for each line below it.
        if (!afterError) {
            errors.add(new Remark(
                    number, Words.quote(String.join(" ", words)) + " belongs under '" + home.header() + "'"));
        }
        place = home;
    }

    private @Nullable Refusal apply(int number, Place where, List<String> words) {
        try {
            Registry.Outcome outcome = purpose == Purpose.TRIAL
                    ? registry.check(where, words)
                    : registry.execute(Caller.OWNER, where, words, List.of(), false);
            outcome.output().forEach(line -> output.add(new Remark(number, line)));
            place = outcome.next();
            return null;
        } catch (Refusal refusal) {
            return refusal;
        }
    }

    private static boolean explainsBetter(Refusal one, Refusal other) {
        return one.wordIndex() > other.wordIndex() || other.kind() == Refusal.Kind.UNKNOWN;
    }

    private void keep(int number, List<String> words, Place where, Refusal refusal) {
        String line = String.join(" ", words);
        if (!Words.isPrintable(line)) {
            errors.add(new Remark(number, "the line contains a control character"));
            return;
        }
        registry.keep(where, line);
        if (!where.mode().isSection() && markedAsKept) {
            place = Place.under(line);
        }
        String subject = String.join(" ", words.subList(0, isPluginLine(words) ? 2 : 1));
        output.add(new Remark(
                number,
                isForAbsentPlugin(words) || !(isPluginLine(words) || registry.isVendors(where, words))
                        ? "no running bundle takes '" + subject + "'; the line is kept until one does"
                        : Words.quote(line) + " is kept but not in force: " + refusal.reason()));
    }

    private static boolean isPluginLine(List<String> words) {
        return words.size() > 1 && words.get(0).equalsIgnoreCase("plugin");
    }

    private boolean isForAbsentPlugin(List<String> words) {
        if (!isPluginLine(words)) {
            return false;
        }
        String start = ("plugin " + words.get(1) + " ").toLowerCase(Locale.ROOT);
        return registry.entries(List.of()).stream()
                .filter(entry -> entry.mode().isConfiguration())
                .noneMatch(entry -> (entry.syntax().text() + " ").startsWith(start));
    }

    /** The section in which a misplaced line would be valid. */
    private @Nullable Place sectionFor(List<String> words) {
        List<Entry> entries = registry.entries(List.of());
        for (Entry opener : entries) {
            if (opener.role() == Entry.Role.OPENS_SECTION) {
                Place section = Place.under(opener.syntax().keywords());
                if (Grammar.of(section.mode(), entries, false).accepts(words)) {
                    return section;
                }
            }
        }
        return null;
    }
}
