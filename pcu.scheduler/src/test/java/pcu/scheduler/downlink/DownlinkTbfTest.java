package pcu.scheduler.downlink;

import static org.assertj.core.api.Assertions.assertThat;
import static pcu.scheduler.Bench.NARROW;
import static pcu.scheduler.Bench.WIDE;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import pcu.api.Direction;
import pcu.api.Tfi;
import pcu.api.bts.CellTimers;
import pcu.rlcmac.uplink.DownlinkAck;
import pcu.rlcmac.uplink.UplinkControlDecoder;
import pcu.scheduler.Bench;
import pcu.scheduler.channel.Need;
import pcu.scheduler.channel.Pdch;
import pcu.scheduler.channel.Transmission;
import pcu.scheduler.count.CellCounter;
import pcu.scheduler.tbf.Presence;
import pcu.sim.codec.AckReport;
import pcu.sim.codec.DownlinkBlock;
import pcu.sim.codec.QualityReport;
import pcu.sim.codec.UplinkMessages;

class DownlinkTbfTest implements DownlinkTbf.Listener {
    private static final Tfi TFI = Tfi.of(2);

    private final Bench bench = new Bench();
    private final Presence presence = bench.presence(NARROW);
    private final DownlinkTbf tbf = new DownlinkTbf(bench.cell, presence, TFI, false, this);
    private final List<DownlinkBlock> sent = new ArrayList<>();
    private int finishes;

    @Override
    public void onDownlinkChanged() {}

    @Override
    public void onDownlinkFinished() {
        finishes++;
    }

    private void widenAfterAckFrom(int firstReceived) {
        bench.establish(tbf, NARROW);
        bench.enqueue(bench.phone, 500);
        run(5);
        acknowledge(firstReceived, 5, false);
        bench.establish(tbf, WIDE);
        run(2);
    }

    private void run(int blocks) {
        for (int i = 0; i < blocks && tbf.state() != DownlinkTbf.State.ENDED; i++) {
            for (Pdch pdch : bench.cell.pdchs()) {
                Transmission block = bench.on(pdch.timeslot());
                if (tbf.uses(pdch) && tbf.need(block) != Need.NONE) {
                    tbf.serve(block);
                    sent.add(bench.sent());
                }
            }
            bench.pass();
        }
    }

    /** Reports the BSNs from {@code first} up to {@code next} as received, and none before. */
    private void acknowledge(int first, int next, boolean last) {
        BitSet received = new BitSet();
        received.set(first == 0 ? 0 : 64 - (next - first), 64);
        byte[] block = UplinkMessages.downlinkAck(
                TFI, new AckReport(last, (next - 64) & 127, false, false, received, 64), null, new QualityReport(30));
        tbf.onAck((DownlinkAck) new UplinkControlDecoder().decode(block, block.length), -1);
    }

    @Test
    void dataWaitsForTheBtsAndX2002AndTheFirstAckProvesTheTbf() {
        bench.enqueue(bench.phone, 30);
        tbf.announce();
        run(20);
        tbf.onAnnounced();
        run(9);
        assertThat(sent).isEmpty();

        run(2);
        assertThat(tbf.state()).isEqualTo(DownlinkTbf.State.UNPROVEN);
        assertThat(sent).hasSize(2);
        acknowledge(0, 2, false);
        assertThat(tbf.state()).isEqualTo(DownlinkTbf.State.FLOW);
        assertThat(bench.phone.octets(Direction.DOWNLINK)).isEqualTo(30);
    }

    @Test
    void aPhoneThatNeverAnswersOnCcchLosesItsQueueAfterN3105Polls() {
        bench.enqueue(bench.phone, 30);
        tbf.announce();
        run(3000);

        assertThat(bench.count(CellCounter.IMMEDIATE_ASSIGNMENT_DL)).isGreaterThan(3);
        assertThat(bench.count(CellCounter.PKT_DL_ACK_NACK_TIMEOUT)).isEqualTo(CellTimers.DEFAULT.n3105());
        assertThat(bench.count(CellCounter.LLC_DROPPED)).isOne();
        assertThat(tbf.state()).isEqualTo(DownlinkTbf.State.ENDED);
    }

    /** It may have got a repeat of the last unit that it had acknowledged. */
    @ParameterizedTest
    @ValueSource(ints = {4, 5})
    void aPhoneThatAsksForBsnZeroAgainAfterAMoveIsNoticedAndLosesNoFrame(int firstAfterMove) {
        widenAfterAckFrom(0);
        acknowledge(firstAfterMove, 13, false);

        assertThat(tbf.state()).isEqualTo(DownlinkTbf.State.ENDED);
        assertThat(bench.phone.beliefs.isReachable()).isTrue();
        assertThat(bench.phone.conduct.followsMoves(Long.MAX_VALUE - 1)).isFalse();
        assertThat(bench.phone.queue.octets()).isEqualTo(500);
    }

    @Test
    void aRestartAmidAFurtherMoveLeavesNoSlotToAssignOn() {
        widenAfterAckFrom(0);
        bench.phone.beliefs.sentOnPacch(tbf.plan(NARROW));
        acknowledge(5, 12, false);

        assertThat(tbf.state()).isEqualTo(DownlinkTbf.State.ENDED);
        assertThat(bench.phone.beliefs.isReachable()).isFalse();
        assertThat(bench.phone.beliefs.downlinkBarredNanos()).isPositive();
        assertThat(bench.phone.queue.octets()).isEqualTo(500);
    }

    @Test
    void aRestartIsNoticedAlsoWhileBsnZeroIsStillMissing() {
        widenAfterAckFrom(1);
        acknowledge(5, 12, false);

        assertThat(tbf.state()).isEqualTo(DownlinkTbf.State.ENDED);
        assertThat(bench.phone.queue.octets()).isEqualTo(500);
    }

    @ParameterizedTest
    @CsvSource({"5, false, true", "5, true, false", "0, false, false"})
    void onlyADownlinkAssignmentAfterAnAckProvesThatThePhoneKeepsCount(
            int before, boolean reconfigure, boolean proved) {
        bench.establish(tbf, NARROW);
        bench.enqueue(bench.phone, 500);
        run(5);
        acknowledge(0, before, false);
        bench.establish(tbf, WIDE);
        if (reconfigure) {
            tbf.onReconfigure();
        }
        for (int ack = 0; ack < 3; ack++) {
            acknowledge(0, 5, false);
        }

        assertThat(bench.phone.conduct.keepsCount()).isEqualTo(proved);
    }

    @Test
    void aPhoneThatGoesOnAfterAMoveKeepsItsTbf() {
        widenAfterAckFrom(0);
        acknowledge(0, 13, false);

        assertThat(tbf.state()).isEqualTo(DownlinkTbf.State.FLOW);
        assertThat(tbf.window().oldest()).isEqualTo(13);
    }

    @Test
    void endingAtAFrameBoundaryPutsTheFinalBitOnThePollingBlockWithTheLastData() {
        bench.establish(tbf, WIDE);
        bench.enqueue(bench.phone, 150);
        bench.enqueue(bench.phone, 500);
        run(1);
        tbf.endAtFrameBoundary();
        run(2);

        assertThat(tbf.state()).isEqualTo(DownlinkTbf.State.FINISHED);
        assertThat(tbf.window().next()).as("units of 20 octets").isEqualTo(8);
        assertThat(bench.phone.queue.octets()).isEqualTo(500);
        acknowledge(0, 8, true);
        assertThat(finishes).isOne();
    }
}
