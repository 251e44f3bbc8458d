package pcu.rig.handsets;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import pcu.api.Direction;
import pcu.sim.air.Count;
import pcu.sim.air.LossyChannel;
import pcu.sim.codec.Assignment;
import pcu.sim.phone.Habit;
import pcu.sim.sgsn.DownlinkProfile;
import pcu.sim.testbed.Handset;
import pcu.sim.traffic.Ledger;

/** RLC without retransmissions (TS 44.060 9.3.3). A frame of 500 octets is at most 29 units. */
class UnacknowledgedModeTest extends InACell {
    @ParameterizedTest(name = "{0}, EGPRS {1}")
    @CsvSource({"DOWNLINK, false", "DOWNLINK, true", "UPLINK, false", "UPLINK, true"})
    void onACleanChannelAllArrivesAndTheTbfEndsInOrder(Direction direction, boolean egprs) {
        serve(FOUR_PDCHS);
        Handset phone = addPhone(egprs, new LossyChannel(1));
        transfer(phone, direction);
        run(8000);
        assertNothingLost(phone);
        until(phone.radio()::isIdle);
        assertThat(count(phone, Count.UPLINK_TBFS_ABORTED) + count(phone, Count.DOWNLINK_TBFS_ABORTED))
                .isZero();
        assertThat(Stream.concat(only(Assignment.class, ccch).stream(), only(Assignment.class, pacch).stream()))
                .filteredOn(sent -> sent.downlink() != null)
                .allMatch(sent -> sent.downlink().unacknowledged(), "unacknowledged");
    }

    @ParameterizedTest(name = "{0}, EGPRS {1}")
    @CsvSource({"DOWNLINK, false", "DOWNLINK, true", "UPLINK, false", "UPLINK, true"})
    void aLostUnitCostsItsFrameAndHoldsUpNoOther(Direction direction, boolean egprs) {
        serve(FOUR_PDCHS);
        // Nobody learns of such a loss, and 9.1.12 lets the frame go on with its gap filled.
        excused = fault -> fault.endsWith("reported as discarded") || fault.endsWith("arrived damaged");
        Handset phone = addPhone(egprs, new LossyChannel(1).unitLoss(direction, 0.01));
        Ledger ledger = transfer(phone, direction);
        run(30_000);
        assertThat(ledger.delivered()).as("frames that arrived").isGreaterThan(200);
        assertThat(ledger.gaps()).as("frames that were lost").isBetween(1, (int) ledger.delivered() / 3);
        assertThat(count(phone, Count.UPLINK_TBFS_ABORTED) + count(phone, Count.DOWNLINK_TBFS_ABORTED))
                .as("aborted TBFs")
                .isZero();
    }

    private Handset addPhone(boolean egprs, LossyChannel channel) {
        Handset phone = cell.addPhone(
                onePhase().egprs(egprs).with(Habit.ASKS_FOR_UNACKNOWLEDGED_MODE, Habit.ACCEPTS_UNACKNOWLEDGED_MODE),
                channel);
        phone.subscriber().setProfile(DownlinkProfile.DEFAULT.inUnacknowledgedMode());
        return phone;
    }
}
