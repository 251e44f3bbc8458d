package pcu.scheduler.transfer;

import static org.assertj.core.api.Assertions.assertThat;
import static pcu.api.Direction.DOWNLINK;
import static pcu.scheduler.Bench.NARROW;
import static pcu.scheduler.Bench.WIDE;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import pcu.api.MultislotClass;
import pcu.api.Plugin;
import pcu.api.RadioCapability;
import pcu.api.SlotSet;
import pcu.api.Tfi;
import pcu.api.Tlli;
import pcu.api.alloc.Allocation;
import pcu.api.alloc.Allocator;
import pcu.plugins.PluginSlot;
import pcu.scheduler.Bench;
import pcu.scheduler.assignment.Assignment;
import pcu.scheduler.downlink.DownlinkTbf;
import pcu.scheduler.phone.Phone;

class TransferTest {
    private final Bench bench = new Bench();
    private final Transfers transfers = new Transfers(bench.cell, phone -> {});
    private final Phone phone = transfers.directory.heard(new Tlli(0xc0000009));
    private Transfer transfer;
    private DownlinkTbf tbf;

    /** The allocator gives the first allocation that it may. */
    private void offer(Allocation... choices) {
        PluginSlot<Allocator> slot = bench.cell.shared.plugins.allocator;
        slot.bind(request -> Stream.of(choices).filter(request::permits).findFirst(), Map.of(Plugin.NAME, "first"));
        slot.select(List.of("first"));
    }

    private void download(boolean namesClass) {
        offer(WIDE, NARROW);
        phone.radio.learn(
                new RadioCapability(namesClass ? new MultislotClass(12) : null, null, false, false, false, false));
        phone.conduct.onCountKept();
        IntStream.range(0, 10).forEach(i -> bench.enqueue(phone, 500));
        transfer = transfers.start(phone, NARROW);
        tbf = transfer.tbfs.addDownlink(Tfi.of(0), false);
        transfer.tbfs.assign(NARROW, bench.pdch(6), true, false);
        sendAssignment().acknowledged(0);
        bench.loop.runForMillis(150);
    }

    private Assignment sendAssignment() {
        Assignment assignment = transfer.tbfs.assignment();
        assignment.sendControl(bench.on(6));
        return assignment;
    }

    @Test
    void aDownloadOnOneSlotIsMovedToMore() {
        download(true);
        sendAssignment().acknowledged(0);

        assertThat(transfer.downlink()).isSameAs(tbf);
        assertThat(tbf.timeslots()).isEqualTo(WIDE.downlink());
    }

    @Test
    void thatOfAPhoneWithoutAClassIsEndedAtAFrameBoundaryInstead() {
        download(false);

        assertThat(transfer.tbfs.assignment()).isNull();
        assertThat(tbf.isFlowing()).isFalse();
        assertThat(tbf.state()).isEqualTo(DownlinkTbf.State.FLOW);
    }

    @Test
    void soIsThatOfAPhoneWhichIgnoresTheMove() {
        download(true);
        sendAssignment();
        IntStream.range(0, 120).forEach(i -> bench.pass());

        assertThat(phone.followsMoves()).isFalse();
        assertThat(transfer.downlink()).isSameAs(tbf);
        assertThat(tbf.isFlowing()).isFalse();
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aBlankTbfIsWidenedAtOnceUnlessThePhoneMayHaveALargerWindow(boolean widerOneWasSent) {
        Allocation twoSlots = new Allocation(0, SlotSet.range(6, 7), SlotSet.of(6), false);
        offer(twoSlots);
        phone.radio.learn(new RadioCapability(null, new MultislotClass(12), false, false, true, false));
        phone.conduct.onRestart();
        IntStream.range(0, 10).forEach(i -> bench.enqueue(phone, 500));
        transfer = transfers.start(phone, NARROW);
        if (widerOneWasSent) {
            transfer.tbfs.addDownlink(Tfi.of(0), true);
            transfer.tbfs.assign(WIDE, bench.pdch(6), true, false);
            sendAssignment();
        }
        transfer.abandon(Long.MIN_VALUE);
        transfers.onAssignmentSent(phone);
        bench.loop.runForMillis(300);

        assertThat(transfers.of(phone).downlink().state())
                .isEqualTo(widerOneWasSent ? DownlinkTbf.State.UNPROVEN : DownlinkTbf.State.ASSIGNING);
    }

    @Test
    void aTbfInDoubtThatLosesAPdchIsGivenUpAndNotMovedWithAWindowThatMayBeIllegal() {
        download(true);
        sendAssignment();
        bench.cell.setPdchs(Bench.pdchs(SlotSet.range(5, 7)));
        transfer.onPdchsChanged();
        IntStream.range(0, 10).forEach(i -> bench.pass());

        assertThat(tbf.state()).isEqualTo(DownlinkTbf.State.ENDED);
        assertThat(transfers.of(phone).downlink().isOnCcch()).isTrue();
        assertThat(phone.beliefs.binding(DOWNLINK)).isEqualTo(WIDE.downlink());
        assertThat(phone.queue.frames()).isEqualTo(10);
    }
}
