package pcu.itest.osmocom;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.time.Duration;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import pcu.itest.lab.Await;
import pcu.itest.lab.Implementation;
import pcu.itest.lab.Lab;
import pcu.itest.lab.Program;
import pcu.itest.lab.VtyClient;

/** Our PCU between osmo-bts-trx, osmo-bsc and osmo-sgsn, each of which crashes once. */
class RealNetworkTest {
    /** A cell that is unblocked and may be sent data. */
    private static final Pattern IN_SERVICE = Pattern.compile(
            "BVCI +" + Lab.GB.bvci() + ",[^\n]*STATE: UNBLOCKED\n(?: .*\n)*FC-BVC[^\n]*leak_rate: [1-9]");

    @RegisterExtension
    final Lab lab = new Lab();

    private Program sgsn;
    private Program bsc;
    private Program bts;
    private Program pcu;

    @BeforeEach
    void startNetwork() throws IOException {
        sgsn = lab.startSgsn();
        bsc = lab.startBsc();
        bts = lab.startBts();
        pcu = lab.startPcu(Implementation.OURS);
        awaitService();
    }

    @Test
    void sgsnShowsTheCellUnblockedAndBscLogsOurVersion() {
        Program version = lab.start("version", System.getProperty("pcu.command"), "--version");
        assertThat(version.awaitExit()).isZero();
        String number = version.log().strip().replaceFirst(".* ", "");

        assertThat(VtyClient.ask(VtyClient.SGSN, "show bssgp")).contains("RA-ID: 001-01-1-1, CID: 1, STATE: UNBLOCKED");
        bsc.awaitLog("Reported connected PCU version " + Pattern.quote(number));
    }

    @Test
    void cellIsBlockedWhileTheBtsIsGoneAndServesOnceItIsBack() {
        bts.kill();
        Await.until("osmo-sgsn to show the cell blocked", () -> !lab.isUnblockedAtSgsn(Lab.GB.bvci()));
        pcu.awaitLog("No BTS");
        int before = pcu.log().length();
        Await.pause(Duration.ofSeconds(1));
        assertThat(pcu.log().substring(before).lines())
                .as("the log after five more attempts")
                .allMatch(line -> line.contains("Verdict"));

        bts.start();

        awaitService();
    }

    /** The BTS either withdraws its PDCHs or ends. */
    @Test
    void sgsnHoldsItsDataWhileTheBscIsGoneAndTheCellServesOnceItIsBack() {
        bsc.kill();
        Await.until("osmo-sgsn to stop sending", () -> !isInService());
        pcu.awaitLog("no PDCH left|No BTS|out of service");

        bsc.start();

        awaitService();
    }

    @Test
    void restartedSgsnLearnsOfTheCellAgain() {
        sgsn.restart();

        awaitService();
        pcu.awaitLog("the link to the SGSN is up");
    }

    private static boolean isInService() {
        return IN_SERVICE
                .matcher(VtyClient.ask(VtyClient.SGSN, "show bssgp stats"))
                .find();
    }

    /** Nobody restarts the PCU, so a live one is the first. */
    private void awaitService() {
        Await.until("osmo-sgsn to show the cell in service", RealNetworkTest::isInService);
        Await.until(
                "osmo-bts to show a PCU",
                () -> VtyClient.ask(VtyClient.BTS, "show bts 0").contains("PCU version"));
        assertThat(pcu.isAlive()).isTrue();
        assertThat(pcu.log()).doesNotContain("Exception");
    }
}
