package pcu.shell.session;

import java.io.BufferedReader;
import java.io.Closeable;
import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.io.PipedInputStream;
import java.io.PipedOutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.Objects;
import java.util.Set;
import org.apache.felix.gogo.jline.Shell;
import org.apache.felix.service.command.CommandProcessor;
import org.apache.felix.service.command.CommandSession;
import org.apache.felix.service.command.Converter;
import org.apache.felix.service.command.Job;
import org.jline.terminal.Size;
import org.jline.terminal.Terminal;
import org.jline.terminal.impl.LineDisciplineTerminal;
import pcu.faces.Text;
import pcu.launcher.spi.ShellRequest;
import pcu.shell.command.Scope;

/** A Gogo session on a connection. */
final class Session implements Connection.Listener, Closeable {
    private static final int END_OF_TRANSMISSION = 4;

    private final Scope scope;
    private final LineDisciplineTerminal terminal;
    private final boolean interactive;
    private final PipedOutputStream scriptSource = new PipedOutputStream();
    private final PipedInputStream script = new PipedInputStream(scriptSource);
    private final CommandSession gogo;
    private final PrintStream out;
    private final WatchedStream errors;
    private final PrintStream err;

    Session(CommandProcessor processor, Scope scope, Connection connection) throws IOException {
        this.scope = scope;
        ShellRequest request = connection.request();
        interactive = !request.terminalType().isEmpty();
        // JLine has these two built in; for another it would run infocmp.
        boolean dumb =
                request.terminalType().isEmpty() || request.terminalType().equals(Terminal.TYPE_DUMB);
        terminal = new LineDisciplineTerminal(
                "pcu", dumb ? Terminal.TYPE_DUMB : "xterm", connection.output(), StandardCharsets.UTF_8);
        terminal.setSize(connection.size());
        out = new PrintStream(connection.output(), true, StandardCharsets.UTF_8);
        errors = new WatchedStream(connection.errors());
        err = new PrintStream(errors, true, StandardCharsets.UTF_8);
        gogo = processor.createSession(interactive ? terminal.input() : InputStream.nullInputStream(), out, err);
        gogo.currentDir(request.folder());
        gogo.put(Shell.VAR_TERMINAL, terminal);
        gogo.put(Shell.VAR_PROCESSOR, processor);
        gogo.put(Shell.VAR_SESSION, gogo);
        gogo.put(Shell.VAR_SCOPE, "pcu:gogo:*");
        // Otherwise a '?' or '*' in an argument is matched against file names.
        gogo.put("gogo.option.noglob", true);
        terminal.handle(Terminal.Signal.INT, signal -> interrupt());
        connection.listen(this);
    }

    Terminal terminal() {
        return terminal;
    }

    CommandSession gogo() {
        return gogo;
    }

    static boolean isExit(String line) {
        return Set.of("exit", "quit", "logout").contains(line.strip());
    }

    /** Runs a line, shows its result or error, and returns its exit status. */
    int run(String line) {
        try {
            scope.refresh();
            errors.written = false;
            Object result = gogo.execute(line);
            if (result != null) {
                out.println(gogo.format(result, Converter.INSPECT).toString().stripTrailing());
            }
            return errors.written ? 1 : 0;
        } catch (Exception e) {
            err.println("pcu: " + Text.printable(Objects.requireNonNullElse(e.getMessage(), e.toString())));
            return 1;
        }
    }

    /** Runs the lines of the input up to the first that fails. */
    int runScript() throws IOException {
        BufferedReader lines = new BufferedReader(new InputStreamReader(script, StandardCharsets.UTF_8));
        int status = 0;
        for (String line = lines.readLine(); line != null && !isExit(line); line = lines.readLine()) {
            status = run(line);
            if (status != 0) {
                break;
            }
        }
        return status;
    }

    private void interrupt() {
        Job job = gogo.foregroundJob();
        if (job != null) {
            job.interrupt();
        }
    }

    @Override
    public void input(byte[] octets) throws IOException {
        if (interactive) {
            terminal.processInputBytes(octets);
        } else {
            scriptSource.write(octets);
            scriptSource.flush();
        }
    }

    @Override
    public void endOfInput() throws IOException {
        scriptSource.close();
        if (interactive) {
            terminal.processInputByte(END_OF_TRANSMISSION);
        }
    }

    @Override
    public void resized(Size size) {
        terminal.setSize(size);
        terminal.raise(Terminal.Signal.WINCH);
    }

    @Override
    public void closed() {
        interrupt();
        try {
            scriptSource.close();
            terminal.close();
        } catch (IOException e) {
            // Nobody is left to tell.
        }
    }

    @Override
    public void close() throws IOException {
        gogo.close();
        script.close();
        terminal.close();
    }

    /** Most of Gogo's own commands only print their errors, and return as if they had worked. */
    private static final class WatchedStream extends FilterOutputStream {
        volatile boolean written;

        WatchedStream(OutputStream stream) {
            super(stream);
        }

        @Override
        public void write(byte[] octets, int offset, int length) throws IOException {
            written = true;
            out.write(octets, offset, length);
        }
    }
}
