package pcu.itest.doctor;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.StandardOpenOption;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import pcu.itest.host.Outcome;
import pcu.itest.host.Pcu;
import pcu.itest.lab.Implementation;
import pcu.itest.lab.Lab;
import pcu.itest.lab.Program;
import pcu.itest.lab.VtyClient;
import pcu.sim.phone.PhoneSpec;
import pcu.sim.testbed.Handset;
import pcu.sim.testbed.TestCell;
import pcu.sim.testbed.Testbed;

/** One PCU among the real programs, which are set right one fault at a time. */
class RealFaultsTest {
    @RegisterExtension
    final Lab lab = new Lab();

    private Pcu pcu;

    @BeforeEach
    void configure() throws IOException {
        pcu = lab.own(new Pcu(lab.folder(), "pcu-socket " + lab.socketPath()));
    }

    @Test
    void anSgsnThatRefusesAndABtsThatFallsSilent() throws IOException {
        lab.edit("osmo-sgsn.cfg", text -> text.replace("  accept-ipaccess\n", ""));
        lab.startSgsn();
        lab.startBsc();
        Program bts = lab.startBts();
        pcu.start();
        pcu.await("verdicts", "down +the SGSN at 127.0.0.1:23000 refuses NS-RESET");
        assertThat(doctor(1))
                .contains("under 'ns' and 'bind udp': accept-ipaccess")
                .doesNotContain("does not answer");

        VtyClient.ask(VtyClient.SGSN, "enable", "configure terminal", "ns", "bind udp local", "accept-ipaccess");
        pcu.await("verdicts", "serving");
        assertThat(doctor(0))
                .contains("ok file:", "ok state:", "ok socket:", "ok cell 0, gb:", "Verdict: cell 0 is serving");

        Outcome.of("kill", "-STOP", bts.pid()).success();
        pcu.await("status", "bts 0 +down +the BTS is connected, but has been silent");
        pcu.program().awaitLog("Verdict: cell 0 is down: the BTS is connected, but has been silent");
    }

    @Test
    void anotherPcuAndABtsWithoutTransceiver() throws IOException {
        lab.startBsc();
        lab.startBtsWithoutTransceiver();
        Program other = lab.startPcu(Implementation.OSMO_PCU);
        other.awaitLog("Received message for new BTS");
        assertThat(doctor(1)).contains("no PCU runs", "a program is already connected");

        pcu.start();
        pcu.program().awaitLog("Verdict: cell 0 is down.*Another PCU holds the BTS's socket");
        assertThat(pcu.program().log()).doesNotContain("Check that it runs");

        other.kill();
        pcu.await("findings", "The BTS has no transceiver");
    }

    @Test
    void aBscThatGivesNoPdch() throws IOException {
        lab.edit("osmo-bsc.cfg", text -> text.replace("phys_chan_config PDCH", "phys_chan_config TCH/F"));
        lab.startBsc();
        lab.startBts();
        pcu.start();
        pcu.program().awaitLog("Verdict: cell 0 is down: the cell has no PDCH.*phys_chan_config PDCH");
        assertThat(pcu.gogo("cells")).containsPattern("(?m)^ *0 +down");
    }

    @Test
    void anSgsnThatRejectsAPhoneThenHasNoGgsnAndThenDies() throws IOException {
        lab.edit("osmo-sgsn.cfg", text -> text.replace("auth-policy accept-all", "auth-policy acl-only"));
        Program sgsn = lab.startSgsn();
        Testbed bed = lab.testbed();
        TestCell cell = bed.addCell(Lab.GB, spec -> {});
        bed.start();
        Files.writeString(
                pcu.config(),
                "ns\n timer tns-test 1\n timer tns-alive 1\n timer tns-alive-retries 3\n",
                StandardOpenOption.APPEND);
        pcu.start();
        pcu.await("verdicts", "serving");

        Handset stranger = cell.addDetachedPhone(PhoneSpec.numbered(1));
        Handset member = cell.addDetachedPhone(PhoneSpec.numbered(2));
        VtyClient.ask(VtyClient.SGSN, "enable", "configure terminal", "sgsn", "imsi-acl add " + imsi(member));
        pcu.gogo("log ms info");
        stranger.attach();
        member.attach();
        pcu.await("why " + imsi(stranger), "Verdict: no data: attach rejected with cause \\d+");
        pcu.program().awaitLog("imsi=" + imsi(stranger) + " attach rejected");
        pcu.await("why " + imsi(member), "(?s)attach accepted.*Verdict: no data: no address");
        assertThat(pcu.gogo("phones")).contains("rejected", "no-address");

        sgsn.kill();
        pcu.await("cells", "(?m)^ *0 +down");
        assertThat(pcu.gogo("counters")).containsPattern("pcu:cell +0 +verdict +2");
    }

    private static String imsi(Handset phone) {
        return phone.subscriber().imsi().digits();
    }

    /** What it prints, on one line. */
    private String doctor(int status) {
        Outcome outcome = Outcome.of(Pcu.COMMAND, "doctor", "-c", pcu.config(), "--state-dir", pcu.state());
        assertThat(outcome.status()).as(outcome::toString).isEqualTo(status);
        return outcome.out().replaceAll("\\s+", " ");
    }
}
