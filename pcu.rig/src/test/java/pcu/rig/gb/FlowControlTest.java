package pcu.rig.gb;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import org.junit.jupiter.api.Test;
import pcu.api.Direction;
import pcu.api.SlotSet;
import pcu.api.gb.GbConfig;
import pcu.rig.Rig;
import pcu.sim.air.LossyChannel;
import pcu.sim.bts.BtsSpec;
import pcu.sim.bts.CellSpec;
import pcu.sim.phone.PhoneSpec;
import pcu.sim.sgsn.PduType;
import pcu.sim.testbed.Handset;
import pcu.sim.testbed.TestCell;

class FlowControlTest extends Served {
    @Test
    void theLeakRateFollowsTheHighestSchemeAndNotTheInitialOne() {
        serve(CellSpec::gprsOnly, "cs 1");
        assertThat(leakRate()).isEqualTo(80_000);
        Handset phone = phone(1);
        phone.download();
        run(30);
        assertThat(bed.kbitPerSecond(Duration.ofSeconds(30), phone.downlink()::deliveredOctets))
                .isGreaterThan(76);
        rig.configure("cs max 2");
        run(3);
        assertThat(leakRate()).as("with the headroom of a long download").isBetween(2 * 45_000L, 2 * 49_000L);

        phone.stopTraffic();
        run(6);
        assertThat(leakRate()).isEqualTo(48_000);
    }

    @Test
    void theLeakRateFollowsWhatTheRadioDelivers() {
        serve("flow-control-interval 10");
        Handset phone = cell.addPhone(PhoneSpec.numbered(1), new LossyChannel(1).unitLoss(Direction.DOWNLINK, 0.3));
        phone.download();
        run(10);
        double delivered = bed.kbitPerSecond(Duration.ofMillis(10_500), phone.downlink()::deliveredOctets);
        assertThat(leakRate() / 1000.0)
                .isBetween(delivered * 0.9, delivered * 1.25)
                .isLessThan(200);
    }

    @Test
    void aSlowPhonesExcessWaitsInTheSgsn() {
        serve(CellSpec::gprsOnly, "flow-control bucket-time 200", "no queue codel");
        Handset slow = cell.addPhone(PhoneSpec.numbered(1).multislotClass(1));
        slow.offer(slow.downlink(), 60, false);
        run(40);
        long discarded = slow.subscriber().discardedFrames();
        run(40);
        assertThat(sgsn.received(PduType.FLOW_CONTROL_MS)).isPositive();
        assertThat(slow.subscriber().heldFrames()).isGreaterThan(100);
        assertThat(slow.subscriber().discardedFrames()).isEqualTo(discarded);
    }

    @Test
    void cellsOfOneEntityEachHaveTheirOwnBvcFlowControlAndCounters() {
        start(new BtsSpec(Rig.SOCKET), "no queue codel");
        cell = bed.addCell(CellSpec::gprsOnly);
        GbConfig gb = new GbConfig(cell.gb().nsei(), 77, cell.gb().nsvcs());
        TestCell small = bed.addCell(gb, spec -> spec.gprsOnly().pdchs(0, SlotSet.of(7)));
        bed.start();
        bed.awaitService();
        assertThat(rig.listing("bvcs"))
                .extracting(row -> row.get("leak_bit_rate"))
                .containsExactly(80_000L, 20_000L);
        assertThat(rig.listing("nsvcs")).hasSize(1);
        Handset first = phone(1);
        first.download();
        assertServed(small.addPhone(PhoneSpec.numbered(2)), 3);
        small.reconfigure(spec -> spec.active(false));
        assertThat(bed.kbitPerSecond(Duration.ofSeconds(5), first.downlink()::deliveredOctets))
                .isGreaterThan(70);
        assertThat(sgsn.bvc(77).orElseThrow().isBlocked()).isTrue();
        assertThat(rig.counter("bssgp:bss_ctx/blocked")).isOne();
        assertNothingLost();
    }

    private long leakRate() {
        return sgsn.bvc(cell.bvci()).orElseThrow().leakBitsPerSecond();
    }
}
