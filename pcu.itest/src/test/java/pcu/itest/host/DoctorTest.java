package pcu.itest.host;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import pcu.itest.lab.Program;
import pcu.sim.bts.BtsSpec;
import pcu.sim.phone.PhoneSpec;
import pcu.sim.testbed.Handset;
import pcu.sim.testbed.Testbed;
import pcu.testing.Prerequisites;

/** Faults of the host: the file, the state folder and permissions. */
class DoctorTest {
    private static final String AS_STRANGER =
            "setpriv --reuid 54321 --regid 54321 --clear-groups env -u HOME -u XDG_STATE_HOME ";

    @TempDir
    Path folder;

    @Test
    void withoutAPcuItChecksWhatItCanAndAnswersInJson() throws IOException {
        Pcu pcu = new Pcu(folder, "cs \"9");
        Outcome outcome = Outcome.of(Pcu.COMMAND, "doctor", "--json", "-c", pcu.config(), "--state-dir", pcu.state());

        assertThat(outcome.status()).isOne();
        JsonObject report = JsonParser.parseString(outcome.out()).getAsJsonObject();
        assertThat(report.getAsJsonArray("cells").toString()).contains("\"verdict\":\"down\"");
        assertThat(report.getAsJsonArray("findings"))
                .extracting(finding -> finding.getAsJsonObject().get("saw").getAsString())
                .satisfiesExactly(
                        saw -> assertThat(saw).startsWith(pcu.config() + ":5: ").contains("\"9"),
                        saw -> assertThat(saw).endsWith("can be made"),
                        saw -> assertThat(saw).startsWith("no PCU runs"),
                        saw -> assertThat(saw).isEqualTo(pcu.btsSocket() + " does not exist"));
        assertThat(pcu.state()).doesNotExist();
    }

    @Test
    void aNoexecMountIsNamed() throws IOException {
        Accounts.requireMountNamespaces();
        Pcu pcu = new Pcu(folder);
        Outcome outcome = Outcome.of(
                "unshare",
                "--mount",
                "sh",
                "-c",
                "mkdir \"$3\" && mount -t tmpfs -o noexec none \"$3\" && \"$1\" -c \"$2\" --state-dir \"$3\"; \"$1\" doctor --json -c \"$2\" --state-dir \"$3\"",
                "sh",
                Pcu.COMMAND,
                pcu.config(),
                pcu.state());

        assertThat(outcome.failure()).contains("mounted noexec", "--state-dir").hasLineCount(1);
        assertThat(outcome.out()).contains("has no errors", "The mount has the option noexec");
    }

    @Test
    void aUserWithoutAHomeOrAccessToTheSocketIsToldSo() throws IOException {
        Accounts.requireRoot();
        try (Pcu pcu = new Pcu(folder);
                Testbed bed = Testbed.onRealTime(new BtsSpec(pcu.btsSocket()))) {
            bed.addCell();
            bed.start();
            Outcome.of(
                            "sh",
                            "-c",
                            "cp -r \"$1\" \"$2/home\" && chmod -R a+rX,go-w \"$2\" && chown 54321 \"$2\"",
                            "sh",
                            Pcu.HOME,
                            folder)
                    .success();
            String command = "cd \"$0\" && exec " + AS_STRANGER + "home/bin/pcu";

            assertThat(Outcome.of("sh", "-c", command, folder).failure()).contains("has no home; set HOME");
            assertThat(folder.resolve("?")).doesNotExist();

            pcu.start(List.of("sh", "-c", command + " --state-dir state", folder.toString()));
            pcu.await("findings", "Permission denied.*does not admit the PCU's.*UMask=0002");
            assertThat(pcu.program().log()).contains("UMask=0002").doesNotContain("Check that it runs");
        }
    }

    @Test
    void systemdGetsTheVerdictAndTheRadioThreadFeedsItsWatchdog() throws IOException {
        Prerequisites.requireProgram("socat");
        Path socket = folder.resolve("notify");
        Program systemd =
                new Program("systemd", folder, List.of("socat", "-u", "UNIX-RECV:" + socket, "STDOUT")).start();
        try (Pcu pcu = new Pcu(folder);
                Testbed bed = Testbed.onRealTime(new BtsSpec(pcu.btsSocket()))) {
            pcu.start(Stream.concat(
                            Stream.of("env", "NOTIFY_SOCKET=" + socket, "WATCHDOG_USEC=400000"),
                            pcu.commandLine().stream())
                    .toList());
            systemd.awaitLog("STATUS=cell 0 is down: cannot connect");
            bed.addCell();
            bed.start();
            systemd.awaitLog("STATUS=cell 0 is serving(WATCHDOG=1){2}");

            assertThat(pcu.gogo("show version")).startsWith("OsmoPCU ");
            assertThat(pcu.attempt("set gamma 8, cs 9").failure()).contains("'9'");
            assertThat(pcu.attempt("set gamma '8,' cs 2").failure()).contains("'8,'");
            assertThat(pcu.gogo("show running-config")).doesNotContain("gamma 8");
            pcu.gogo("set hostname \"a,\", gamma '6', gb ip-dscp 4");
            assertThat(pcu.gogo("show running-config")).contains("hostname a,\n", "gamma 6", "gb ip-dscp 4");
            assertThat(pcu.gogo("status")).containsPattern("cell 0 +serving\n$");

            Handset phone = bed.cells().get(0).addPhone(PhoneSpec.numbered(1));
            String imsi = phone.subscriber().imsi().digits();
            pcu.gogo("set log stderr, logging level tbfdl debug, logging filter imsi " + imsi);
            phone.download();
            pcu.await("phones " + imsi, imsi + " +active +EGPRS +4xMCS");
            assertThat((pcu.gogo("phones") + pcu.gogo("top --once")).lines())
                    .hasSize(4)
                    .allMatch(line -> line.length() <= 80);
            assertThat(pcu.gogo("why " + imsi)).endsWith("Verdict: served\n");
            pcu.program().awaitLog("DTBFDL DEBUG .*imsi=" + imsi);
            assertThat(pcu.attempt("phones 123456").failure()).contains("no phone is known");
        } finally {
            systemd.kill();
        }
    }
}
