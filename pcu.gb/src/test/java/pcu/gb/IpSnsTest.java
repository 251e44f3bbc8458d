package pcu.gb;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import pcu.api.gb.GbConfig;
import pcu.io.DatagramPort;

class IpSnsTest extends GbFixture {
    private static final String NSEI = "04820101";
    private static final String SIZE = "12" + NSEI + "0a01 070020 080001";
    private static final String CONFIG = "0f 01" + NSEI + "0588 7f000001 59d9 01 01";
    private static final String FIRST = "7f000001 59d8";
    private static final String SECOND = "7f000002 59d8";

    IpSnsTest() {
        run("gb-dialect", "ip-sns");
    }

    @Test
    void startsWithSizeAndConfigAndThenTestsThePath() {
        announce(sgsn);
        assertThat(sgsn.take()).startsWith(ScriptedSgsn.hex(SIZE), ScriptedSgsn.hex(CONFIG), "10" + NSEI, "0a");
        assertThat(events.take()).containsExactly("in service 0");
        assertThat(run("show ns entities"))
                .contains(" Remote IPv4 Endpoints:", "  127.0.0.1:23000, Signalling Weight: 1, Data Weight: 1");
    }

    @Test
    void worksOverIpv6() {
        String loopback = "00".repeat(15) + "01";
        ScriptedSgsn peer = new ScriptedSgsn(loop, "::1", 23000);
        peer.endpoints = "0694" + loopback + "59d8 01 01";
        serve(peer);
        assertThat(peer.history)
                .startsWith("12" + NSEI + "0a01070020090001", "0f01" + NSEI + "0694" + loopback + "59d90101");
    }

    @Test
    void aChangeOfDialectTakesEffectAtOnce() {
        serve(sgsn);
        run("gb-dialect", "classic");
        assertThat(sgsn.take())
                .containsSubsequence(
                        ScriptedSgsn.hex("11" + NSEI + "01 0588 7f000001 59d9 01 01"), ScriptedSgsn.hex(NS_RESET));
        assertThat(events.take()).containsExactly("in service 0");

        run("gb-dialect", "ip-sns");
        assertThat(sgsn.take())
                .containsSubsequence(ScriptedSgsn.hex("04 008101 01820011"), ScriptedSgsn.hex(SIZE))
                .noneMatch(pdu -> pdu.startsWith("08"));
        assertThat(events.take()).containsExactly("in service 0");
    }

    @Test
    void aTestIsNotAnsweredBeforeTheConfiguration() {
        sgsn.answers = pdu -> pdu.startsWith("12");
        announce(sgsn);
        sgsn.send("0a");
        sgsn.expect(SIZE, CONFIG);
    }

    @Test
    void aTestIsAnsweredOnlyFromAnEndpointThatTheSgsnListed() {
        sgsn.endpoints = "0588" + SECOND + "01 01";
        serve(sgsn);
        second.take();

        sgsn.send("0a");
        second.send("0a");

        sgsn.expect();
        second.expect("0b");
    }

    @Test
    void theOperatorRestartsTheProcedures() {
        serve(sgsn);
        run("nse", "257");
        assertThat(sgsn.take()).startsWith(ScriptedSgsn.hex(SIZE), ScriptedSgsn.hex(CONFIG));
        assertThat(events.take()).containsExactly("in service 0");

        assertThatThrownBy(() -> run("nse", "1")).hasMessage("Could not find NSE for NSEI 1");
        run("gb-dialect", "classic");
        assertThatThrownBy(() -> run("nse", "257")).hasMessage("Given NSEI 257 doesn't use IP-SNS");
    }

    @Test
    void anUnansweredContactGivesWayToTheOther() {
        run("timer", "tsns-prov", "2");
        run("timer", "tsns-size-retries", "1");
        sgsn.silence();
        second.endpoints = "0588" + SECOND + "01 01";
        announce(sgsn, second);
        loop.runForMillis(4000);
        sgsn.expect(SIZE, SIZE);
        assertThat(events.take()).containsExactly("in service 0");
    }

    @Test
    void anUnansweredConfigIsRepeatedAndThenStartsOver() {
        run("timer", "tsns-config-retries", "1");
        sgsn.answers = pdu -> pdu.startsWith("12");
        announce(sgsn);
        loop.runForMillis(6000);
        sgsn.expect(SIZE, CONFIG, CONFIG, SIZE, CONFIG);
    }

    @Test
    void aRefusedSizeIsTriedAgainLater() {
        sgsn.silence();
        announce(sgsn);
        sgsn.send("13" + NSEI + "008110");
        assertThat(status()).contains("refuses our endpoints with NS cause 16");
        sgsn.expect(SIZE);
        loop.runForMillis(3000);
        sgsn.expect(SIZE);
    }

    @Test
    void theSgsnsListMayComeInPartsEarlyAndTwice() {
        sgsn.answers = pdu -> !pdu.startsWith("0f");
        announce(sgsn);
        sgsn.send("0f 00" + NSEI + "0588" + FIRST + "01 00");
        sgsn.send("0f 01" + NSEI + "0588" + SECOND + "00 01");
        sgsn.send("10" + NSEI);
        sgsn.send("0f 01" + NSEI + "0588" + SECOND + "00 01");
        assertThat(sgsn.take("10")).hasSize(3).containsOnly("10" + NSEI);
        assertThat(spread()).containsExactly(0, 600);
        assertThat(second.history).as("signalling keeps to its weight").noneMatch(pdu -> pdu.startsWith("00000000"));
    }

    @ParameterizedTest
    @CsvSource({
        "0588 7f000001 59d8 00 01, 11",
        "0588 7f000001 59d8 01 00, 11",
        "0580, 0e",
        "0588 00000000 59d8 01 01, 0c"
    })
    void anUnusableListIsRefused(String endpoints, String cause) {
        sgsn.endpoints = endpoints;
        announce(sgsn);
        sgsn.expect(SIZE, CONFIG, "10" + NSEI + "0081" + cause);
    }

    @Test
    void endpointsAreAddedWeightedAndDeleted() {
        serve(sgsn);
        change("0d", "0588" + SECOND + "01 01", "0588" + SECOND + "01 01");
        assertThat(spread()).allMatch(frames -> frames > 250);
        change("0e", "0588" + SECOND + "01 05", "0588" + SECOND + "01 05");
        assertThat(spread().get(1)).isBetween(480, 520);
        change("11", "0588" + SECOND + "01 05", "0588" + SECOND + "01 05");
        assertThat(spread()).containsExactly(600, 0);
        change("0d", "0588" + SECOND + "01 01", "0588" + SECOND + "01 01");
        change("11", "0b01 7f000001", "");
        assertThat(spread()).containsExactly(0, 600);
        assertThat(events.take()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "0d, 0588 7f000001 59d8 0101, 00810b 0588 7f000001 59d8 0101",
        "11, 0588 7f000009 59d8 0101, 008112 0588 7f000009 59d8 0101",
        "0e, 0588 7f000009 59d8 0101, 008112 0588 7f000009 59d8 0101",
        "0e, 0588 7f000001 59d8 0001, 008111 0588 7f000001 59d8 0001",
        "11, 0b01 7f000009, 008113 0b01 7f000009",
        "0d, 0694 00000000000000000000000000000001 59d8 0101, 00810f"
    })
    void anImpossibleChangeIsRefusedAndChangesNothing(String type, String body, String answer) {
        serve(sgsn);
        change(type, body, answer);
        assertThat(spread()).containsExactly(600, 0);
    }

    @Test
    void aPhonesUplinkGoesWhereTheSgsnAsksForItWhileThatEndpointLasts() {
        sgsn.endpoints = "0590" + FIRST + "01 01" + SECOND + "00 00";
        serve(sgsn);
        second.take();
        second.send("00 01 0002 00 c0112233 000020 0e80");
        sendUplink();
        sendUplink();
        assertThat(second.take())
                .as("the first confirms")
                .extracting(pdu -> pdu.substring(0, 10))
                .containsExactly("0002000201", "0000000201");
        change("11", "0b01 7f000002", "");
        sendUplink();
        assertThat(sgsn.take(CELL_BVC + "01")).hasSize(1);
    }

    @Test
    void moreThan32EndpointsAreRefused() {
        serve(sgsn);
        String list = "05 0100"
                + IntStream.range(10, 42)
                        .mapToObj(i -> "7f0000" + i + "59d80101")
                        .collect(Collectors.joining());
        change("0d", list, "008110" + list);
    }

    @Test
    void losingTheLastSignallingEndpointStartsOver() {
        serve(sgsn);
        sgsn.send("11" + NSEI + "17 0b01 7f000001");
        assertThat(sgsn.take("12")).hasSize(1);
        sgsn.silence();
        loop.runForMillis(35_000);
        assertThat(sgsn.take("12")).hasSize(1);
        assertThat(sendUplink()).isFalse();
    }

    @Test
    void aPortThatIsBoundLateIsAdded() throws IOException {
        run("timer", "tsns-procedures-retries", "1");
        DatagramPort squatter = loop.bind(
                new InetSocketAddress(InetAddress.getLoopbackAddress(), 23002), (source, datagram, length) -> {});
        link.cellUp(
                0,
                CELL,
                new GbConfig(
                        0x0101,
                        2,
                        List.of(new GbConfig.Nsvc(1, 23001, sgsn.address), new GbConfig.Nsvc(2, 23002, sgsn.address))));
        loop.runForMillis(0);
        AtomicInteger adds = new AtomicInteger();
        sgsn.answers = pdu -> !pdu.startsWith("0d") || adds.incrementAndGet() == 2;
        squatter.close();
        loop.runForMillis(4000);
        assertThat(sgsn.take("0d")).hasSize(2).containsOnly("0d" + NSEI + "0105887f00000159da0101");
        assertThat(transport.listings().get(1).rows().get())
                .extracting(row -> row.get(4))
                .containsExactly("unblocked", "unblocked");
    }

    @Test
    void theClassicProceduresAreRefused() {
        serve(sgsn);
        sgsn.send("06");
        sgsn.expect("08 00810a 0281 06");
    }

    private void change(String type, String body, String answer) {
        sgsn.take();
        sgsn.send(type + NSEI + "17" + body);
        sgsn.expect("0c" + NSEI + "17" + answer);
    }
}
