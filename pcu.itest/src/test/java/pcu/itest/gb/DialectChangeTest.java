package pcu.itest.gb;

import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import pcu.itest.lab.Await;
import pcu.itest.lab.Implementation;
import pcu.itest.lab.Lab;
import pcu.itest.lab.VtyClient;
import pcu.sim.testbed.Testbed;

/** Our PCU on an osmo-sgsn that accepts both dialects, and whose own tests come too rarely to help. */
class DialectChangeTest {
    @RegisterExtension
    final Lab lab = new Lab();

    @Test
    void theDialectChangesBothWays() throws IOException {
        lab.edit(
                "osmo-sgsn.cfg",
                text -> text.replace(
                        "accept-ipaccess",
                        "accept-ipaccess\n  accept-dynamic-ip-sns\n ip-sns-default bind local\n timer tns-test 600"));
        lab.startSgsn();
        Testbed bed = lab.testbed();
        bed.addCell(Lab.GB, spec -> {});
        lab.startPcu(Implementation.OURS, "gb-dialect ip-sns");
        bed.start();
        awaitAtSgsn("State: 'CONFIGURED'");

        choose("classic");
        awaitAtSgsn("NSVCI 01800: UNBLOCKED");

        choose("ip-sns");
        awaitAtSgsn("NSVCI 01800: BLOCKED");
        // No PDU makes osmo-sgsn drop an entity of the classic dialect.
        VtyClient.ask(VtyClient.SGSN, "nsvc nsei 1800 force-unconfigured");
        awaitAtSgsn("State: 'CONFIGURED'");
        lab.awaitUnblockedAtSgsn(Lab.GB.bvci());
    }

    private static void choose(String dialect) {
        VtyClient.ask(VtyClient.PCU, "configure", "pcu", "gb-dialect " + dialect);
    }

    private static void awaitAtSgsn(String text) {
        Await.until(
                "osmo-sgsn to show " + text,
                () -> VtyClient.ask(VtyClient.SGSN, "show ns entities").contains(text));
    }
}
