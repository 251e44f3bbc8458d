package pcu.bench.process;

import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import pcu.bench.text.Text;

/** A PCU program: ours, or one with osmo-pcu's command line. */
public record Contestant(String name, Path program, boolean isOurs) {
    private static final int VERSION_SECONDS = 30;

    /** The installation that this tool belongs to. */
    public static Contestant ours() {
        String command = System.getProperty("pcu.command");
        if (command == null) {
            throw new RunFailure("start this with bin/pcu, which says where the PCU is");
        }
        return new Contestant("Modular PCU", Path.of(command).toAbsolutePath(), true);
    }

    public static Contestant peer(String program) {
        Path found = Programs.find(program, "osmo-pcu");
        return new Contestant(Text.printable(found.getFileName().toString()), found, false);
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
        return program.resolveSibling("../bundles/" + symbolicName + ".jar");
    }
}
