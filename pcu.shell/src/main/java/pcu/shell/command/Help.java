package pcu.shell.command;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Supplier;
import org.apache.felix.gogo.jline.Shell;
import pcu.api.command.CommandException;
import pcu.faces.Rows;

/** Help for our commands; Felix's own help serves the others. */
record Help(Supplier<Map<String, ShellCommand>> commands) {
    ShellCommand command() {
        return new ShellCommand(
                "help",
                "[COMMAND]",
                "List the commands, or explain one.",
                arguments -> List.copyOf(commands.get().keySet()),
                this::run);
    }

    private void run(Call call) {
        List<String> operands = call.operands(0, 1);
        if (operands.isEmpty() || operands.get(0).matches("pcu:?")) {
            list(call);
            return;
        }
        String name = operands.get(0);
        ShellCommand command = commands.get().get(name.replaceFirst("^pcu:", ""));
        call.print(command == null ? explainForeign(call, name) : command.description());
    }

    private void list(Call call) {
        List<List<Object>> rows = commands.get().values().stream()
                .map(command -> List.<Object>of("pcu:" + command.usage(), command.help()))
                .toList();
        call.print(new Rows(List.of("command", "purpose"), rows).text());
        Map<String, Set<String>> others = new TreeMap<>();
        for (String command : Shell.getCommands(call.session())) {
            String[] parts = command.split(":", 2);
            if (!parts[0].equals("pcu") || !commands.get().containsKey(parts[1])) {
                others.computeIfAbsent(parts[0], scope -> new TreeSet<>()).add(command);
            }
        }
        call.print(List.of("", "The scope may be left out. Other commands:"));
        call.print(
                others.values().stream().map(names -> String.join(" ", names)).toList());
    }

    private static List<String> explainForeign(Call call, String name) {
        String command = Shell.getCommands(call.session()).stream()
                .filter(known -> known.equals(name) || known.endsWith(":" + name))
                .findFirst()
                .orElseThrow(() -> new CommandException("no command is named '" + name + "'"));
        try {
            return String.valueOf(call.session().execute("felix:help " + command))
                    .lines()
                    .toList();
        } catch (Exception e) {
            throw new CommandException("no help for " + command + "; try " + command + " --help");
        }
    }
}
