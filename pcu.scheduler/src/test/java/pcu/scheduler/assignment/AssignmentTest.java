package pcu.scheduler.assignment;

import static org.assertj.core.api.Assertions.assertThat;
import static pcu.api.Direction.DOWNLINK;
import static pcu.scheduler.Bench.NARROW;
import static pcu.scheduler.Bench.WIDE;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import pcu.api.SlotSet;
import pcu.api.Tfi;
import pcu.api.alloc.Allocation;
import pcu.scheduler.Bench;
import pcu.scheduler.assignment.Assignment.Outcome;
import pcu.scheduler.belief.Beliefs;
import pcu.scheduler.channel.Pdch;
import pcu.scheduler.channel.Transmission;
import pcu.scheduler.downlink.DownlinkTbf;
import pcu.scheduler.tbf.Presence;
import pcu.sim.codec.Address;

class AssignmentTest implements Assignment.Listener, DownlinkTbf.Listener {
    private final Bench bench = new Bench();
    private final Beliefs beliefs = bench.phone.beliefs;
    private final Presence presence = bench.presence(NARROW);
    private final DownlinkTbf tbf = new DownlinkTbf(bench.cell, presence, Tfi.of(2), true, this);
    private final List<Integer> triedOn = new ArrayList<>();
    private final List<Address.Kind> names = new ArrayList<>();
    private Assignment assignment;
    private Outcome outcome;

    @Override
    public void onAssignmentMissed() {}

    @Override
    public void onAssignmentEnded(Outcome how) {
        outcome = how;
    }

    @Override
    public void onDownlinkChanged() {}

    @Override
    public void onDownlinkFinished() {}

    private void start(Allocation target) {
        AssignmentMessage message = new AssignmentMessage(bench.cell, bench.phone, target, List.of(tbf), false, false);
        assignment = new Assignment(bench.cell, presence, message, bench.pdch(6), this);
    }

    private void run(int blocks) {
        for (int i = 0; i < blocks && outcome == null; i++) {
            for (Pdch pdch : bench.cell.pdchs()) {
                Transmission block = bench.on(pdch.timeslot());
                if (assignment.isDue(block)) {
                    assignment.sendControl(block);
                    triedOn.add(pdch.timeslot());
                    names.add(bench.sent().message().address().kind());
                }
            }
            bench.pass();
        }
    }

    @Test
    void theAckSettlesThePhoneOnTheTarget() {
        bench.establish(tbf, NARROW);
        start(WIDE);
        run(1);
        assignment.acknowledged(0);

        assertThat(outcome).isEqualTo(Outcome.ACKNOWLEDGED);
        assertThat(presence.plan()).isEqualTo(WIDE);
        assertThat(tbf.usable()).isEqualTo(WIDE.downlink());
        assertThat(tbf.window().size()).isEqualTo(512);
    }

    @Test
    void anUnansweredMoveTriesBothSlotsByTfiAndLeavesThePhoneInDoubt() {
        bench.establish(tbf, NARROW);
        start(Allocation.singleSlot(0, 4));
        run(100);

        assertThat(outcome).isEqualTo(Outcome.UNANSWERED);
        assertThat(triedOn).containsExactly(6, 6, 4, 6, 4, 6, 4, 6);
        assertThat(names).containsOnly(Address.Kind.DOWNLINK_TFI);
        assertThat(beliefs.isInDoubt(DOWNLINK)).isTrue();
        assertThat(presence.plan()).isEqualTo(NARROW);
    }

    @Test
    void aNewDownlinkIsTriedOnceForAPhoneThatMayHaveLeft() {
        start(WIDE);
        run(100);

        assertThat(outcome).isEqualTo(Outcome.UNANSWERED);
        assertThat(names).containsExactly(Address.Kind.DOWNLINK_TFI);
    }

    @Test
    void whenAPdchGoesTheAnswerOnItsWayIsAwaitedButNothingIsRepeated() {
        bench.establish(tbf, NARROW);
        start(WIDE);
        run(1);
        bench.cell.setPdchs(Bench.pdchs(SlotSet.range(5, 7)));
        assignment.check();
        assertThat(outcome).isNull();

        run(100);
        assertThat(outcome).isEqualTo(Outcome.CANCELLED);
        assertThat(triedOn).hasSize(1);
    }
}
