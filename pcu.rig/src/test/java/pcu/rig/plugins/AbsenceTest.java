package pcu.rig.plugins;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import pcu.api.alloc.Allocation;
import pcu.api.alloc.Allocator;
import pcu.rig.Rig;
import pcu.sim.air.Count;
import pcu.sim.air.Counts;
import pcu.sim.testbed.Handset;
import pcu.sim.testbed.TestCell;

class AbsenceTest {
    private final Rig rig = new Rig();
    private final TestCell cell = rig.serve();
    private final Handset phone = cell.addPhone(Runs.phone(1));

    @BeforeEach
    void startADownload() {
        // Enough to fill the slots, and too little for the discipline to drop.
        phone.transfer(phone.downlink(), () -> 500, 12);
        Runs.run(rig, 2);
    }

    @AfterEach
    void theDownloadLostNothing() {
        try (rig) {
            assertThat(rig.finish()).isEmpty();
            assertThat(phone.downlink().delivered()).isEqualTo(phone.downlink().sent());
            assertThat(rig.counter("bts/tbf:dl:aborted")).isZero();
        }
    }

    @ParameterizedTest
    @CsvSource({
        "allocator, alloc-algorithm, dynamic, b",
        "queue-discipline, queue discipline, packet, codel",
        "link-adaptation, link-adaptation, goodput, thresholds",
        "scheduling-policy, scheduling-policy, interactive, round-robin"
    })
    void aFallbackServesUntilTheChosenPluginAppears(String kind, String command, String fallback, String other) {
        rig.configure(command + " " + other);
        rig.pcu.uninstall(other);
        Runs.run(rig, 3);
        assertThat(Runs.active(rig, kind)).isEqualTo(fallback);
        assertThat(rig.logs.warnings())
                .containsExactly(kind + " '" + other + "' is absent. Until it appears: '" + fallback + "'");
        rig.pcu.install(other);
        assertThat(Runs.active(rig, kind)).isEqualTo(other);
        assertThat(Runs.rate(rig, 2, phone.downlink())).isGreaterThan(220);
    }

    @Test
    void withoutAnyAllocatorTransfersGoOnAndNewOnesAreRejected() {
        Stream.of("a", "b", "dynamic").forEach(rig.pcu::uninstall);
        Handset newcomer = cell.addPhone(Runs.phone(2).twoPhaseAccess(false));
        Handset twoPhase = cell.addPhone(Runs.phone(3));
        Handset called = cell.addPhone(Runs.phone(4));
        newcomer.sendUp(100);
        twoPhase.sendUp(100);
        called.sendDown(100);
        assertThat(Runs.rate(rig, 4, phone.downlink())).isGreaterThan(220);
        Counts counts = rig.bed.bts().counts();
        assertThat(counts.get(Count.IMMEDIATE_REJECTS) + counts.get(Count.PACKET_ACCESS_REJECTS))
                .isEqualTo(2);
        assertThat(newcomer.uplink().delivered()
                        + twoPhase.uplink().delivered()
                        + called.downlink().delivered())
                .isZero();

        rig.pcu.install("dynamic");
        Runs.run(rig, 30);
        assertThat(List.of(newcomer.uplink(), twoPhase.uplink(), called.downlink()))
                .allMatch(frames -> frames.delivered() == 1);
    }

    @Test
    void withoutDisciplinesPoliciesAndRateAdaptationTwoDownloadsShareTheCell() {
        Handset second = cell.addPhone(Runs.phone(2));
        second.download();
        Runs.run(rig, 3);
        Stream.of("packet", "codel", "fifo", "goodput", "thresholds", "interactive", "round-robin")
                .forEach(rig.pcu::uninstall);
        assertThat(Runs.rates(rig, 10, List.of(phone.downlink(), second.downlink())))
                .containsExactly(new double[] {117, 117}, within(4.0));
        assertThat(rig.logs.warnings()).hasSize(3).allMatch(line -> line.endsWith("Until it appears: none"));
    }

    @Test
    void theFallbackAnswersTheAccessThatAnAllocatorFailed() {
        rig.pcu.install("vendor", (Allocator) request -> Optional.of(Allocation.singleSlot(0, 0)));
        rig.configure("alloc-algorithm vendor");
        Handset newcomer = cell.addPhone(Runs.phone(2));
        newcomer.sendUp(100);
        Runs.run(rig, 2);
        assertThat(newcomer.uplink().delivered()).isEqualTo(1);
        assertThat(rig.bed.bts().counts().get(Count.CHANNEL_REQUESTS)).isEqualTo(1);
        assertThat(rig.logs.warnings())
                .singleElement()
                .asString()
                .contains("'vendor'", "illegal decision", "In its place: 'dynamic'");
    }
}
