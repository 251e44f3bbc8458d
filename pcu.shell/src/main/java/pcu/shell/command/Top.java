package pcu.shell.command;

import java.io.IOException;
import java.util.List;
import java.util.function.UnaryOperator;
import org.apache.felix.gogo.jline.Shell;
import org.apache.felix.service.command.Process;
import org.jline.terminal.Attributes;
import org.jline.terminal.Terminal;
import org.jline.utils.NonBlockingReader;
import pcu.faces.PhoneRates;
import pcu.faces.Rows;
import pcu.faces.Services;
import pcu.shell.view.PhoneTable;

/** The busiest phones, once a second. */
record Top(Services services) {
    private static final long INTERVAL_MILLIS = 1000;
    private static final String HOME_AND_CLEAR = "\033[H\033[J";

    ShellCommand command() {
        return new ShellCommand(
                "top",
                "[--json|--once] [--wide]",
                "The busiest phones, live; any key leaves.",
                arguments -> List.of("--json", "--once", "--wide"),
                this::run);
    }

    private void run(Call call) {
        call.operands(0, 0, "--json", "--once", "--wide");
        Terminal terminal = Shell.getTerminal(call.session());
        PhoneRates rates = new PhoneRates();
        UnaryOperator<Rows> layout = call.has("--wide") ? rows -> rows : PhoneTable::narrowRates;
        try {
            if (!call.has("--json")
                    && !call.has("--once")
                    && !terminal.getType().equals(Terminal.TYPE_DUMB)
                    && Process.Utils.current().isTty(1)) {
                watch(terminal, rates, layout);
            } else {
                sample(rates);
                Thread.sleep(INTERVAL_MILLIS);
                Rows rows = sample(rates);
                call.print(call.has("--json") ? rows.json() : layout.apply(rows).text());
            }
        } catch (InterruptedException | IOException e) {
            // Ctrl-C, or the user has gone.
        }
    }

    private Rows sample(PhoneRates rates) {
        return rates.next(services.snapshot("phones"), System.nanoTime());
    }

    private void watch(Terminal terminal, PhoneRates rates, UnaryOperator<Rows> layout) throws IOException {
        Attributes before = terminal.enterRawMode();
        try {
            do {
                draw(terminal, layout.apply(sample(rates)));
            } while (terminal.reader().read(INTERVAL_MILLIS) == NonBlockingReader.READ_EXPIRED);
        } finally {
            terminal.setAttributes(before);
        }
    }

    private static void draw(Terminal terminal, Rows rows) {
        StringBuilder screen = new StringBuilder(HOME_AND_CLEAR)
                .append(PhoneRates.summary(rows))
                .append("\n\n");
        rows.text().stream()
                .limit(Math.max(1, terminal.getHeight() - 3))
                .forEach(line -> screen.append(line, 0, Math.min(line.length(), terminal.getWidth()))
                        .append('\n'));
        terminal.writer().print(screen);
        terminal.flush();
    }
}
