package pcu.vty.file;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import pcu.api.command.Command;
import pcu.api.command.CommandProvider;
import pcu.api.command.Node;
import pcu.vty.syntax.Words;
import pcu.vty.table.Registry;

/**
 * OsmoPCU saves its defaults as lines. In a file with its heading they are nobody's choice, and those that would
 * replace a better default of ours are passed over.
 */
public final class OsmoDefaults implements CommandProvider {
    private static final String LITERAL = "osmo-pcu-defaults literal";
    private static final Pattern HEADING = Pattern.compile("! ?(osmo-?pcu|modular pcu) .*configuration saved from vty");

    /** A default, and the start of every line of the same setting. */
    private record Default(String line, Pattern setting) {
        Default(String line, String setting) {
            this(line, Pattern.compile("(no )?(" + setting + ")( .*)?"));
        }

        long countIn(List<String> commands) {
            return commands.stream().filter(setting.asMatchPredicate()).count();
        }
    }

    private static final List<Default> DEFAULTS = List.of(
            new Default("cs threshold 10 33", "cs threshold"),
            new Default("cs link-quality-ranges cs1 6 cs2 5 8 cs3 7 13 cs4 12", "cs link-quality-ranges"),
            new Default(
                    "mcs link-quality-ranges mcs1 6 mcs2 5 8 mcs3 7 13 mcs4 12 15 mcs5 14 17 mcs6 16 18 mcs7 17 20"
                            + " mcs8 19 24 mcs9 23",
                    "mcs link-quality-ranges"),
            new Default("window-size 64 0", "window-size"),
            new Default("queue codel", "queue codel|queue discipline"));

    private final Registry registry;
    private volatile List<Default> passedOver = List.of();

    public OsmoDefaults(Registry registry) {
        this.registry = registry;
    }

    /** The lines to apply, each in its place, and a remark for each that was left out. */
    record Sifted(List<String> lines, List<ConfigReader.Remark> remarks) {}

    Sifted sift(List<String> lines) {
        List<String> commands = commands(lines);
        passedOver = !isSavedByOsmoPcu(lines) || commands.contains(LITERAL)
                ? List.of()
                : DEFAULTS.stream()
                        .filter(each -> commands.contains(each.line) && each.countIn(commands) == 1)
                        .toList();
        List<String> kept = new ArrayList<>(lines);
        List<ConfigReader.Remark> remarks = new ArrayList<>();
        for (int index : passedOver.stream()
                .mapToInt(each -> commands.indexOf(each.line))
                .sorted()
                .toArray()) {
            kept.set(index, "");
            remarks.add(new ConfigReader.Remark(
                    index + 1,
                    "OsmoPCU saved its own defaults here, so ours apply in their place; to obey these lines, add '"
                            + LITERAL + "' under 'pcu'"));
        }
        return new Sifted(kept, remarks);
    }

    @Override
    public List<Command> commands() {
        return List.of(Command.of(
                Node.PCU,
                LITERAL,
                "Obey the lines that only repeat OsmoPCU's defaults, in a file that it saved.",
                call -> obey()));
    }

    /** A setting that has been changed since the file was read stays. */
    private void obey() {
        List<String> running = commands(ConfigWriter.lines(registry.saved()));
        passedOver.stream()
                .filter(each -> each.countIn(running) == 0)
                .forEach(each -> registry.executeWithin(each.line));
    }

    /** The first heading counts, ours too. */
    private static boolean isSavedByOsmoPcu(List<String> lines) {
        return lines.stream()
                .map(line -> plain(Words.split(line)))
                .filter(HEADING.asMatchPredicate())
                .limit(1)
                .anyMatch(heading -> heading.contains("osmo"));
    }

    private static List<String> commands(List<String> lines) {
        return lines.stream()
                .map(line -> plain(Words.beforeComment(Words.split(line))))
                .toList();
    }

    private static String plain(List<String> words) {
        return String.join(" ", words).toLowerCase(Locale.ROOT);
    }
}
