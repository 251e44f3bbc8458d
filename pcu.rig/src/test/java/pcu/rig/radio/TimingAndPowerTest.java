package pcu.rig.radio;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import pcu.api.SlotSet;
import pcu.sim.air.LossyChannel;
import pcu.sim.codec.Assignment;
import pcu.sim.codec.Message;
import pcu.sim.codec.PowerOrder;
import pcu.sim.testbed.Handset;

/** Timing advance and power control. */
class TimingAndPowerTest extends OnTheAir {
    @ParameterizedTest
    @CsvSource({"0, false", "17, false", "17, true", "63, true"})
    void theAccessBurstSetsTheTimingAdvance(int bits, boolean twoPhase) {
        serve(FOUR_PDCHS);
        Handset phone = cell.addPhone(gprs().twoPhaseAccess(twoPhase), new LossyChannel(1).distance(bits));
        phone.sendUp(100);
        assertNothingLost(phone);
        assertThat(air.messages(Assignment.class))
                .extracting(sent -> sent.timing().value())
                .containsOnly(bits);
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void theTimingAdvanceFollowsAMovingPhone(boolean uploading) {
        serve(FOUR_PDCHS);
        LossyChannel channel = new LossyChannel(1);
        Handset phone = cell.addPhone(egprs(), channel);
        phone.transfer(uploading ? phone.uplink() : phone.downlink(), () -> 500, 24);
        for (int bits : new int[] {1, 2, 3, 4, 5, 4, 3}) {
            channel.distance(bits);
            run(2500);
            assertThat(phone.radio().timingAdvance()).isEqualTo(bits);
        }
        assertNothingLost(phone);
    }

    @Test
    void ptcchAloneKeepsTheTimingAdvanceOfAPhoneWithAnIndex() {
        serve(FOUR_PDCHS);
        lose.down(Losses.ALL, block -> block.message() instanceof Message.LinkOrder);
        LossyChannel channel = new LossyChannel(1);
        Handset phone = cell.addPhone(egprs(), channel);
        phone.download();
        run(3000);
        assertThat(held(phone).timing().index()).isNotNegative();
        channel.distance(3);
        run(3000);
        assertThat(phone.radio().timingAdvance()).isEqualTo(3);
    }

    @Test
    void noIndexIsGivenBeforeTheBtsHasAskedForPtcch() {
        serve(ONE_PDCH);
        until(() -> rig.bed.bts().frame().value() % 104 == 13);
        cell.reconfigure(spec -> spec.pdchs(0, SlotSet.of(3)));
        add(gprs()).sendDown(100);
        run(1);
        assertThat(air.ccch.get(0).assignment().timing().index()).isNegative();
    }

    @Test
    void noMorePhonesGetAnIndexThanPtcchServes() {
        serve(ONE_PDCH);
        for (int i = 0; i < 20; i++) {
            add(gprs()).download();
            run(500);
        }
        run(5000);
        List<Integer> indices = cell.phones().stream()
                .map(phone -> held(phone).timing().index())
                .filter(index -> index >= 0)
                .toList();
        assertThat(indices).hasSize(16).doesNotHaveDuplicates();
    }

    @Test
    void aDistantPhoneThatWasNeverHeardGetsItsDownlink() {
        serve(FOUR_PDCHS);
        Handset phone = cell.addPhone(gprs(), new LossyChannel(1).distance(30));
        phone.sendDown(IntStream.generate(() -> 1000).limit(8).toArray());
        assertNothingLost(phone);
        assertThat(phone.radio().timingAdvance()).isEqualTo(30);
    }

    @ParameterizedTest
    @CsvSource({"'', 6", "alpha 3, 3"})
    void assignmentsCarryGammaAndTheAlphaOfSi13OrOfTheSetting(String setting, int alpha) {
        serve(spec -> spec.alpha(6), "gamma 21", setting);
        add(onePhase()).sendUp(100);
        add(egprs()).sendUp(100);
        add(egprs()).download();
        run(3000);
        assertThat(air.messages(Assignment.class))
                .hasSizeGreaterThan(4)
                .filteredOn(sent -> sent.grant() == null || sent.power().alpha() >= 0)
                .extracting(Assignment::power)
                .extracting(
                        PowerOrder::alpha, order -> Set.copyOf(order.gammas().values()))
                .containsOnly(tuple(alpha, Set.of(10)));
    }
}
