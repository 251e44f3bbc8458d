package pcu.bench;

import java.io.IOException;
import java.io.PrintWriter;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import pcu.bench.process.RunFailure;
import pcu.bench.process.Scratch;
import pcu.bench.text.Text;

/** What {@code bin/pcu demo} and {@code bin/pcu bench} run. */
public final class Main {
    private static final Map<String, Tool> TOOLS = Map.of("demo", new DemoCommand(), "bench", new BenchCommand());
    private static final int FAILED = 1;
    private static final int MISUSED = 2;

    private Main() {}

    @SuppressWarnings("DefaultCharset")
    public static void main(String[] arguments) {
        Locale.setDefault(Locale.ROOT);
        System.exit(run(List.of(arguments), new PrintWriter(System.out, true), new PrintWriter(System.err, true)));
    }

    static int run(List<String> arguments, PrintWriter out, PrintWriter err) {
        Tool tool = arguments.isEmpty() ? null : TOOLS.get(arguments.get(0));
        if (tool == null) {
            err.println("pcu: name demo or bench; see pcu --help");
            return MISUSED;
        }
        String name = "pcu " + arguments.get(0);
        try {
            Flags flags = new Flags(tool.options(), arguments.subList(1, arguments.size()));
            if (flags.has("help")) {
                out.print(tool.usage());
                return 0;
            }
            return tool.run(flags, out);
        } catch (Flags.Misuse misuse) {
            err.println(name + ": " + Text.printable(misuse.getMessage()) + "; see " + name + " --help");
            return MISUSED;
        } catch (IOException | RuntimeException failure) {
            // An interrupted run fails in many ways, and none of them is news.
            if (!Scratch.isShuttingDown()) {
                err.println(name + ": "
                        + Text.printable(failure instanceof RunFailure ? failure.getMessage() : failure.toString()));
            }
            return FAILED;
        } finally {
            out.flush();
        }
    }
}
