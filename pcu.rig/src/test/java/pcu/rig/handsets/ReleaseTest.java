package pcu.rig.handsets;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import pcu.api.Direction;
import pcu.api.SlotSet;
import pcu.sim.codec.Message;
import pcu.sim.testbed.Handset;
import pcu.sim.traffic.Ledger;

/** A phone is told when the network takes its resources, so that it does not wait out its timers. */
class ReleaseTest extends InACell {
    /** osmo-bts takes no block for the timeslot itself once it has said that it goes. */
    @ParameterizedTest(name = "TS {0}")
    @ValueSource(ints = {4, 5, 6, 7})
    void aTimeslotThatGoesToVoiceIsReleasedOnTheOthers(int timeslot) {
        serve(FOUR_PDCHS);
        Handset phone = add(twoPhase().multislotClass(8));
        phone.download();
        phone.upload();
        run(4000);
        SlotSet left = SlotSet.range(4, 7).without(SlotSet.of(timeslot));
        cell.reconfigure(spec -> spec.pdchs(0, left));
        assertThat(longestPauseMillis(7, phone.uplink()))
                .as("pause of the upload")
                .isLessThan(1500);
        assertThat(only(Message.PdchRelease.class, pacch))
                .as("releases")
                .isNotEmpty()
                .allMatch(sent -> left.equals(sent.remaining()));
    }

    @ParameterizedTest
    @EnumSource
    void aTbfThatTheNetworkGivesUpIsReleased(Direction direction) {
        serve(FOUR_PDCHS);
        Handset phone = add(twoPhase());
        Ledger ledger = transfer(phone, direction);
        run(3000);
        loseUplink(block -> true);
        assertThat(until(() -> !holds(phone, direction)))
                .as("ms until the phone lets go")
                .isLessThan(4500);
        assertThat(only(Message.TbfRelease.class, pacch))
                .as("releases")
                .anyMatch(sent -> direction == Direction.UPLINK ? sent.uplink() : sent.downlink());
        loseUplink(block -> false);
        run(8000);
        assertThat(kbitPerSecond(5, ledger)).isGreaterThan(100);
    }
}
