package pcu.rig.handsets;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import pcu.sim.air.Count;
import pcu.sim.codec.Assignment;
import pcu.sim.phone.Habit;
import pcu.sim.testbed.Handset;

/** EDGE phones whose access does not show what they can do. Two slots carry 38 kbit/s in GPRS mode. */
class CapabilityTest extends InACell {
    @ParameterizedTest(name = "known from the SGSN {0}")
    @ValueSource(booleans = {true, false})
    void anUploadThatBeganInGprsModeGoesOnInEgprs(boolean known) {
        serve(FOUR_PDCHS);
        Handset phone = add(onePhase());
        if (known) {
            introduce(phone);
        }
        phone.upload();
        assertThat(kbitPerSecond(30, phone.uplink())).isGreaterThan(103);
        assertNothingLost(phone);
    }

    @Test
    void transfersBothWaysThatBeganInGprsModeGoOnInEgprs() {
        serve(FOUR_PDCHS);
        Handset phone = add(onePhase());
        phone.upload();
        phone.download();
        run(3000);

        assertThat(kbitPerSecond(10, phone.uplink())).isGreaterThan(100);
        assertThat(count(phone, Count.UPLINK_TBFS)).isEqualTo(2);
        assertNothingLost(phone);
    }

    @Test
    void aPhoneThatAsksForSignallingIsAskedForItsCapability() {
        serve(spec -> spec.egprsChannelRequest(true));
        Handset phone = cell.addDetachedPhone(onePhase());
        phone.attach();
        until(phone::isOnline);
        assertThat(only(Assignment.class, ccch).get(0).grant())
                .as("a block for its resource request")
                .isNotNull();
    }

    @Test
    void aRequestWithOnlyTheGprsClassLeavesTheEgprsClassKnown() {
        serve(FOUR_PDCHS);
        Handset phone = add(twoPhase().with(Habit.REQUESTS_WITH_GPRS_CLASS_ONLY));
        introduce(phone);
        phone.upload();
        assertThat(kbitPerSecond(30, phone.uplink())).isGreaterThan(103);
    }

    private void introduce(Handset phone) {
        phone.sendDown(100);
        until(() -> phone.isDrained() && phone.radio().isIdle());
    }
}
