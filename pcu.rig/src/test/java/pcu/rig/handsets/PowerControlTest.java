package pcu.rig.handsets;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import pcu.sim.air.LossyChannel;
import pcu.sim.phone.Habit;
import pcu.sim.testbed.Handset;

/** Uplink power. The BTS hears a phone at full power with -100 dBm plus the quality of its channel. */
class PowerControlTest extends InACell {
    private static final String ON = "uplink-power-control";

    private final LossyChannel channel = new LossyChannel(1).quality(55);

    @Test
    void byDefaultAPhoneSendsAsTheFileSays() {
        serve(FOUR_PDCHS, "gamma 10");
        Handset phone = upload();
        assertThat(reductionDb(phone)).as("36 dBm less gamma, against 30 dBm").isEqualTo(4);
    }

    @Test
    void aNearPhoneIsTurnedDownAndUpAgainAsItLeaves() {
        serve(FOUR_PDCHS);
        rig.configure(ON);
        Handset phone = upload();
        assertThat(reductionDb(phone)).isGreaterThanOrEqualTo(10);
        assertThat(kbitPerSecond(10, phone.uplink())).isGreaterThan(105);
        for (int qualityDb = 55; qualityDb >= 20; qualityDb--) {
            channel.quality(qualityDb);
            run(500);
        }
        run(3000);
        assertThat(reductionDb(phone)).isZero();
        assertNothingLost(phone);
    }

    @Test
    void aFarPhoneIsNotTurnedUpBeyondTheOperatorsGamma() {
        serve(FOUR_PDCHS, "gamma 10");
        rig.configure(ON);
        channel.quality(22);
        assertThat(reductionDb(upload())).isEqualTo(4);
    }

    private Handset upload() {
        Handset phone = cell.addPhone(twoPhase().with(Habit.OBEYS_POWER_ORDERS), channel);
        phone.upload();
        run(15_000);
        return phone;
    }

    private static int reductionDb(Handset phone) {
        return phone.radio()
                .powerReductionDb(phone.radio().tuning().uplink().slots().first());
    }
}
