package pcu.itest.trxd;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import pcu.api.FrameNumber;
import pcu.itest.lab.Await;
import pcu.itest.lab.Implementation;
import pcu.itest.lab.Lab;
import pcu.itest.lab.VtyClient;
import pcu.sim.phone.PhoneSpec;
import pcu.sim.traffic.Pinger;

/** The lines that the PCU prints make osmo-bsc and osmo-bts-trx offer extended uplink TBF. */
class ExtendedUplinkTest {
    private static final String SHOW = "show bts si13 extended-uplink";

    @RegisterExtension
    final Lab lab = new Lab();

    @Test
    void theCellBroadcastsTheBitAndPingsThenShareOneUplinkTbf() throws IOException {
        RealCell cell = new RealCell(lab);
        lab.startPcu(Implementation.OURS);
        cell.start(FrameNumber.of(0));
        Await.until("the PCU to have SI13", () -> !printedLines().isEmpty());
        List<String> lines = printedLines();
        String wanted = lines.get(1).replace("system-information 13 static 0106", "");
        assertThat(VtyClient.ask(VtyClient.PCU, SHOW)).contains("cell 001-01-1-1-1:");

        Stream<String> typed = Stream.of(
                        List.of("configure terminal", "network", "bts 0"),
                        lines,
                        List.of("end", "bts 0 resend-system-information"))
                .flatMap(List::stream);
        assertThat(VtyClient.ask(VtyClient.BSC, typed.toArray(String[]::new))).doesNotContain("%");

        Await.until(
                "the new SI13 on BCCH",
                () -> cell.systemInformation().get(2).toString().equals(wanted));
        Await.until(
                "the PCU to have it", () -> VtyClient.ask(VtyClient.PCU, SHOW).contains("sends this already"));
        RealPhone phone = cell.switchOnWithExtendedUplink(PhoneSpec.numbered(1).twoPhaseAccess(true));
        phone.awaitOnline();
        Pinger pinger = phone.keepPinging(Pinger.USUAL_OCTETS, Duration.ofMillis(700));
        cell.despiteStalls(() -> {
            awaitReplies(cell, pinger, 1);
            long tbfs = phone.uplinkTbfs();
            awaitReplies(cell, pinger, 3);
            assertThat(phone.uplinkTbfs()).isEqualTo(tbfs);
        });
        cell.assertNoRuleWasBroken();
    }

    private static void awaitReplies(RealCell cell, Pinger pinger, int more) {
        int before = cell.get(pinger::answered);
        cell.await(more + " more replies", () -> pinger.answered() >= before + more);
    }

    private static List<String> printedLines() {
        return VtyClient.ask(VtyClient.PCU, SHOW)
                .lines()
                .filter(line -> line.startsWith("system-information"))
                .toList();
    }
}
