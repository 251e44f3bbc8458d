package pcu.scheduler.belief;

import static org.assertj.core.api.Assertions.assertThat;
import static pcu.api.Direction.DOWNLINK;
import static pcu.api.Direction.UPLINK;
import static pcu.scheduler.Bench.NARROW;
import static pcu.scheduler.Bench.WIDE;

import java.util.List;
import org.junit.jupiter.api.Test;
import pcu.api.Direction;
import pcu.api.SlotSet;
import pcu.api.Tfi;
import pcu.api.Usf;
import pcu.api.alloc.Allocation;
import pcu.rlcmac.GlobalTfi;
import pcu.scheduler.Bench;

class BeliefsTest {
    private static final Tfi TFI = Tfi.of(3);
    private static final long SECOND = 1_000_000_000;

    private final Bench bench = new Bench();
    private final Beliefs beliefs = bench.phone.beliefs;

    private Holding send(Direction direction, Allocation plan) {
        Holding holding = beliefs.plan(direction, plan, plan.slots(direction), TFI, true, false);
        beliefs.sentOnPacch(holding);
        return holding;
    }

    private int downlinkTfisOn(int timeslot) {
        return bench.pdch(timeslot).tfis(DOWNLINK).takenCount();
    }

    @Test
    void anUnansweredMoveKeepsBothAllocationsReservedAndOnlyTheirCommonSlotsUsable() {
        beliefs.confirm(send(DOWNLINK, NARROW));
        send(DOWNLINK, WIDE);

        assertThat(beliefs.isInDoubt(DOWNLINK)).isTrue();
        assertThat(beliefs.usable(DOWNLINK)).isEqualTo(SlotSet.of(6));
        assertThat(beliefs.binding(DOWNLINK)).isEqualTo(WIDE.downlink());
        assertThat(beliefs.smallestWindow(DOWNLINK)).isEqualTo(192);
        assertThat(downlinkTfisOn(4)).isOne();
    }

    @Test
    void anAckFreesTheEarlierAllocationAndTheWindowDoesNotShrink() {
        beliefs.confirm(send(DOWNLINK, WIDE));
        Holding narrow = send(DOWNLINK, NARROW);
        beliefs.confirm(narrow);

        assertThat(narrow.window).isEqualTo(512);
        assertThat(beliefs.isInDoubt(DOWNLINK)).isFalse();
        assertThat(List.of(downlinkTfisOn(4), downlinkTfisOn(6))).containsExactly(0, 1);
    }

    @Test
    void aMoveKeepsTheUsfOfASlotThatStays() {
        bench.pdch(6).usfs().hold(0, 1);
        Holding first = send(UPLINK, NARROW);
        bench.pdch(6).usfs().hold(0, -1);

        assertThat(send(UPLINK, WIDE).usf(6)).isEqualTo(first.usf(6)).isEqualTo(Usf.of(1));
    }

    @Test
    void whatWasNeverSentIsFreedAtOnce() {
        beliefs.plan(DOWNLINK, WIDE, WIDE.downlink(), TFI, true, false);
        assertThat(downlinkTfisOn(4)).isOne();

        beliefs.drop(DOWNLINK, 5 * SECOND);
        assertThat(downlinkTfisOn(4)).isZero();
    }

    @Test
    void aFailedDownlinkBarsTheNextUntilItExpiresButOneThatWasNeverShownDoesNot() {
        send(DOWNLINK, WIDE);
        beliefs.drop(DOWNLINK, 5 * SECOND);
        assertThat(beliefs.downlinkBarredNanos()).isZero();

        beliefs.confirm(send(DOWNLINK, WIDE));
        beliefs.drop(DOWNLINK, 5 * SECOND);
        assertThat(beliefs.downlinkBarredNanos()).isEqualTo(5 * SECOND);
        bench.loop.runForMillis(5001);
        assertThat(beliefs.downlinkBarredNanos()).isZero();
        assertThat(downlinkTfisOn(4)).isZero();
    }

    @Test
    void anAccessFreesAllButWhatTheBtsStillHasToSend() {
        beliefs.confirm(send(UPLINK, NARROW));
        beliefs.sentOnCcch(beliefs.plan(DOWNLINK, NARROW, NARROW.downlink(), TFI, true, true), 2 * SECOND);
        bench.loop.runForMillis(1000);
        beliefs.drop(UPLINK, 5 * SECOND);
        beliefs.drop(DOWNLINK, 5 * SECOND);
        beliefs.onIdle();

        assertThat(bench.pdch(6).usfs().takenCount()).isZero();
        assertThat(beliefs.binding(DOWNLINK).isEmpty()).isTrue();
        bench.loop.runForMillis(5900);
        assertThat(downlinkTfisOn(6)).isOne();
        bench.loop.runForMillis(200);
        assertThat(downlinkTfisOn(6)).isZero();
    }

    @Test
    void thePhoneIsNamedOnlyByATfiThatItSurelyHasAndOnlyWhereThatIs() {
        Holding holding = send(UPLINK, NARROW);
        assertThat(beliefs.nameOn(bench.pdch(6))).isNull();

        beliefs.confirm(holding);
        assertThat(beliefs.nameOn(bench.pdch(6))).isEqualTo(new GlobalTfi(UPLINK, TFI));
        assertThat(beliefs.nameOn(bench.pdch(5))).isNull();

        beliefs.sentFinalAck();
        assertThat(beliefs.isReachable()).isFalse();
    }

    @Test
    void afterItsFinalAckThePhoneIsReachableForLessTimeThanItsTfiRests() {
        beliefs.confirm(send(DOWNLINK, NARROW));
        beliefs.onFinished(DOWNLINK, 2 * SECOND, SECOND);
        assertThat(beliefs.nameOn(bench.pdch(6))).isEqualTo(new GlobalTfi(DOWNLINK, TFI));

        bench.loop.runForMillis(1500);
        assertThat(beliefs.isReachable()).isFalse();
        assertThat(beliefs.hasFinished(TFI, bench.pdch(6))).isTrue();
    }

    @Test
    void anUnansweredMoveOfTheSharedSlotLeavesNoSlotToPollOn() {
        beliefs.confirm(send(DOWNLINK, NARROW));
        send(DOWNLINK, WIDE);
        assertThat(beliefs.agreeWith(NARROW)).isTrue();

        send(DOWNLINK, Allocation.singleSlot(0, 4));
        assertThat(beliefs.agreeWith(NARROW)).isFalse();
    }
}
