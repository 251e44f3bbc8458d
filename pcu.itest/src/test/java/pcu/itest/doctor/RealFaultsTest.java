package pcu.itest.doctor;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import pcu.itest.host.Outcome;
import pcu.itest.host.Pcu;
import pcu.itest.lab.Implementation;
import pcu.itest.lab.Lab;
import pcu.itest.lab.Program;
import pcu.itest.lab.VtyClient;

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

    /** What it prints, on one line. */
    private String doctor(int status) {
        Outcome outcome = Outcome.of(Pcu.COMMAND, "doctor", "-c", pcu.config(), "--state-dir", pcu.state());
        assertThat(outcome.status()).as(outcome::toString).isEqualTo(status);
        return outcome.out().replaceAll("\\s+", " ");
    }
}
