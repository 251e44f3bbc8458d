package pcu.launcher;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import pcu.launcher.deploy.DeployFolder;
import pcu.launcher.files.Folders;

/** Starts the bundles only to ask the command table. It takes no lock, opens no socket and leaves nothing behind. */
final class DryRun {
    private final Options options;

    DryRun(Options options) {
        this.options = options;
    }

    int checkConfiguration() throws IOException {
        List<String> errors = ask(table -> table.load(options.configFile(), true, true));
        errors.forEach(System.err::println);
        return errors.isEmpty() ? 0 : 1;
    }

    int printReference() throws IOException {
        String form = switch (options.referenceMode()) {
            case "default" -> "xml";
            case "markdown" -> "markdown";
            default -> "xml " + options.referenceMode();
        };
        ask(table -> table.run("show vty-reference " + form)).forEach(System.out::println);
        return 0;
    }

    private <T> T ask(Function<Configuration, T> question) throws IOException {
        return ask(options.stateDirIfAny().map(StateFolder::new), question);
    }

    /** With the bundles that are deployed in this state folder, if any. */
    <T> T ask(Optional<StateFolder> deployed, Function<Configuration, T> question) throws IOException {
        Path scratch = scratch(deployed);
        StateFolder state = deployed.orElse(new StateFolder(scratch));
        try {
            if (!Folders.allowsPrograms(scratch)) {
                throw new LaunchException(
                        scratch.getParent() + " " + StateFolder.NOEXEC + "; name a folder elsewhere with --state-dir");
            }
            Container container = new Container(options, state, scratch);
            try {
                Path keep = Files.createDirectory(scratch.resolve("accepted"));
                container
                        .start(new DeployFolder(state.deploy(), state.accepted(), keep))
                        .restore();
                // "pcu prepare" archives the classes that this run has loaded.
                if (Boolean.getBoolean("pcu.preload")) {
                    container.preload();
                }
                return question.apply(new Configuration(container.context()));
            } finally {
                container.stop();
            }
        } finally {
            Folders.delete(scratch);
        }
    }

    private static Path scratch(Optional<StateFolder> state) throws IOException {
        Optional<Path> folder =
                state.map(StateFolder::path).filter(path -> Files.isDirectory(path) && Files.isWritable(path));
        return folder.isPresent() && Folders.allowsPrograms(folder.get())
                ? Files.createTempDirectory(folder.get(), "check-")
                : Files.createTempDirectory("pcu-check-");
    }
}
