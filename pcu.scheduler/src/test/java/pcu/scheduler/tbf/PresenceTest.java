package pcu.scheduler.tbf;

import static org.assertj.core.api.Assertions.assertThat;
import static pcu.scheduler.Bench.NARROW;
import static pcu.scheduler.Bench.WIDE;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import pcu.api.alloc.Allocation;
import pcu.scheduler.Bench;

class PresenceTest {
    private final Bench bench = new Bench();
    private final Presence presence = bench.presence(NARROW);

    @Test
    void nothingPollsFromAnAssignmentUntilTheSecondBlockAfterItsAck() {
        presence.beginChange(WIDE);
        long ack = presence.pollControl(bench.on(6), (purpose, tag) -> {}, 0);
        assertThat(presence.mayPoll(bench.on(6))).isFalse();

        presence.settleOn(WIDE);
        while (!presence.mayPoll(bench.on(6))) {
            bench.pass();
        }
        assertThat(bench.block()).isEqualTo(ack + 2);
    }

    @Test
    void itOccupiesTheSlotsOfBothAllocationsDuringAChange() {
        presence.beginChange(Allocation.singleSlot(0, 4));
        assertThat(bench.cell.pdchs()).map(pdch -> pdch.occupants().size()).containsExactly(1, 0, 1, 0);

        presence.settleOn(NARROW);
        assertThat(bench.cell.pdchs()).map(pdch -> pdch.occupants().size()).containsExactly(0, 0, 1, 0);
    }

    @Test
    void silenceMustBeBothLongAndOften() {
        Silence silence = new Silence();
        long second = 1_000_000_000;

        assertThat(silence.missed(3, 1000, 0)).isFalse();
        assertThat(silence.missed(3, 1000, 2 * second)).isFalse();
        silence.end();
        assertThat(IntStream.range(0, 9).anyMatch(i -> silence.missed(3, 1000, 3 * second)))
                .isFalse();
        assertThat(silence.missed(3, 1000, 4 * second)).isTrue();
    }
}
