package pcu.bench.process;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The programs of this machine. */
public final class Programs {
    private Programs() {}

    /** Finds a program as a shell would, or names the package that has it. */
    public static Path find(String program, String debianPackage) {
        Stream<Path> candidates = program.contains("/")
                ? Stream.of(Path.of(program))
                : Pattern.compile(":")
                        .splitAsStream(System.getenv().getOrDefault("PATH", ""))
                        .map(folder -> Path.of(folder, program));
        return candidates
                .filter(path -> Files.isRegularFile(path) && Files.isExecutable(path))
                .findFirst()
                .orElseThrow(() -> new RunFailure(
                        "there is no program '" + program + "' (on Debian: apt install " + debianPackage + ")"))
                .toAbsolutePath();
    }
}
