package pcu.bench.process;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import pcu.bench.text.Screen;
import pcu.bench.text.Text;
import pcu.vty.file.ConfigText;

/** A configuration file that the user has named. It is only ever read. */
public final class UsersFile {
    private static final int CHECK_SECONDS = 60;

    private UsersFile() {}

    /** Its lines, once the PCU itself has checked them with these jars deployed. Notices go to the screen. */
    public static List<String> read(Path file, Contestant pcu, List<Path> jars, Screen screen) throws IOException {
        if (!Files.isRegularFile(file)) {
            throw new RunFailure("there is no file " + file);
        }
        try (Scratch scratch = Scratch.open()) {
            Path deploy = Files.createDirectories(scratch.resolve("state/deploy"));
            for (int i = 0; i < jars.size(); i++) {
                Files.copy(jars.get(i), deploy.resolve(i + "-" + jars.get(i).getFileName()));
            }
            ProcessBuilder builder = new ProcessBuilder(
                    pcu.program().toString(),
                    "--check-config",
                    "--state-dir",
                    "state",
                    "-c",
                    file.toAbsolutePath().toString());
            Process check = scratch.start(builder, "check.log");
            check.onExit()
                    .completeOnTimeout(check, CHECK_SECONDS, TimeUnit.SECONDS)
                    .join();
            String said = Text.read(scratch.resolve("check.log"))
                    .replaceAll("(?m)^pcu: Deployed .*\n", "")
                    .strip();
            if (check.isAlive() || check.exitValue() != 0) {
                throw new RunFailure("the configuration does not load:\n" + said);
            }
            said.lines().forEach(screen::println);
        }
        return ConfigText.read(file);
    }
}
