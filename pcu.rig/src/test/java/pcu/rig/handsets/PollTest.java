package pcu.rig.handsets;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import pcu.sim.air.Count;
import pcu.sim.air.LossyChannel;
import pcu.sim.codec.Assignment;
import pcu.sim.phone.Habit;
import pcu.sim.testbed.Handset;
import pcu.sim.traffic.Pinger;
import pcu.sim.traffic.Samples;

/** When a phone is polled, and what it may answer. */
class PollTest extends InACell {
    /** Phones that omit nothing get 770 and 1000 ms. */
    @ParameterizedTest(name = "two-phase {0}")
    @CsvSource({"true, 1000", "false, 1300"})
    void noPollFallsIntoTheReactionTimeOfAnAssignment(boolean twoPhase, double limitMillis) {
        serve(TWO_PDCHS);
        List<Pinger> pingers = new ArrayList<>();
        for (int i = 0; i < 14; i++) {
            pingers.add(add(onePhase().twoPhaseAccess(twoPhase).with(Habit.OMITS_POLLS_WHILE_REACTING))
                    .ping());
            run(370);
        }
        run(60_000);
        Samples all = new Samples();
        pingers.forEach(pinger -> all.addAll(pinger.roundTrips()));
        assertThat(all.percentileMillis(95)).as("95th percentile of a ping").isLessThan(limitMillis);
        assertThat(cell.radio().counts().get(Count.POLLS_OMITTED))
                .as("omitted answers")
                .isZero();
    }

    @ParameterizedTest(name = "X2031 {0}")
    @ValueSource(ints = {0, 200})
    void aRequestInAnyFinalAckIsAnswered(int idleMillis) {
        serve(FOUR_PDCHS, "timer X2031 " + idleMillis);
        Handset phone = add(twoPhase().egprs(false).with(Habit.REQUESTS_IN_LAST_FINAL_ACK));
        List<Long> delays = new ArrayList<>();
        for (int i = 0; i < 32; i++) {
            phone.sendDown(1000 + 10 * i);
            until(phone::isDrained);
            run(idleMillis + 20 * (i % 8));
            phone.sendUp(60);
            delays.add(millisToNextDelivery(phone.uplink()));
            until(phone.radio()::isIdle);
        }
        assertThat(delays).filteredOn(millis -> millis > 1000).isEmpty();
    }

    @Test
    void acksAsAccessBurstsDrawAWarningWithTheBscLine() {
        serve(spec -> spec.accessBurstAcks(true));
        Handset phone = cell.addPhone(onePhase(), new LossyChannel(1).noAckBursts());
        phone.sendUp(100);
        run(10_000);
        assertThat(rig.logs.warnings())
                .filteredOn(line -> line.contains("no gprs control-ack-type-rach"))
                .hasSize(1);
    }

    @Test
    void anAckInBurstsThatAsksForANewTbfGetsASingleBlock() {
        serve(spec -> spec.accessBurstAcks(true));
        Handset phone = add(twoPhase().with(Habit.NEEDS_BLOCK_AFTER_BURST_REQUEST));
        phone.sendUp(100);
        until(() -> phone.uplink().delivered() == 1);
        phone.sendUp(100);
        assertThat(millisToNextDelivery(phone.uplink())).isLessThan(700);
        assertThat(only(Assignment.class, pacch))
                .filteredOn(sent -> sent.grant() != null)
                .hasSize(1);
        assertThat(cell.radio().counts().get(Count.CHANNEL_REQUESTS)).isOne();
    }

    @ParameterizedTest(name = "EGPRS {0}")
    @ValueSource(booleans = {false, true})
    void withoutAnIdleTimeTheLastDataCarriesTheFinalBit(boolean egprs) {
        serve(FOUR_PDCHS, "timer X2031 0");
        Handset phone = add(twoPhase().egprs(egprs));
        for (int i = 0; i < 38; i++) {
            phone.sendDown(1500, 1500, 1500, 100 + 37 * i);
            until(() -> phone.isDrained() && phone.radio().isIdle());
        }
        assertThat(count(phone, Count.FINAL_UNITS_WITH_DATA)).isEqualTo(count(phone, Count.DOWNLINK_TBFS));
    }
}
