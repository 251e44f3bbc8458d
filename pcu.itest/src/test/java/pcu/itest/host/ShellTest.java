package pcu.itest.host;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import pcu.itest.lab.Await;
import pcu.testing.Prerequisites;

@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class ShellTest {
    private Pcu pcu;

    @BeforeAll
    void start(@TempDir Path folder) throws IOException {
        pcu = new Pcu(folder).start();
    }

    @AfterAll
    void stop() {
        pcu.close();
    }

    private Outcome shell(String command) {
        return Outcome.of(Pcu.COMMAND, "shell", "--state-dir", pcu.state(), command);
    }

    @Test
    void everyShippedBundleAndComponentRuns() {
        assertThat(shell("lb -s").success().lines().filter(line -> line.contains("|pcu.")))
                .isNotEmpty()
                .allMatch(line -> line.contains("Active"));
        assertThat(pcu.gogo("scr:list")).contains("ACTIVE").doesNotContain("UNSATISFIED", "FAILED");
    }

    @Test
    void aFailedCommandGivesAFailedExitStatus() {
        assertThat(shell("stop no.such.bundle").failure()).contains("no bundle has the id or symbolic name");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "frobnicate",
                "set cs max 9",
                "select nothing x",
                "restore codel",
                "install /no/such.jar",
                "plugins --xml",
                "cat /no/such",
                "log tbf loud",
                "show nothing",
                "echo (",
                "scr:info no.such",
                "headers 9999"
            })
    void failuresAreReported(String command) {
        Outcome outcome = pcu.attempt(command);
        assertThat(outcome.status()).isEqualTo(1);
        assertThat(outcome.err()).isNotBlank();
    }

    @Test
    void aScriptStopsAtItsFirstFailure() {
        Outcome outcome =
                Outcome.withInput("echo one\nfrobnicate\necho two\n", Pcu.COMMAND, "shell", "--state-dir", pcu.state());
        assertThat(outcome.failure()).contains("frobnicate");
        assertThat(outcome.out()).isEqualTo("one\n");
    }

    @Test
    void bundlesAreStoppedAndStartedByName() {
        pcu.gogo("stop pcu.llc.packet");
        assertThat(pcu.gogo("plugins")).containsPattern("packet +absent").containsPattern("fifo +active");
        pcu.gogo("start pcu.llc.packet");
        assertThat(pcu.gogo("plugins")).containsPattern("packet +active");
    }

    @Test
    void aBundleIsInstalledUpdatedAndUninstalled() throws IOException {
        new VendorJar("mine").writeTo(pcu.folder.resolve("my bundle.jar"));
        assertThat(pcu.gogo("install 'my bundle.jar'")).startsWith("Bundle ID: ");
        assertThat(pcu.gogo("start mine; plugins")).containsPattern("mine +standby");
        Path newer = new VendorJar("mine").version("1.1.0").writeTo(pcu.folder.resolve("newer.jar"));
        assertThat(pcu.gogo("update mine " + newer.toUri() + "; lb -s | grep mine"))
                .containsPattern("Active.*1.1.0");
        assertThat(pcu.deployed("mine.jar")).hasSameBinaryContentAs(newer);
        assertThat(pcu.gogo("uninstall mine; lb -s")).doesNotContain("mine");
        assertThat(pcu.deployed("mine.jar")).doesNotExist();
    }

    @Test
    void settingsAreChangedAndSaved() {
        pcu.gogo("set cs max 3; select allocator a; log tbf debug; save");
        assertThat(pcu.config()).content().contains("cs max 3", "alloc-algorithm a", "logging level tbf debug");
    }

    @Test
    void everyKindOfPluginCanBeSelected() {
        List<MatchResult> active = Pattern.compile("(?m)^(\\S+) +(\\S+) +active")
                .matcher(pcu.gogo("plugins"))
                .results()
                .toList();
        assertThat(active).hasSize(7).allSatisfy(row -> pcu.gogo("select " + row.group(1) + " " + row.group(2)));
    }

    @ParameterizedTest
    @ValueSource(strings = {"status", "cells", "slots", "phones", "tbfs", "queues", "nacc", "counters", "plugins"})
    void aListingHasHelpAndAJsonForm(String name) {
        assertThat(pcu.gogo("help")).contains("pcu:" + name);
        assertThat(pcu.gogo("pcu:" + name)).isNotBlank();
        assertThat(pcu.gogo("pcu:" + name + " --json")).startsWith("[").endsWith("]\n");
    }

    @Test
    void statusSaysWhyTheBtsIsDown() {
        assertThat(pcu.gogo("status")).contains("down", pcu.btsSocket());
    }

    @Test
    void aTerminalGetsCompletionHistoryAndALiveTop() {
        List<String> shell = List.of(
                Pcu.COMMAND.toString(), "shell", "--state-dir", pcu.state().toString());
        try (Terminal terminal = new Terminal(pcu.folder, shell)) {
            terminal.await("g! ");
            terminal.type("sele", "Tab", "queue-", "Tab", "cod", "Tab");
            terminal.await("select queue-discipline codel");
            terminal.type("C-u", "top", "Enter");
            terminal.await("Phones: 0 ");
            terminal.type("q");
            terminal.await("g! ");
            terminal.type("Up");
            terminal.await("g! top");
            terminal.type("C-u", "C-d");
            terminal.await("exit status 0");
        }
        assertThat(pcu.state().resolve("shell/history")).content().contains("top");
    }

    @Test
    void anotherUserIsRefused() throws IOException {
        Accounts.requireRoot();
        // A copy, because the checkout may lie where others cannot read.
        Outcome.of("cp", "-r", Pcu.HOME, pcu.folder.resolve("home")).success();
        Outcome.of("chmod", "-R", "a+rX", pcu.folder.resolve("home")).success();
        Outcome.of("chmod", "a+rx", pcu.folder, pcu.state()).success();
        Outcome outcome = Outcome.of(
                "setpriv",
                "--reuid=65534",
                "--regid=65534",
                "--clear-groups",
                pcu.folder.resolve("home/bin/pcu"),
                "shell",
                "--state-dir",
                pcu.state(),
                "lb");
        assertThat(outcome.failure()).contains("access denied");
        assertThat(outcome.out()).isEmpty();
    }

    @Test
    void sshAdmitsListedKeysOnly() throws IOException {
        Prerequisites.requireProgram("ssh");
        int port = Pcu.freePort();
        for (String key : List.of("listed", "unlisted")) {
            Outcome.of("ssh-keygen", "-q", "-t", "ed25519", "-N", "", "-f", pcu.folder.resolve(key))
                    .success();
        }
        Files.copy(pcu.folder.resolve("listed.pub"), pcu.state().resolve("shell/authorized_keys"));
        pcu.gogo("set shell ssh " + port);
        Await.until("SSH to listen", () -> !ssh(port, "listed", "echo").err().contains("refused"));
        assertThat(ssh(port, "listed", "lb -s").success()).contains("pcu.api");
        assertThat(ssh(port, "listed", "frobnicate").status()).isEqualTo(1);
        assertThat(ssh(port, "unlisted", "lb").failure()).contains("Permission denied (publickey)");
        pcu.program().awaitLog("Refused an SSH login");
        pcu.gogo("set no shell ssh");
        Await.until("SSH to close", () -> ssh(port, "listed", "echo").err().contains("refused"));
    }

    private Outcome ssh(int port, String key, String command) {
        return Outcome.of(
                "ssh",
                "-F",
                "none",
                "-p",
                port,
                "-i",
                pcu.folder.resolve(key),
                "-oIdentitiesOnly=yes",
                "-oIdentityAgent=none",
                "-oBatchMode=yes",
                "-oStrictHostKeyChecking=accept-new",
                "-oUserKnownHostsFile=" + pcu.folder.resolve("known_hosts"),
                "127.0.0.1",
                command);
    }
}
