package pcu.rig.air;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import pcu.api.SlotSet;
import pcu.sim.codec.Assignment;
import pcu.sim.codec.DownlinkBlock;
import pcu.sim.codec.Message;
import pcu.sim.codec.UplinkMessages;

/** A PDCH becomes a voice channel at the worst moments. */
class LostTimeslotScriptTest extends Script {
    private static final SlotSet PDCHS = SlotSet.range(4, 7);
    private static final int ONE_PHASE_CLASS_12 = 0b0_01011_11_000;

    LostTimeslotScriptTest() {
        configureCell(0, PDCHS);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3})
    void aPhoneInContentionResolutionKeepsItsOneTimeslot(int distance) {
        Assignment.Uplink uplink = ((Assignment) access(ONE_PHASE_CLASS_12, true)).uplink();
        int timeslot = uplink.allocation().slots().first();
        configureCell(0, PDCHS.without(SlotSet.of(PDCHS.first() + (timeslot + distance) % PDCHS.size())));
        plan(timeslot, block + 1, Uplinks.egprsData(uplink.tfi(), 0, 0, TLLI));
        assertThat(run(SlotSet.of(timeslot), 4))
                .map(DownlinkBlock::message)
                .filteredOn(message -> message != Message.Plain.DUMMY)
                .singleElement()
                .isInstanceOfSatisfying(
                        Message.UplinkAck.class,
                        ack -> assertThat(ack.contentionTlli()).isEqualTo(TLLI));
    }

    @Test
    void aFinalAckThatCrossesAMoveLeavesTheNextFrameToCcch() {
        sgsn.send(TLLI, false, 10);
        Assignment.Downlink downlink = ((Assignment) takeCcch()).downlink();
        int control = downlink.slots().first();
        bts.events.sent(0, TLLI);
        answerPoll(control, Uplinks.ack(downlink.tfi(), 1));
        answerPoll(control, UplinkMessages.controlAck(TLLI, 3));

        SlotSet left = PDCHS.without(SlotSet.of(control));
        configureCell(0, left);
        report(left.first(), block - 2, Uplinks.finalAck(downlink.tfi()));
        sgsn.send(TLLI, false, 10);
        assertThat(run(left, 2 * BLOCKS_PER_SECOND))
                .map(DownlinkBlock::message)
                .containsOnly(Message.Plain.DUMMY, new Message.PdchRelease(left));
        assertThat(takeCcch()).isInstanceOf(Assignment.class);
    }
}
