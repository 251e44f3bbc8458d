package pcu.launcher;

import java.io.IOException;
import pcu.launcher.files.Failures;

/** What {@code bin/pcu} runs. */
public final class Main {
    private Main() {}

    public static void main(String[] arguments) {
        int status;
        try {
            status = run(Options.parse(arguments));
        } catch (LaunchException e) {
            System.err.println("pcu: " + e.getMessage());
            status = e.status();
        } catch (IOException e) {
            System.err.println("pcu: " + Failures.describe(e));
            status = 1;
        }
        System.exit(status);
    }

    private static int run(Options options) throws IOException {
        return switch (options.action()) {
            case HELP -> print(Usage.TEXT);
            case VERSION -> print("Modular PCU version " + Distribution.version() + "\n");
            case SHELL -> ShellClient.run(new StateFolder(options.stateDir()), options.shellCommand());
            case DOCTOR -> new Doctor(options).run();
            case CHECK -> new DryRun(options).checkConfiguration();
            case REFERENCE -> new DryRun(options).printReference();
            case DAEMONIZE -> Daemon.start(options);
            case SERVE -> new Instance(options).serve();
        };
    }

    private static int print(String text) {
        System.out.print(text);
        return 0;
    }
}
