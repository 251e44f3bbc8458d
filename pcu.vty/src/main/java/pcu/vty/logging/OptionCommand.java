package pcu.vty.logging;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import pcu.api.Imsi;
import pcu.api.command.CommandException;
import pcu.api.command.Invocation;
import pcu.vty.file.ForeignLines;

/** A {@code logging} command, which is the same under a {@code log} node and on a VTY connection. */
public record OptionCommand(String syntax, String help, boolean hidden, Change change) {
    /** Computes new options from the command's arguments. */
    public interface Change {
        LogOptions apply(LogOptions old, List<String> arguments, Invocation call);
    }

    public static final List<OptionCommand> ALL = all();

    /** Applies the command, whose own arguments start at this index of the call. */
    public LogOptions apply(LogOptions old, Invocation call, int firstArgument) {
        List<String> arguments = new ArrayList<>();
        for (int i = firstArgument; i < call.count(); i++) {
            arguments.add(call.word(i));
        }
        return change.apply(old, arguments, call);
    }

    private static List<OptionCommand> all() {
        List<OptionCommand> all = new ArrayList<>();
        for (LogOptions.Flag flag : LogOptions.Flag.values()) {
            all.add(listed(
                    flag.command + " (0|1)", flag.help, (old, words, call) -> old.with(flag, words.contains("1"))));
        }
        all.add(listed(
                "logging filter imsi IMSI", "Let through only the lines about this phone", (old, words, call) -> {
                    if (!Imsi.isValid(words.get(0))) {
                        throw new CommandException("an IMSI has 6 to 15 decimal digits");
                    }
                    return old.withImsi(Optional.of(new Imsi(words.get(0))));
                }));
        all.add(listed(
                "no logging filter imsi",
                "Stop filtering by IMSI",
                (old, words, call) -> old.withImsi(Optional.empty())));
        all.add(listed(
                "logging print file (0|1|basename) [last]",
                "Print the source file and line, before the text or last",
                (old, words, call) -> old.withSource(String.join(" ", words))));
        all.add(listed(
                "logging level " + Categories.SYNTAX + " " + Severity.SYNTAX,
                "Set the least level that a category logs",
                OptionCommand::level));
        all.add(listed(
                "logging level set-all " + Severity.SYNTAX,
                "Set the level of every category",
                (old, words, call) -> old.withAll(Severity.of(words.get(0)))));
        Change force = (old, words, call) -> old.withForced(Optional.of(Severity.of(words.get(0))));
        Change unforce = (old, words, call) -> old.withForced(Optional.empty());
        all.add(listed("logging level force-all " + Severity.SYNTAX, "Override every level until undone", force));
        all.add(listed("no logging level force-all", "Return to the level of each category", unforce));
        all.add(hidden("logging level all " + Severity.SYNTAX, "Old name of `logging level force-all`", force));
        all.add(hidden("logging level all everything", "Old name of `no logging level force-all`", unforce));
        all.add(hidden("logging level " + Categories.SYNTAX + " everything", "Ignored", (old, words, call) -> {
            call.print("the level 'everything' is ignored, as in OsmoPCU; use 'debug'");
            return old;
        }));
        for (String filter : List.of("logging filter nse nsei", "logging filter nsvc nsvci")) {
            all.add(hidden(filter + " <0-65535>", ForeignLines.NOTICE, (old, words, call) -> {
                call.print(ForeignLines.NOTICE);
                return old.withForeign(filter, words.get(0));
            }));
        }
        return List.copyOf(all);
    }

    private static LogOptions level(LogOptions old, List<String> words, Invocation call) {
        Severity level = Severity.of(words.get(1));
        // Every saved file lists all categories; one that is left at the common level is not worth a notice.
        if (!Categories.hasEffect(words.get(0)) && level != old.base()) {
            call.print(ForeignLines.NOTICE);
        }
        return old.withLevel(words.get(0), level);
    }

    private static OptionCommand listed(String syntax, String help, Change change) {
        return new OptionCommand(syntax, help, false, change);
    }

    private static OptionCommand hidden(String syntax, String help, Change change) {
        return new OptionCommand(syntax, help, true, change);
    }
}
