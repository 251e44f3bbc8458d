package pcu.itest.host;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import pcu.testing.Prerequisites;

/** Each way to get the PCU, outside the checkout. */
class PackagesTest {
    private static final String DEMO = "demo --seconds 3";

    @TempDir
    Path folder;

    private static Path built(String pattern) throws IOException {
        Path file = Pcu.HOME.resolveSibling(pattern.replace(
                "VERSION", Files.readString(Pcu.HOME.resolve("lib/release")).strip()));
        Prerequisites.require(Files.exists(file), "a quick build makes no packages");
        return file;
    }

    /** Runs a script in the test's folder, with the argument as $1. */
    private String script(String text, Object argument) {
        return Outcome.of("env", "-C", folder, "sh", "-euxc", text, "sh", argument)
                .success();
    }

    @Test
    void theTarballRunsTheDemoFromAFolderWithAnAwkwardName() throws IOException {
        assertThat(script(
                        "mkdir 'my pcu%ü' && tar -C 'my pcu%ü' -xzf \"$1\" && my*/*/bin/pcu " + DEMO,
                        built("modular-pcu-VERSION.tar.gz")))
                .contains("kbit/s");
        assertThat(script("cd my*/*/share && ls doc/copyright prometheus/alerts.yml", ""))
                .hasLineCount(2);
    }

    @Test
    void aCloneBuildsItselfAndRunsTheDemo() {
        Prerequisites.requireProgram("git");
        Prerequisites.require(Files.exists(Pcu.CHECKOUT.resolve(".git")), "this is no git checkout");
        assertThat(script(
                        "git -c safe.directory='*' clone -q \"file://$1\" clone && clone/bin/pcu " + DEMO,
                        Pcu.CHECKOUT))
                .contains("kbit/s");
    }

    @Test
    void theDebianPackageInstallsRunsTheDemoAndIsPurged() throws IOException {
        Accounts.requireMountNamespaces();
        Stream.of("dpkg", "man", "systemd-analyze").forEach(Prerequisites::requireProgram);
        Files.copy(
                Pcu.CHECKOUT.resolve("pcu.itest/src/test/resources/try-package.sh"), folder.resolve("try-package.sh"));
        assertThat(script(
                        "unshare --mount sh -eux try-package.sh \"$1\" " + DEMO, built("modular-pcu_VERSION_all.deb")))
                .contains("kbit/s", "GPRS/EDGE Packet Control Unit");
    }
}
