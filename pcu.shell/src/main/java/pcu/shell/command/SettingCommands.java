package pcu.shell.command;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import pcu.api.command.CommandException;
import pcu.api.command.CommandTable;
import pcu.faces.Rows;
import pcu.faces.Services;

/** Gogo's face of the command table. */
record SettingCommands(Services services) {
    /** The command that selects a plug-in, by the kind that the listing of plug-ins shows. */
    private static final Map<String, String> SELECTORS = new TreeMap<>(Map.of(
            "allocator", "alloc-algorithm",
            "queue-discipline", "queue discipline",
            "link-adaptation", "link-adaptation",
            "scheduling-policy", "scheduling-policy",
            "bts-transport", "bts-transport",
            "gb-transport", "gb-transport",
            "neighbour-resolver", "neighbor resolver"));

    private static final List<String> LEVELS = List.of("debug", "info", "notice", "error", "fatal");
    private static final int MANY = Integer.MAX_VALUE;

    List<ShellCommand> commands() {
        return List.of(
                new ShellCommand("select", "KIND NAME", "Choose a plug-in.", this::completeSelect, this::select),
                new ShellCommand(
                        "restore",
                        "NAME",
                        "Put a plug-in that was set aside back into service.",
                        arguments -> plugins("state", "set aside"),
                        call -> run(
                                call, "plugin restore " + call.operands(1, 1).get(0))),
                new ShellCommand(
                        "set",
                        "LINE[, LINE]...",
                        "Change settings as the file would, starting in the pcu node.",
                        arguments -> services.use(
                                CommandTable.class, table -> table.complete(String.join(" ", arguments) + " ")),
                        call -> configure(call, SettingLines.split(call.operands(1, MANY), call.asTyped()))),
                new ShellCommand("save", "", "Write the configuration file.", ShellCommand.NOTHING, call -> {
                    call.operands(0, 0);
                    run(call, "write");
                }),
                new ShellCommand(
                        "log",
                        "CATEGORY|all LEVEL",
                        "Set a level of the log on standard error.",
                        arguments -> arguments.size() == 1 ? LEVELS : List.of(),
                        this::log),
                new ShellCommand(
                        "why",
                        "IMSI|TLLI",
                        "Tell the recent story of a phone.",
                        ShellCommand.NOTHING,
                        call -> run(call, "show why " + call.operands(1, 1).get(0))),
                new ShellCommand(
                        "show",
                        "WHAT...",
                        "Run one of the VTY's show commands.",
                        ShellCommand.NOTHING,
                        call -> run(call, "show " + String.join(" ", call.operands(1, MANY)))),
                new ShellCommand(
                        "vty",
                        "LINE",
                        "Run a command of the VTY's enable mode.",
                        ShellCommand.NOTHING,
                        call -> run(call, String.join(" ", call.operands(1, MANY)))));
    }

    private void select(Call call) {
        List<String> operands = call.operands(2, 2);
        String kind = operands.get(0);
        String selector = SELECTORS.getOrDefault(kind, kind);
        if (!SELECTORS.containsValue(selector)) {
            throw new CommandException(
                    "'" + kind + "' is no kind of plug-in; the kinds are " + String.join(", ", SELECTORS.keySet()));
        }
        configure(call, List.of(selector + " " + operands.get(1)));
    }

    private List<String> completeSelect(List<String> arguments) {
        return arguments.isEmpty() ? List.copyOf(SELECTORS.keySet()) : plugins("kind", arguments.get(0));
    }

    private List<String> plugins(String column, String value) {
        Rows plugins = services.snapshot("plugins");
        return plugins.rows().stream()
                .filter(row -> plugins.cell(row, column).toString().equals(value))
                .map(row -> plugins.cell(row, "name").toString())
                .toList();
    }

    private void log(Call call) {
        List<String> operands = call.operands(2, 2);
        String category = operands.get(0).equals("all") ? "set-all" : operands.get(0);
        configure(call, List.of("log stderr", "logging level " + category + " " + operands.get(1)));
    }

    private void run(Call call, String line) {
        call.print(services.use(CommandTable.class, table -> table.run(line)));
    }

    private void configure(Call call, List<String> lines) {
        call.print(services.use(CommandTable.class, table -> table.configure(lines)));
    }
}
