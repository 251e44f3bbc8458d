package pcu.scheduler.phone;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import pcu.api.FrameNumber;
import pcu.api.MultislotClass;
import pcu.api.RadioCapability;
import pcu.api.bts.AccessBurst;
import pcu.rlcmac.ccch.ChannelRequest;
import pcu.scheduler.Bench;

class PhoneRadioTest {
    private static final MultislotClass OWN = new MultislotClass(10);
    private static final MultislotClass STRANGERS = new MultislotClass(14);

    private final Bench bench = new Bench();
    private final PhoneRadio radio = new Phone(bench.cell).radio;

    @Test
    void theClassInABurstHoldsForThatAccessAlone() {
        radio.learn(new RadioCapability(OWN, null, false, false, false, false));
        radio.takeOver(accessWith(STRANGERS));
        assertThat(radio.multislotClass(true)).isEqualTo(STRANGERS);

        radio.takeOver(accessWith(OWN));
        assertThat(radio.multislotClass(true)).isEqualTo(OWN);

        radio.forgetEarlierBurst();
        assertThat(radio.multislotClass(true)).isEqualTo(MultislotClass.SINGLE_SLOT);
        assertThat(radio.multislotClass(false)).isEqualTo(OWN);
        assertThat(radio.prefersEgprs()).isTrue();
    }

    @Test
    void aClassThatWasNamedOutlastsEveryAccess() {
        radio.takeOver(accessWith(STRANGERS));
        radio.learn(new RadioCapability(OWN, OWN, false, false, true, false));

        radio.takeOver(accessWith(STRANGERS));
        radio.forgetEarlierBurst();

        assertThat(radio.multislotClass(true)).isEqualTo(OWN);
    }

    private PhoneRadio accessWith(MultislotClass shown) {
        PhoneRadio stranger = new Phone(bench.cell).radio;
        stranger.learn(
                new AccessBurst(0, AccessBurst.Channel.RACH, 0, 0, FrameNumber.of(0), 0, true, 1, 0),
                new ChannelRequest(ChannelRequest.Cause.ONE_PHASE, true, true, shown, 4));
        return stranger;
    }
}
