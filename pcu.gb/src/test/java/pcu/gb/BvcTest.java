package pcu.gb;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import pcu.api.CellIdentity;
import pcu.io.DatagramRoute;

class BvcTest extends GbFixture {
    private static final String BLOCK_CELL = SIGNALLING + "20 04820002 078101";

    @ParameterizedTest
    @CsvSource({"X102, 2204820000", "X102, 2204820002", "X101, 2404820002"})
    void eachStepIsRepeatedUntilItIsAnswered(String timer, String request) {
        transport.timers().stream().filter(each -> each.names().contains(timer)).forEach(each -> each.set(2));
        sgsn.answers = pdu -> !pdu.startsWith("00000000" + request);
        announce(sgsn);
        loop.runForMillis(20_000);
        assertThat(sgsn.take(SIGNALLING + request)).hasSize(11);
        assertThat(status()).contains("waiting for the answer to BVC-");
        sgsn.answers = pdu -> true;
        loop.runForMillis(2000);
        assertThat(events.take()).containsExactly("in service 0");
    }

    @ParameterizedTest
    @ValueSource(strings = {"2204820000", "2204820002", "2404820002"})
    void aLostStepIsRepeatedSoonAndThenEverMoreSlowly(String request) {
        List<Long> seconds = new ArrayList<>();
        sgsn.answers = pdu -> !pdu.startsWith("00000000" + request) || !seconds.add(loop.nowNanos() / 1_000_000_000);
        announce(sgsn);
        loop.runForMillis(100_000);
        assertThat(seconds).containsExactly(0L, 2L, 6L, 14L, 30L, 60L, 90L);
    }

    @ParameterizedTest
    @CsvSource({"0, 0 1 11 21", "2, 0 1 3 13 23", "99, 0 1 3 7 15 25"})
    void theFirstFlowControlAndAnUnansweredOneAreRepeatedSoon(int lost, String expected) {
        run("flow-control-interval", "10");
        List<String> seconds = new ArrayList<>();
        sgsn.answers = pdu -> !pdu.startsWith("0000000226")
                || (seconds.add(Long.toString(loop.nowNanos() / 1_000_000_000)) && seconds.size() > lost);
        announce(sgsn);
        loop.runForMillis(29_000);
        assertThat(String.join(" ", seconds)).isEqualTo(expected);
    }

    @Test
    void theGraphOfItsStatesIsShownForGraphviz() {
        assertThat(run("show fsm-state-graph", "BSSGP-BVC"))
                .startsWith("digraph \"BSSGP-BVC\" {", "\t\"IDLE\";  # out_state_mask=0x0000001e")
                .contains("\t\"UNBLOCKING\" -> \"IN_SERVICE\";")
                .endsWith("}");
        assertThatThrownBy(() -> run("show fsm-state-graph", "IuUP"))
                .hasMessageContainingAll("'IuUP' doesn't exist", "GPRS-NS2-VC, GPRS-NS2-SNS-BSS, BSSGP-BVC");
    }

    @Test
    void theSgsnsResetOfTheCellIsAnsweredWithItsIdentifierThenUnblockThenFlowControl() {
        serve(sgsn);
        sgsn.send(SIGNALLING + "22 04820000 078108");
        sgsn.expect(SIGNALLING + "23 04820000 3b8110");
        sgsn.send(SIGNALLING + "22 04820002 078108");
        loop.runForMillis(999);
        assertThat(sgsn.take())
                .hasSize(3)
                .startsWith(ScriptedSgsn.hex(SIGNALLING + "23 04820002 0888" + CELL_ID), ScriptedSgsn.hex(UNBLOCK_CELL))
                .last()
                .asString()
                .startsWith(ScriptedSgsn.hex(CELL_BVC + "26"));
        assertThat(sendUplink()).isTrue();
    }

    @Test
    void afterTheSgsnsResetOfTheSignallingBvcWeResetEveryCell() {
        serve(sgsn);
        serveSecondCell();
        sgsn.send(SIGNALLING + "22 04820000 078108");
        loop.runForMillis(200);
        assertThat(sgsn.take(SIGNALLING + "22")).hasSize(2);
        assertThat(events.take()).containsExactly("in service 0", "in service 1");
    }

    @ParameterizedTest
    @CsvSource({
        "00000000 41 078105 04820002, 22",
        "00000002 41 078105, 22",
        "08 008105 03820002, 22",
        "00000000 41 078109 04820002, 24",
        "00000000 21 04820002, 24"
    })
    void aCellThatTheSgsnHasLostIsRestored(String complaint, String remedy) {
        serve(sgsn);
        sgsn.send(complaint);
        assertThat(sgsn.take().get(0)).startsWith("00000000" + remedy + "04820002");
        assertThat(events.take()).containsExactly("in service 0");
    }

    @Test
    void anSgsnThatAlwaysObjectsIsAskedOnceASecond() {
        serve(sgsn);
        sgsn.answers = pdu -> {
            if (pdu.startsWith("0000000226")) {
                sgsn.post(SIGNALLING + "41 078105 04820002");
            }
            return true;
        };
        loop.runForMillis(10_000);
        assertThat(sgsn.take(SIGNALLING + "22")).hasSize(10);
    }

    @Test
    void aCellThatGoesDownIsBlockedAndItsLateFramesAreReported() {
        serve(sgsn);
        serveSecondCell();
        link.cellDown(0);
        sgsn.expect(BLOCK_CELL);
        sgsn.send(DOWNLINK);
        assertThat(sgsn.take())
                .satisfiesExactly(
                        report -> assertThat(report)
                                .isEqualTo(ScriptedSgsn.hex(SIGNALLING + "2c 1f84c0112233 0f8101 04820002 2583000003")),
                        status -> assertThat(status).startsWith(ScriptedSgsn.hex(SIGNALLING + "41 078109 04820002")));
        sgsn.send(SIGNALLING + "22 04820002 078108");
        sgsn.expect(SIGNALLING + "23 04820002 0888" + CELL_ID, BLOCK_CELL);
        assertThat(link.sendUplink(1, PHONE, new byte[3], 3)).isTrue();
        serve(sgsn);
    }

    @Test
    void aNewIdentityResetsTheCellAloneAndARepeatedOneNothing() {
        serve(sgsn);
        announce(sgsn);
        sgsn.expect();
        link.cellUp(0, new CellIdentity(310, 26, true, 1, 2, 3), config(2, sgsn));
        assertThat(sgsn.take())
                .hasSize(3)
                .startsWith(ScriptedSgsn.hex(SIGNALLING + "22 04820002 078108 0888 136020 0001 02 0003"));
    }

    @Test
    void aCellComesUpThroughLossRepeatsAndReordering() {
        for (int seed = 0; seed < 40; seed++) {
            GbFixture run = new GbFixture();
            run.run("gb-dialect", seed % 2 == 0 ? "classic" : "ip-sns");
            Random random = new Random(seed);
            run.loop.routeDatagrams((source, destination, datagram, length, deliver) ->
                    random.longs(random.nextInt(3), 0, 4_000_000_000L).forEach(deliver));
            run.announce(run.sgsn, run.second);
            run.loop.runForMillis(120_000);
            run.loop.routeDatagrams(DatagramRoute.PERFECT);
            run.loop.runForMillis(65_000);
            assertThat(run.sendUplink()).as("seed %d: %s", seed, run.status()).isTrue();
        }
    }
}
