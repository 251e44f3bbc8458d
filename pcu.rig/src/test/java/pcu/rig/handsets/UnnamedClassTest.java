package pcu.rig.handsets;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import pcu.sim.air.Count;
import pcu.sim.phone.Habit;
import pcu.sim.testbed.Handset;

/** Conforming phones that never name their multislot class. */
class UnnamedClassTest extends InACell {
    /** One slot carries 19 kbit/s. */
    @ParameterizedTest(name = "class {0}")
    @CsvSource({"1, 17", "2, 17", "4, 17", "8, 65", "12, 65"})
    void aDownloadGetsSeveralSlotsOrFallsBack(int trueClass, double kbitPerSecond) {
        serve(FOUR_PDCHS);
        Handset phone = add(onePhase().multislotClass(trueClass).with(Habit.NAMES_NO_CLASS));
        phone.download();
        assertThat(millisToNextDelivery(phone.downlink())).isLessThan(4000);
        run(8000);
        assertThat(kbitPerSecond(20, phone.downlink())).isGreaterThan(kbitPerSecond);
        assertNothingLost(phone);
    }

    @ParameterizedTest(name = "class {0}")
    @ValueSource(ints = {1, 2, 4, 8})
    void aWrongGuessIsNotRepeated(int trueClass) {
        serve(FOUR_PDCHS, "multislot-class default 12");
        Handset phone = add(twoPhase().multislotClass(trueClass).with(Habit.NAMES_NO_CLASS));
        phone.download();
        phone.upload();
        run(25_000);
        long refused = count(phone, Count.ASSIGNMENTS_REFUSED);
        assertThat(refused).as("refused assignments").isPositive();
        assertThat(kbitPerSecond(20, phone.uplink())).as("upload").isGreaterThan(12);
        assertThat(kbitPerSecond(20, phone.downlink())).as("download").isGreaterThan(12);
        assertThat(count(phone, Count.ASSIGNMENTS_REFUSED))
                .as("refused assignments")
                .isEqualTo(refused);
    }
}
