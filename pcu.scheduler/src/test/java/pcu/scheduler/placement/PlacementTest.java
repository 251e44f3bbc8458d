package pcu.scheduler.placement;

import static org.assertj.core.api.Assertions.assertThat;
import static pcu.api.Direction.DOWNLINK;
import static pcu.api.Direction.UPLINK;
import static pcu.scheduler.Bench.NARROW;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import pcu.api.Direction;
import pcu.api.MultislotClass;
import pcu.api.SlotSet;
import pcu.api.Tfi;
import pcu.api.alloc.AllocationRequest;
import pcu.scheduler.Bench;

class PlacementTest {
    private final Bench bench = new Bench();

    private Placement placement(Direction starting) {
        return new Placement(
                bench.cell,
                bench.phone,
                starting,
                false,
                AllocationRequest.Demand.LIGHT,
                new Placement.Stay(bench, NARROW, true),
                false);
    }

    @Test
    void uplinkTfiZeroIsGivenOutLast() {
        assertThat(placement(DOWNLINK).accept(NARROW)).isEqualTo(Tfi.of(0));
        List<Integer> given = new ArrayList<>();
        for (int i = 0; i < Tfi.COUNT; i++) {
            given.add(placement(UPLINK).accept(NARROW).value());
            bench.pdch(6).tfis(UPLINK).hold(given.get(i), 1);
        }

        assertThat(given).startsWith(1, 2).endsWith(31, 0);
    }

    @Test
    void aPhoneThatNamesNoClassIsTakenForClass12OnceItGetsUserData() {
        assertThat(placement(DOWNLINK).multislotClass()).isEqualTo(MultislotClass.SINGLE_SLOT);
        bench.enqueue(bench.phone, 100);

        assertThat(placement(DOWNLINK).multislotClass()).isEqualTo(new MultislotClass(12));
    }

    @Test
    void withoutAnAllocatorAPhoneKeepsItsSlotsWhileTheyHaveAUsf() {
        assertThat(placement(UPLINK).ask(SlotSet.NONE, SlotSet.NONE)).isEqualTo(NARROW);
        IntStream.range(0, 7).forEach(usf -> bench.pdch(6).usfs().hold(usf, 1));

        assertThat(placement(UPLINK).ask(SlotSet.NONE, SlotSet.NONE)).isNull();
    }
}
