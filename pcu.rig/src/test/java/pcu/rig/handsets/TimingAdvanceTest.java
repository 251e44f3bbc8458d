package pcu.rig.handsets;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import pcu.sim.air.LossyChannel;
import pcu.sim.codec.Assignment;
import pcu.sim.codec.Message;
import pcu.sim.phone.Habit;
import pcu.sim.testbed.Handset;

/** Phones whose timing advance the PCU does not know, or no longer. */
class TimingAdvanceTest extends InACell {
    @Test
    void anUnknownTimingAdvanceIsNotSentAsZero() {
        serve(FOUR_PDCHS);
        Handset phone = cell.addPhone(twoPhase().with(Habit.NEEDS_TIMING_ADVANCE), new LossyChannel(1).distance(30));
        phone.sendDown(1000, 1000, 1000, 1000);
        assertNothingLost(phone);
        assertThat(Stream.concat(only(Assignment.class, ccch).stream(), only(Assignment.class, pacch).stream()))
                .extracting(sent -> sent.timing().value())
                .isSubsetOf(-1, 30);
    }

    @Test
    void aPhoneThatHasMovedDuringAPauseIsPolledForAccessBursts() {
        serve(FOUR_PDCHS);
        LossyChannel channel = new LossyChannel(1).distance(5);
        Handset phone = cell.addPhone(twoPhase().with(Habit.IGNORES_PTCCH), channel);
        phone.sendUp(100);
        run(30_000);
        channel.distance(20);
        phone.download();
        run(3000);
        assertThat(only(Message.PollingRequest.class, pacch))
                .as("polling requests")
                .anyMatch(Message.PollingRequest::accessBursts);
        assertThat(phone.radio().timingAdvance()).isEqualTo(20);
        assertNothingLost(phone);
    }
}
