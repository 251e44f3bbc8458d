package pcu.scheduler.cellchange;

import static org.assertj.core.api.Assertions.assertThat;
import static pcu.scheduler.Bench.NARROW;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import pcu.api.Direction;
import pcu.api.Octets;
import pcu.api.Tfi;
import pcu.api.alloc.Allocation;
import pcu.api.bts.CellTimers;
import pcu.rlcmac.GlobalTfi;
import pcu.rlcmac.uplink.CellChangeNotification;
import pcu.scheduler.Bench;
import pcu.scheduler.belief.Holding;
import pcu.scheduler.channel.Transmission;
import pcu.scheduler.count.CellCounter;
import pcu.scheduler.tbf.Presence;

class CellChangeTest {
    private static final Tfi TFI = Tfi.of(2);

    private final Bench bench = new Bench();
    private final Presence presence = bench.presence(NARROW);
    private final CellChange change = new CellChange(bench.cell, presence);
    private final List<Consumer<List<Octets>>> questions = new ArrayList<>();

    @BeforeEach
    void thePhoneHasATbfAndAnAssistantIsThere() {
        Holding holding = bench.phone.beliefs.plan(Direction.DOWNLINK, NARROW, NARROW.downlink(), TFI, false, false);
        bench.phone.beliefs.sentOnPacch(holding);
        bench.phone.beliefs.confirm(holding);
        bench.cell.shared.setAssistant((neighbour, answer) -> {
            questions.add(answer);
            return () -> {};
        });
    }

    private void announce(int arfcn) {
        change.onNotification(new CellChangeNotification(
                new GlobalTfi(Direction.DOWNLINK, TFI), CellChangeNotification.Target.GSM, arfcn, 1));
    }

    private void run(int blocks) {
        for (int i = 0; i < blocks; i++) {
            Transmission block = bench.on(6);
            if (change.isDue(block)) {
                change.sendControl(block);
            }
            bench.pass();
        }
    }

    @Test
    void onlyANewTargetIsLookedUpAndTheAnswerForTheOldOneIsIgnored() {
        announce(10);
        announce(10);
        announce(11);
        assertThat(questions).hasSize(2);

        questions.get(0).accept(List.of());
        run(10);
        assertThat(bench.count(CellCounter.PKT_CELL_CHG_CONTINUE)).isZero();
        assertThat(presence.isChangingCell()).isTrue();
    }

    @Test
    void theLeaveToGoIsRepeatedN3105Times() {
        announce(10);
        questions.get(0).accept(List.of(Octets.copyOf(new byte[10])));
        run(100);

        assertThat(bench.count(CellCounter.PKT_NEIGH_CELL_DATA)).isOne();
        assertThat(bench.count(CellCounter.PKT_CELL_CHG_CONTINUE)).isEqualTo(CellTimers.DEFAULT.n3105());
        assertThat(presence.isChangingCell()).isFalse();
    }

    @Test
    void neighbourDataGoesOutDuringAnAssignmentOnlyIfTheControlSlotStays() {
        announce(10);
        questions.get(0).accept(List.of(Octets.copyOf(new byte[10])));
        presence.beginChange(Allocation.singleSlot(0, 4));
        assertThat(change.isDue(bench.on(6))).isFalse();

        presence.beginChange(Bench.WIDE);
        assertThat(change.isDue(bench.on(6))).isTrue();
    }
}
