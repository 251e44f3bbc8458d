package pcu.bench.process;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import pcu.bench.text.Text;

/**
 * A PCU program: ours, or one with osmo-pcu's command line.
 *
 * @param file the lines of the user's configuration, if there is one
 */
public record Contestant(String name, Path program, boolean isOurs, Optional<List<String>> file) {
    private static final int VERSION_SECONDS = 30;

    /** The installation that this tool belongs to. */
    public static Contestant ours() {
        String command = System.getProperty("pcu.command");
        if (command == null) {
            throw new RunFailure("start this with bin/pcu, which says where the PCU is");
        }
        return new Contestant("Modular PCU", Path.of(command).toAbsolutePath(), true, Optional.empty());
    }

    public static Contestant peer(String program) {
        Path found = Programs.find(program, "osmo-pcu");
        return new Contestant(Text.printable(found.getFileName().toString()), found, false, Optional.empty());
    }

    public Contestant with(Optional<List<String>> usersFile) {
        return new Contestant(name, program, isOurs, usersFile);
    }

    /** These settings, unless the user's file takes their place. */
    public List<String> byDefault(List<String> settings) {
        return file.isPresent() ? List.of() : settings;
    }

    /** What the program says to {@code --version}. */
    public String version() throws IOException {
        try (Scratch scratch = Scratch.open()) {
            Process process = scratch.start(new ProcessBuilder(program.toString(), "--version"), "version");
            process.onExit()
                    .completeOnTimeout(process, VERSION_SECONDS, TimeUnit.SECONDS)
                    .join();
            return Text.printable(Text.read(scratch.resolve("version")))
                    .lines()
                    .filter(line -> line.contains("PCU version"))
                    .findFirst()
                    .orElseThrow(() -> new RunFailure(program + " is no PCU: it does not answer --version like one"));
        }
    }

    /** The jar of one of our bundles. */
    public Path bundle(String symbolicName) {
        return home().resolve("bundles/" + symbolicName + ".jar");
    }

    /** Our installation. */
    public Path home() {
        return program.resolveSibling("..").normalize();
    }
}
