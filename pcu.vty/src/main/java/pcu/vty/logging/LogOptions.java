package pcu.vty.logging;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import pcu.api.Imsi;

/**
 * What one target logs and how its lines look.
 *
 * @param source the arguments of {@code logging print file}
 * @param base the level of the categories that {@code levels} leaves out
 * @param foreign lines that are kept for libosmocore
 * @param imsi the one phone whose lines pass
 */
public record LogOptions(
        Set<Flag> flags,
        String source,
        Severity base,
        Map<String, Severity> levels,
        Optional<Severity> forced,
        List<String> foreign,
        Optional<Imsi> imsi) {
    /** The options that are 0 or 1. */
    public enum Flag {
        FILTER_ALL("logging filter all", "1 lets lines through, 0 silences this target"),
        COLOR("logging color", "Colour lines by their level"),
        CATEGORY_HEX("logging print category-hex", "Print the category's number"),
        CATEGORY("logging print category", "Print the category's name"),
        THREAD_ID("logging print thread-id", "Print the name of the thread"),
        TIMESTAMP("logging timestamp", "Print the time, to the second"),
        EXTENDED_TIMESTAMP("logging print extended-timestamp", "Print the time as YYYYMMDDhhmmssnnn"),
        LEVEL("logging print level", "Print the level");

        final String command;
        final String help;

        Flag(String command, String help) {
            this.command = command;
            this.help = help;
        }
    }

    public static final LogOptions DEFAULT = new LogOptions(
            Set.of(Flag.FILTER_ALL, Flag.CATEGORY, Flag.LEVEL),
            "0",
            Severity.NOTICE,
            Map.of(),
            Optional.empty(),
            List.of(),
            Optional.empty());

    public boolean has(Flag flag) {
        return flags.contains(flag);
    }

    boolean printsSource() {
        return !source.startsWith("0");
    }

    boolean passes(String category, Severity severity) {
        return (has(Flag.FILTER_ALL) || imsi.isPresent()) && severity.compareTo(threshold(category)) >= 0;
    }

    boolean passes(LogLine line) {
        return passes(line.category(), line.severity()) && (imsi.isEmpty() || names(line.text(), "imsi=" + imsi.get()));
    }

    private static boolean names(String text, String name) {
        int end = text.indexOf(name) + name.length();
        return end >= name.length() && (end == text.length() || !Character.isDigit(text.charAt(end)));
    }

    LogOptions withImsi(Optional<Imsi> phone) {
        return new LogOptions(flags, source, base, levels, forced, foreign, phone);
    }

    /** The least severity that passes. Where several categories govern, the most talkative of those that are set. */
    private Severity threshold(String category) {
        Severity least = null;
        for (String governing : Categories.governing(category)) {
            Severity level = levels.get(governing);
            if (level != null && (least == null || level.compareTo(least) < 0)) {
                least = level;
            }
        }
        return forced.orElse(least == null ? base : least);
    }

    public LogOptions with(Flag flag, boolean on) {
        Set<Flag> changed = new HashSet<>(flags);
        changed.remove(flag);
        if (on) {
            changed.add(flag);
        }
        return new LogOptions(Set.copyOf(changed), source, base, levels, forced, foreign, imsi);
    }

    LogOptions withSource(String arguments) {
        return new LogOptions(flags, arguments, base, levels, forced, foreign, imsi);
    }

    LogOptions withAll(Severity level) {
        return new LogOptions(flags, source, level, Map.of(), forced, foreign, imsi);
    }

    LogOptions withLevel(String category, Severity level) {
        Map<String, Severity> changed = new HashMap<>(levels);
        changed.put(category, level);
        changed.remove(category, base);
        return new LogOptions(flags, source, base, Map.copyOf(changed), forced, foreign, imsi);
    }

    LogOptions withForced(Optional<Severity> level) {
        return new LogOptions(flags, source, base, levels, level, foreign, imsi);
    }

    LogOptions withForeign(String keywords, String value) {
        List<String> changed = new ArrayList<>(foreign);
        changed.removeIf(line -> line.startsWith(keywords));
        changed.add(keywords + " " + value);
        return new LogOptions(flags, source, base, levels, forced, List.copyOf(changed), imsi);
    }

    /** For {@code show logging vty}. */
    public List<String> described() {
        List<String> lines = new ArrayList<>(List.of(
                " Global Loglevel: " + forced.map(Severity::name).orElse("none"),
                " Use color: " + (has(Flag.COLOR) ? "On" : "Off") + ", Print Timestamp: "
                        + (has(Flag.TIMESTAMP) ? "On" : "Off"),
                " Log Level specific information:"));
        for (String category : Categories.ALL) {
            lines.add(String.format("  %-10S %-10s Enabled", category, levels.getOrDefault(category, base)));
        }
        lines.add(" Log Filter 'ALL': " + (has(Flag.FILTER_ALL) ? "Enabled" : "Disabled"));
        imsi.ifPresent(phone -> lines.add(" Log Filter 'IMSI': " + phone));
        return lines;
    }

    /** The lines that give these options, each indented by a space. */
    public List<String> saved() {
        List<String> lines = new ArrayList<>();
        for (Flag flag : Flag.values()) {
            if (has(flag) || flag != Flag.EXTENDED_TIMESTAMP) {
                lines.add(" " + flag.command + (has(flag) ? " 1" : " 0"));
            }
        }
        lines.add(" logging print file " + source);
        imsi.ifPresent(phone -> lines.add(" logging filter imsi " + phone));
        foreign.forEach(line -> lines.add(" " + line));
        if (base != Severity.NOTICE) {
            lines.add(" logging level set-all " + base.keyword());
        }
        for (String category : Categories.ALL) {
            if (Categories.isAlwaysSaved(category) || levels.containsKey(category)) {
                lines.add(" logging level " + category + " "
                        + levels.getOrDefault(category, base).keyword());
            }
        }
        forced.ifPresent(level -> lines.add(" logging level force-all " + level.keyword()));
        return lines;
    }
}
