package pcu.llc.packet;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import pcu.api.queue.QueueController;
import pcu.api.queue.QueueDiscipline;
import pcu.api.queue.QueueHead;
import pcu.contract.FakeQueueHead;
import pcu.contract.QueueDisciplineContract;

class PacketDisciplineTest extends QueueDisciplineContract {
    private static final int[] FULL_PACKET = {506, 506, 506, 19};

    private final QueueController queue = newDiscipline().newController();

    @Override
    protected QueueDiscipline newDiscipline() {
        return new PacketDiscipline();
    }

    /** Each case is a round of packets, by the lengths of their frames. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "506 506 506 19",
                "506 506 416",
                "506 506 506",
                "506 89, 506 506 506 19, 300",
                "1510",
                "1410, 1410, 1510",
                "806 713",
                "146 146 146 146 146 146 146 146 146 146 140"
            })
    void dropsEveryFrameOfAPacketOrNone(String round) {
        List<int[]> packets = Stream.of(round.split(", "))
                .map(packet ->
                        Stream.of(packet.split(" ")).mapToInt(Integer::parseInt).toArray())
                .toList();
        int dropped = 0;
        for (int i = 0; i < 600; i++) {
            int[] packet = packets.get(i % packets.size());
            long frames = droppedFrames(50L * i, 1000, 20_000, packet);
            assertThat(frames).isIn(0L, (long) packet.length);
            dropped += frames > 0 ? 1 : 0;
        }
        assertThat(dropped).isPositive();
    }

    @Test
    void waitsForTheSenderAfterEachDropAndThenDropsEverFaster() {
        List<Integer> times = dropTimes(0, 30_000, 1000, 20_000);

        assertThat(times).startsWith(4000, 6000, 7450, 8650);
        assertThat(dropTimes(30_000, 31_000, 1000, 20_000)).hasSizeBetween(3, 4);
        assertThat(dropTimes(31_000, 32_000, 3000, 60_000)).hasSizeGreaterThan(8);
    }

    @Test
    void isLessPatientSoonAfterADrop() {
        dropTimes(0, 4050, 1000, 20_000);
        dropTimes(4050, 7000, 100, 3000);
        assertThat(dropTimes(7000, 8000, 1000, 20_000)).containsExactly(7500);

        dropTimes(8000, 30_000, 100, 3000);
        assertThat(dropTimes(30_000, 35_000, 1000, 20_000)).containsExactly(34_000);
    }

    @ParameterizedTest
    @CsvSource({"290, 20000", "3000, 4400"})
    void leavesAQueueThatIsShortInTimeOrInOctets(int sojournMillis, int octetsBehind) {
        assertThat(dropTimes(0, 60_000, sojournMillis, octetsBehind)).isEmpty();
    }

    @Test
    void aBurstThatOnlyDrainsLosesNothing() {
        assertThat(IntStream.range(0, 200))
                .noneMatch(i -> queue.shouldDrop(FakeQueueHead.data(50L * i, 50L * i, 500 * (199 - i))));
    }

    @Test
    void sparesAPingAmongBulkData() {
        long bulk = 0;
        for (int millis = 0; millis < 8000; millis += 50) {
            assertThat(droppedFrames(millis, 1000, 20_000, 94)).isZero();
            bulk += droppedFrames(millis, 1000, 20_000, FULL_PACKET);
        }
        assertThat(bulk).isPositive();
    }

    private List<Integer> dropTimes(int fromMillis, int toMillis, int sojournMillis, int octetsBehind) {
        List<Integer> times = new ArrayList<>();
        for (int millis = fromMillis; millis < toMillis; millis += 50) {
            if (droppedFrames(millis, sojournMillis, octetsBehind, FULL_PACKET) > 0) {
                times.add(millis);
            }
        }
        return times;
    }

    private long droppedFrames(long nowMillis, long sojournMillis, int octetsBehind, int... frames) {
        return Arrays.stream(frames)
                .mapToObj(octets -> new FakeQueueHead(
                        nowMillis * 1_000_000,
                        sojournMillis * 1_000_000,
                        octets,
                        octetsBehind,
                        QueueHead.TrafficClass.DATA,
                        4_000_000_000L))
                .filter(queue::shouldDrop)
                .count();
    }
}
