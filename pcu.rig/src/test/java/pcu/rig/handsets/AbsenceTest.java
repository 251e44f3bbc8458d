package pcu.rig.handsets;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import pcu.api.Direction;
import pcu.sim.air.Count;
import pcu.sim.codec.Message;
import pcu.sim.testbed.Handset;
import pcu.sim.traffic.Ledger;

/** Phones that leave their PDCHs to read SI13 (TS 44.060 5.5.1.2.1). */
class AbsenceTest extends InACell {
    @ParameterizedTest
    @CsvSource({"UPLINK, 110", "DOWNLINK, 205"})
    void aTransferOutlastsAnAbsenceEveryEightSeconds(Direction direction, double kbitPerSecond) {
        serve(FOUR_PDCHS);
        Handset phone = add(twoPhase().absentEvery(Duration.ofSeconds(8)));
        Ledger ledger = transfer(phone, direction);
        run(2000);
        assertThat(kbitPerSecond(60, ledger)).isGreaterThan(kbitPerSecond);
        assertThat(count(phone, Count.ABSENCES)).isEqualTo(7);
        assertNothingLost(phone);
    }

    /** The absences fall on assignments, final acks and their repeats. */
    @Test
    void shortTransfersOutlastAbsencesAtAnyMoment() {
        serve(FOUR_PDCHS);
        Handset phone = add(twoPhase().absentEvery(Duration.ofMillis(730)));
        for (int i = 0; i < 40; i++) {
            phone.sendUp(800);
            phone.sendDown(800);
            run(3000 + 20 * i);
        }
        assertThat(count(phone, Count.UPLINK_TBFS_ABORTED) + count(phone, Count.DOWNLINK_TBFS_ABORTED))
                .as("aborted TBFs")
                .isZero();
        assertNothingLost(phone);
    }

    @ParameterizedTest
    @EnumSource
    void psi13KeepsAPhoneOnItsPdchs(Direction direction) {
        serve(FOUR_PDCHS.andThen(spec -> spec.alpha(6).bsCvMax(9).t3168Millis(1500)));
        Handset phone = add(twoPhase().readsSi13Every(Duration.ofSeconds(30)));
        transfer(phone, direction);
        run(95_000);
        assertThat(count(phone, Count.ABSENCES)).as("absences").isZero();
        assertThat(only(Message.SystemInformation.class, pacch))
                .hasSizeBetween(3, 4 * 10)
                .containsOnly(new Message.SystemInformation(0, 0, 1500, 9, 6));
    }
}
