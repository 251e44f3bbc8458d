package pcu.gb;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import pcu.api.Tlli;
import pcu.api.gb.CellLoad;

class FlowControlTest extends GbFixture {
    private static final int SLOW = 1000;

    @ParameterizedTest(name = "{0}")
    @CsvSource({
        "idle CS-4,          4,  50, 4,   0,   0,    0,     0,  1000   800  1000  800",
        "64 PDCHs in MCS-9, 64, 148, 4,   0,   0,    0,     0, 47360 37888  2960 2368",
        "one slot a phone,   4,  50, 1,   0,   0,    0,     0,  1000   800   250  200",
        "half used at 20,    4,  50, 4, 200, 100, 2000,     0,   700   560  1000  800",
        "short lifetime,     4,  50, 4,   0,   0,    0,    50,    50   800    50  800",
        "endless lifetime,   4,  50, 4,   0,   0,    0, 65535, 65535   800 65535  800",
        "no PDCH,            0,  50, 4,   0,   0,    0,     0,    20     0    15    0"
    })
    void theBucketsFollowTheLoad(
            String name,
            int pdchs,
            int octets,
            int slots,
            int scheduled,
            int reported,
            int acked,
            int lifetime,
            String wire) {
        events.load = new CellLoad(pdchs, octets, slots, scheduled, reported, acked, 50, lifetime, List.of());
        announce(sgsn);
        assertThat(lastBuckets()).isEqualTo(wire.replaceAll(" +", " "));
    }

    @ParameterizedTest
    @CsvSource({
        "bucket-time, 200, 200 800 200 800",
        "force-bvc-bucket-size, 12345, 123 800 1000 800",
        "force-bvc-leak-rate, 16000, 200 160 1000 800",
        "force-ms-bucket-size, 6553500, 1000 800 65535 800",
        "force-ms-leak-rate, 6553500, 1000 800 65535 65535"
    })
    void eachSettingTakesEffectInTheNextPdu(String setting, String value, String wire) {
        serve(sgsn);
        assertThat(run("flow-control " + setting, value)).hasSize(setting.endsWith("rate") ? 1 : 0);
        loop.runForMillis(1000);
        assertThat(lastBuckets()).isEqualTo(wire);
        run("no flow-control " + setting);
        loop.runForMillis(1000);
        assertThat(lastBuckets()).isEqualTo("1000 800 1000 800");
    }

    @Test
    void thePduComesEveryIntervalWithTheNextTagAndTheMeanDelay() {
        run("flow-control-interval", "10");
        serve(sgsn);
        loop.runForMillis(1000);
        assertThat(sgsn.take(CELL_BVC + "26")).as("the repeat of the first").hasSize(1);
        events.load = new CellLoad(4, 50, 4, 200, 200, 10_000, 10, 0, List.of());
        loop.runForMillis(5000);
        events.load = new CellLoad(4, 50, 4, 200, 0, 10_000, 30, 0, List.of());
        loop.runForMillis(15_000);
        assertThat(sgsn.take(CELL_BVC + "26"))
                .extracting(pdu -> pdu.substring(14, 16) + " " + pdu.substring(pdu.length() - 4))
                .containsExactly("03 0014", "04 001e");
    }

    @Test
    void aBusyCellWhoseQueuesRunDryAsksForTwiceItsRateUntilTheyAreLong() {
        serve(sgsn);
        List<String> announced = new ArrayList<>();
        int[][] blocksAndDelay = {{200, 40}, {60, 0}, {140, 0}, {200, 40}, {200, 340}, {140, 0}, {20, 0}};
        for (int[] sample : blocksAndDelay) {
            events.load = new CellLoad(4, 50, 4, 200, sample[0], 50L * sample[0], sample[1], 0, List.of());
            loop.runForMillis(1000);
            announced.add(lastBuckets().replaceAll("^1000 | 1000 800$", ""));
        }
        assertThat(announced).containsExactly("800", "800", "1600", "1600", "800", "1600", "800");
    }

    /** Each burst of frames costs osmo-sgsn's bucket up to a centisecond of leaking. */
    @Test
    void aBusyCellAsksForTwiceItsRateBeforeTheSgsnsBucketIsFull() {
        serve(sgsn);
        events.load = new CellLoad(4, 50, 4, 200, 200, 10_000, 40, 0, List.of());
        List<String> announced = new ArrayList<>();
        for (int frame = 1; frame <= 1500; frame++) {
            sgsn.send(CELL_BVC + "00 c0112233 000021 168203e8 0e01e0" + "00".repeat(480));
            loop.runForMillis(49);
            if (frame % 250 == 0) {
                announced.add(lastBuckets().replaceAll("^1000 | 1000 800$", ""));
            }
        }
        assertThat(announced).containsExactly("800", "800", "1600", "1600", "1600", "1600");
    }

    @Test
    void aChangeInTheNumberOfPdchsDoesNotWaitForTheInterval() {
        run("flow-control-interval", "10");
        serve(sgsn);
        events.load = new CellLoad(2, 50, 4, 0, 0, 0, 0, 0, List.of());
        loop.runForMillis(1000);
        assertThat(lastBuckets()).isEqualTo("500 400 500 400");
    }

    @Test
    void aSlowPhoneWithABacklogGetsItsOwnBucketUntilThatIsGone() {
        serve(sgsn);
        assertThat(phoneBuckets(SLOW, 500, 3)).as("no backlog").isEmpty();
        assertThat(phoneBuckets(SLOW, 5000, 1)).as("it may be gaining speed").isEmpty();
        assertThat(phoneBuckets(SLOW, 5000, 6)).containsExactly("100 80", "100 80");
        assertThat(phoneBuckets(2 * SLOW, 5000, 1)).containsExactly("200 160");
        assertThat(phoneBuckets(2 * SLOW, 0, 9)).containsExactly("1000 800");
    }

    @Test
    void aFastPhoneGetsMoreAndAnOverfullQueueLess() {
        serve(sgsn);
        assertThat(phoneBuckets(20_000, 0, 1)).containsExactly("2000 1600");
        assertThat(phoneBuckets(10_000, 150_000, 1)).containsExactly("500 400");
    }

    @Test
    void aForcedRateHoldsForEveryPhone() {
        serve(sgsn);
        run("flow-control force-ms-leak-rate", "80000");
        assertThat(phoneBuckets(SLOW, 5000, 5)).isEmpty();
    }

    @Test
    void atMost512PhonesHaveTheirOwnBucket() {
        serve(sgsn);
        events.load = new CellLoad(
                4,
                50,
                4,
                0,
                0,
                0,
                0,
                0,
                IntStream.range(0, 520)
                        .mapToObj(i -> new CellLoad.PhoneLoad(new Tlli(i), 20_000, 0))
                        .toList());
        loop.runForMillis(1000);
        assertThat(sgsn.take(CELL_BVC + "28")).hasSize(512);
        assertThat(metric("pcu:gb/flow_control:ms_limit")).isEqualTo(8);
    }

    private List<String> phoneBuckets(int octetsPerSecond, int queued, int seconds) {
        events.load =
                new CellLoad(4, 50, 4, 0, 0, 0, 0, 0, List.of(new CellLoad.PhoneLoad(PHONE, octetsPerSecond, queued)));
        loop.runForMillis(1000L * seconds);
        return sgsn.take(CELL_BVC + "28").stream()
                .map(pdu -> values(pdu, 0x12, 0x03))
                .toList();
    }

    private String lastBuckets() {
        List<String> pdus = sgsn.take(CELL_BVC + "26");
        return values(pdus.get(pdus.size() - 1), 0x05, 0x03, 0x01, 0x1c);
    }

    private static String values(String pdu, int... ieis) {
        var elements = pcu.sim.sgsn.Elements.decode(ScriptedSgsn.octets(pdu), 5);
        return Arrays.stream(ieis).mapToObj(iei -> "" + elements.number(iei)).collect(Collectors.joining(" "));
    }
}
