package pcu.testing;

import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.regex.Pattern;

/** Skips a test whose needs this machine does not meet, or fails it where the variable CI is set. */
public final class Prerequisites {
    private Prerequisites() {}

    /** @param lack what to say if the need is not met */
    public static void require(boolean met, String lack) {
        if (System.getenv("CI") != null) {
            assertTrue(met, lack);
        }
        assumeTrue(met, lack);
    }

    /** Returns where on PATH it is. */
    public static Path requireProgram(String name) {
        Optional<Path> found = Pattern.compile(":")
                .splitAsStream(System.getenv().getOrDefault("PATH", ""))
                .map(folder -> Path.of(folder, name))
                .filter(Files::isExecutable)
                .findFirst();
        require(found.isPresent(), name + " is not installed");
        return found.orElseThrow();
    }
}
