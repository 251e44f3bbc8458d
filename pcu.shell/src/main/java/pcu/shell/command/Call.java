package pcu.shell.command;

import java.util.Arrays;
import java.util.List;
import org.apache.felix.service.command.CommandSession;
import org.apache.felix.service.command.Process;
import pcu.api.command.CommandException;
import pcu.faces.Text;

/** One use of a command. */
record Call(CommandSession session, String usage, List<String> words) {
    boolean has(String flag) {
        return words.contains(flag);
    }

    /** The words that are no flags. Refuses other flags than these, and a wrong number of words. */
    List<String> operands(int least, int most, String... flags) {
        List<String> operands = words.stream()
                .filter(word -> !Arrays.asList(flags).contains(word))
                .toList();
        if (operands.size() < least
                || operands.size() > most
                || operands.stream().anyMatch(word -> word.startsWith("--"))) {
            throw misuse();
        }
        return operands;
    }

    /** The command with its quotes. */
    String asTyped() {
        return Process.Utils.current().job().command().toString();
    }

    CommandException misuse() {
        return new CommandException("usage: " + usage);
    }

    /** Whatever a peer put into a line stays text. */
    void print(List<String> lines) {
        StringBuilder text = new StringBuilder();
        lines.forEach(line -> text.append(Text.printable(line)).append('\n'));
        Process.Utils.current().out().print(text);
    }
}
