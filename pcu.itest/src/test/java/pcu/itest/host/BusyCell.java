package pcu.itest.host;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import pcu.api.SlotSet;
import pcu.itest.lab.Await;
import pcu.sim.air.Count;
import pcu.sim.bts.BtsSpec;
import pcu.sim.phone.PhoneSpec;
import pcu.sim.testbed.Handset;
import pcu.sim.testbed.TestCell;
import pcu.sim.testbed.Testbed;
import pcu.sim.traffic.Ledger;

/** A real PCU with sixteen simulated phones that transfer both ways. */
final class BusyCell implements AutoCloseable {
    private static final int PHONES = 16;
    private static final int FRAME_OCTETS = 300;
    private static final int WINDOW_FRAMES = 4;

    final Pcu pcu;
    final Testbed bed;

    BusyCell(Path folder) throws IOException {
        // With the usual interval, CoDel would rightly drop frames.
        pcu = new Pcu(folder, "queue codel interval 1000");
        bed = Testbed.onRealTime(new BtsSpec(pcu.btsSocket()).survivesOverflows());
    }

    BusyCell start() {
        return startWithoutPhones().addPhones();
    }

    BusyCell startWithoutPhones() {
        bed.addCell(spec -> spec.trxs(2, SlotSet.range(2, 7)));
        bed.start();
        pcu.start();
        return this;
    }

    BusyCell addPhones() {
        bed.awaitService();
        TestCell cell = bed.cells().get(0);
        for (int number = 1; number <= PHONES; number++) {
            Handset phone = cell.addPhone(PhoneSpec.numbered(number).egprs(number % 4 != 0));
            ledgers(phone).forEach(ledger -> phone.transfer(ledger, () -> FRAME_OCTETS, WINDOW_FRAMES));
        }
        awaitProgress();
        return this;
    }

    /** Waits until every phone has moved another frame in each direction. */
    void awaitProgress() {
        Map<Ledger, Long> before =
                bed.get(() -> ledgers().collect(Collectors.toMap(ledger -> ledger, Ledger::delivered)));
        bed.await(
                "every transfer to move",
                () -> ledgers().allMatch(ledger -> ledger.delivered() > before.get(ledger)),
                Await.LIMIT);
    }

    long abortedTbfs() {
        return bed.get(() -> bed.bts().counts().get(Count.DOWNLINK_TBFS_ABORTED)
                + bed.bts().counts().get(Count.UPLINK_TBFS_ABORTED));
    }

    /**
     * Every request of the BTS was answered, and every frame arrived once, whole and in order. The BTS's queue never
     * overflowed, unless the whole process was paused, as it is on a busy machine.
     */
    void finishFlawlessly() {
        assertThat(bed.finish()).as(pcu.program()::log).isEmpty();
        assertThat(bed.get(() -> ledgers()
                        .mapToLong(ledger -> ledger.sent() - ledger.delivered())
                        .sum()))
                .as("lost frames")
                .isZero();
        assertThat(bed.get(bed.bts()::overflows))
                .as("overflows of the BTS's queue: %s", pcu.program().log())
                .isLessThanOrEqualTo(pcu.logLines("messages went unread").size());
    }

    private Stream<Ledger> ledgers() {
        return bed.phones().stream().flatMap(BusyCell::ledgers);
    }

    private static Stream<Ledger> ledgers(Handset phone) {
        return Stream.of(phone.downlink(), phone.uplink());
    }

    @Override
    public void close() {
        pcu.close();
        bed.close();
    }
}
