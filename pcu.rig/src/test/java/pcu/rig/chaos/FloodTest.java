package pcu.rig.chaos;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import pcu.rig.Rig;
import pcu.scheduler.phone.Directory;
import pcu.scheduler.queue.LlcQueue;
import pcu.scheduler.queue.QueueCommons;
import pcu.sim.air.Count;
import pcu.sim.phone.PhoneSpec;
import pcu.sim.testbed.Flood;
import pcu.sim.testbed.Handset;
import pcu.sim.testbed.TestCell;
import pcu.sim.traffic.Pinger;

class FloodTest {
    private static final Duration LENGTH = Duration.ofSeconds(10);

    private final Rig rig = new Rig();
    private final TestCell cell = rig.serve();
    private final Handset phone = cell.addPhone(PhoneSpec.numbered(1).twoPhaseAccess(true));

    @BeforeEach
    void startTransfers() {
        phone.requestDownload();
        phone.ping();
        rig.bed.runFor(Duration.ofSeconds(4));
    }

    @AfterEach
    void stop() {
        rig.close();
    }

    @Test
    void aFloodOfAccessesIsRejectedAndTheTransferGoesOn() {
        Flood.ofAccesses(rig.bed, cell, 2000);

        assertTransferGoesOn();
        assertThat(rig.counter("bts/immediate:assignment_rej")).isGreaterThan(500);
        assertAllIsFreedInTheEnd();
    }

    @Test
    void framesForAHundredThousandStrangersAreRefusedOrReported() {
        Flood.ofFrames(rig.bed, cell, 100_000);

        assertTransferGoesOn();
        assertThat(rig.counter("bts/ms.present")).isLessThanOrEqualTo(Directory.MAX_UNHEARD_PHONES);
        assertThat(rig.counter("pcu:engine/queue:memory")).isLessThanOrEqualTo(QueueCommons.TOTAL_OCTETS);
        assertThat(rig.counter("pcu:engine/refused:phones")).isPositive();
        assertThat(rig.counter("pcu:engine/refused:frames")).isPositive();
        assertAllIsFreedInTheEnd();
        assertThat(rig.counter("bts/llc:dropped") - phone.downlink().reportedDiscarded())
                .isEqualTo(100_000);
    }

    @Test
    void aNewPhoneGetsInDuringAFloodOfFrames() {
        Flood.ofFrames(rig.bed, cell, 100_000);
        rig.bed.runFor(Duration.ofSeconds(4));
        Handset newcomer = cell.addPhone(PhoneSpec.numbered(2).twoPhaseAccess(true));

        newcomer.requestDownload();
        rig.bed.runFor(LENGTH);

        assertThat(newcomer.downlink().delivered()).isGreaterThan(50);
    }

    @Test
    void aFloodOfPagesIsCutShortAndTheTransferGoesOn() {
        Flood.ofPages(rig.bed, cell, 20_000);

        assertTransferGoesOn();
        assertThat(rig.counter("pcu:engine/refused:pages")).isPositive();
        assertThat(rig.counter("pcu:engine/refused:notices")).isPositive();
        assertAllIsFreedInTheEnd();
    }

    @Test
    void onePhonesQueueIsBoundedAndEachRefusalReported() {
        rig.bed.sgsn().obeyFlowControl(false);
        for (int i = 0; i < 30; i++) {
            phone.sendDown(IntStream.generate(() -> 1500).limit(50).toArray());
            rig.loop.runForMillis(10);
        }

        assertThat(rig.counter("pcu:engine/queue:memory")).isLessThanOrEqualTo(LlcQueue.DATA_OCTETS);
        assertThat(rig.counter("pcu:engine/refused:frames")).isGreaterThan(500);
        assertThat(rig.finish()).isEmpty();
    }

    private void assertTransferGoesOn() {
        long aborted = rig.bed.bts().counts().get(Count.DOWNLINK_TBFS_ABORTED);
        long uplinkOctets = rig.counter("bts/llc:ul_bytes");

        assertThat(rig.bed.kbitPerSecond(LENGTH, phone.downlink()::deliveredOctets))
                .isGreaterThan(150);
        assertThat(rig.counter("bts/llc:ul_bytes") - uplinkOctets).isGreaterThan(8L * Pinger.USUAL_OCTETS);
        assertThat(rig.bed.bts().counts().get(Count.DOWNLINK_TBFS_ABORTED)).isEqualTo(aborted);
    }

    private void assertAllIsFreedInTheEnd() {
        assertThat(rig.finish()).isEmpty();
        rig.bed.runFor(Duration.ofSeconds(150));
        assertThat(rig.heldResources()).isEmpty();
    }
}
