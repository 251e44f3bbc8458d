package pcu.vty.logging;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import pcu.api.command.CommandException;
import pcu.api.command.CommandProvider;
import pcu.api.command.Invocation;
import pcu.api.command.Node;
import pcu.api.command.Setting;
import pcu.vty.table.Call;

/** The {@code log} sections. */
public final class LogSettings implements CommandProvider {
    private static final int MOST_TARGETS = 16;

    /** How libosmocore writes. Here every target has a queue and a thread, whatever is named. */
    private static final String IO_MODE = "[(nonblocking-io|blocking-io|wq)]";

    final Setting<List<LogTarget>> targets =
            new Setting<>(Node.CONFIG, List.of(LogTarget.STDERR), "standard error, level notice", LogSettings::saved);

    private final Set<String> ownersFiles = new HashSet<>();

    public LogSettings() {
        target("stderr", IO_MODE, "", "standard error");
        target("file", "FILENAME " + IO_MODE, "FILENAME", "a file");
        target("alarms", "<2-32700>", "", "memory, for `show alarms`");
        target("syslog", "(authpriv|cron|daemon|ftp|lpr|mail|news|user|uucp)", "", "syslog");
        targets.form(
                "log syslog local <0-7> /",
                "Log to syslog with a local facility",
                (old, call) -> open(old, LogTarget.of("log syslog local " + call.number(0)), call));
        target("systemd-journal", "[raw]", "", "systemd's journal, through syslog");
        target("gsmtap", "[HOSTNAME] " + IO_MODE, "[HOSTNAME]", "a host as GSMTAP");
        for (OptionCommand command : OptionCommand.ALL) {
            Setting.Parser<List<LogTarget>> parser = (old, call) -> change(old, command, call);
            if (command.hidden()) {
                targets.hiddenForm("log / " + command.syntax(), command.help(), parser);
            } else {
                targets.form("log / " + command.syntax(), command.help(), parser);
            }
        }
    }

    @Override
    public List<Setting<?>> settings() {
        return List.of(targets);
    }

    private void target(String keyword, String arguments, String key, String where) {
        Function<Invocation, LogTarget> named =
                call -> LogTarget.of("log " + keyword + (call.count() > 0 ? " " + call.word(0) : ""));
        targets.form(
                "log " + keyword + " " + arguments + " /",
                "Log to " + where,
                (old, call) -> open(old, named.apply(call), call));
        targets.form("no log " + keyword + " " + key, "Stop logging to " + where, (old, call) -> {
            List<LogTarget> changed = new ArrayList<>(old);
            if (!changed.removeIf(named.apply(call)::isSameAs)) {
                throw new CommandException("there is no such log target");
            }
            return List.copyOf(changed);
        });
    }

    private List<LogTarget> open(List<LogTarget> old, LogTarget target, Invocation call) {
        if (target.kind() == LogTarget.Kind.FILE) {
            checkFile(target.argument(), call);
        }
        List<LogTarget> changed = new ArrayList<>(old);
        int index = indexOf(old, target);
        if (index >= 0) {
            changed.set(
                    index,
                    new LogTarget(
                            target.kind(), target.argument(), old.get(index).options()));
        } else if (old.size() < MOST_TARGETS) {
            changed.add(target.kind() == LogTarget.Kind.STDERR ? 0 : old.size(), target);
        } else {
            throw new CommandException("there can be at most " + MOST_TARGETS + " log targets");
        }
        return List.copyOf(changed);
    }

    /** The VTY can only go back to a file that the owner chose. */
    private void checkFile(String name, Invocation call) {
        if (Call.isTrusted(call)) {
            ownersFiles.add(name);
        } else if (!ownersFiles.contains(name)) {
            throw new CommandException("the VTY cannot choose where the PCU writes; name a new log file in the "
                    + "configuration file or in Gogo");
        }
    }

    private static List<LogTarget> change(List<LogTarget> old, OptionCommand command, Invocation call) {
        int index = indexOf(old, LogTarget.of(call.word(0)));
        if (index < 0) {
            throw new CommandException("'" + call.word(0) + "' is not a log target now");
        }
        LogTarget target = old.get(index);
        List<LogTarget> changed = new ArrayList<>(old);
        changed.set(index, new LogTarget(target.kind(), target.argument(), command.apply(target.options(), call, 1)));
        return List.copyOf(changed);
    }

    private static int indexOf(List<LogTarget> targets, LogTarget wanted) {
        for (int i = 0; i < targets.size(); i++) {
            if (targets.get(i).isSameAs(wanted)) {
                return i;
            }
        }
        return -1;
    }

    private static List<String> saved(List<LogTarget> targets) {
        List<String> lines = new ArrayList<>();
        if (indexOf(targets, LogTarget.STDERR) < 0) {
            lines.add("no log stderr");
        }
        for (LogTarget target : targets) {
            lines.add(target.header());
            lines.addAll(target.options().saved());
        }
        return lines;
    }
}
