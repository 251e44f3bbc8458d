package pcu.rig.chaos;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.management.ManagementFactory;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import pcu.testing.Metrics;

/**
 * Deterministic simulation. At each block the simulated phones check that an uplink block has one owner, that no TFI or
 * USF is shared and that their class is kept. {@code -Dchaos.seed=N} replays a seed, {@code -Dchaos.seeds=N} runs more,
 * and {@code -Dchaos.hours=N} adds the long run.
 */
class ChaosTest {
    private static final long MAX_HEAP_GROWTH = 5 << 20;

    static LongStream seeds() {
        Long one = Long.getLong("chaos.seed");
        return one != null ? LongStream.of(one) : LongStream.rangeClosed(1, Long.getLong("chaos.seeds", 50));
    }

    @ParameterizedTest(name = "seed {0}")
    @MethodSource("seeds")
    void everyFrameIsAccountedForAndEveryResourceFreed(long seed) {
        try (Chaos chaos = new Chaos(seed, 4 + (int) (seed % 20), 1 + (int) (seed % 3))) {
            chaos.run(Duration.ofSeconds(60));

            assertThat(chaos.finish()).as("replay with -Dchaos.seed=%d", seed).isEmpty();
        }
    }

    @Test
    void aSeedAlwaysGivesTheSameRun() {
        assertThat(countersOf(7)).isEqualTo(countersOf(7)).isNotEqualTo(countersOf(8));
    }

    private static Map<String, Long> countersOf(long seed) {
        try (Chaos chaos = new Chaos(seed, 10, 2)) {
            chaos.run(Duration.ofSeconds(30));
            return Metrics.of(chaos.rig.pcu.scheduler);
        }
    }

    /** CI runs five minutes of it. */
    @Test
    void theHeapStaysFlatWithTwoHundredPhones() {
        int hours = Integer.getInteger("chaos.hours", 0);
        try (Chaos chaos = new Chaos(Long.getLong("chaos.seed", 1), 200, 4)) {
            List<Long> heap = new ArrayList<>();
            for (int step = 0; step < (hours == 0 ? 5 : hours); step++) {
                chaos.run(hours == 0 ? Duration.ofMinutes(1) : Duration.ofHours(1));
                chaos.forgetSamples();
                heap.add(usedHeap());
                System.out.printf(
                        "%d s: %d KiB of heap%n", chaos.rig.bed.nowNanos() / 1_000_000_000, heap.get(step) >> 10);
            }
            System.out.println("Frames delivered: "
                    + chaos.rig.bed.phones().stream()
                            .mapToLong(phone -> phone.downlink().delivered()
                                    + phone.uplink().delivered())
                            .sum());

            assertThat(chaos.finish()).isEmpty();
            assertThat(heap.get(heap.size() - 1)).isLessThan(heap.get(0) + MAX_HEAP_GROWTH);
        }
    }

    private static long usedHeap() {
        // The serial collector compacts fully only every fourth time.
        for (int i = 0; i < 4; i++) {
            System.gc();
        }
        return ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed();
    }
}
