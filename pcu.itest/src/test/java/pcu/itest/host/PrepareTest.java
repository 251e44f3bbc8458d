package pcu.itest.host;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The archive of classes, in a copy of the installation. */
class PrepareTest {
    private static final String ARCHIVED = "pcu.scheduler.Scheduler source: shared objects file";

    @TempDir
    Path folder;

    @Test
    void anArchiveThatDoesNotFitIsIgnoredInSilenceUntilItIsMadeAnew() {
        Path home = folder.resolve("my pcu");
        Outcome.of("cp", "-r", Pcu.HOME, home).success();

        assertThat(check(home, "")).isEqualTo(new Outcome(0, "", ""));
        assertThat(Outcome.of(home.resolve("bin/pcu"), "prepare")).isEqualTo(new Outcome(0, "", ""));

        assertThat(check(home, "-Xlog:class+load").success().lines()).anyMatch(line -> line.contains(ARCHIVED));
        assertThat(home.resolve("lib")).isDirectoryNotContaining("glob:**/prepare.*");
    }

    private Outcome check(Path home, String javaOptions) {
        return Outcome.of(
                "env",
                "PCU_JAVA_OPTS=" + javaOptions,
                home.resolve("bin/pcu"),
                "--check-config",
                "-c",
                home.resolve("share/osmo-pcu.cfg"),
                "--state-dir",
                folder);
    }
}
