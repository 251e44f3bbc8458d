package pcu.rig.handsets;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import pcu.sim.codec.Assignment;
import pcu.sim.codec.Message;
import pcu.sim.codec.PowerOrder;
import pcu.sim.sgsn.DownlinkProfile;
import pcu.sim.testbed.Handset;

/** Forms that incomplete decoders and laboratory tools rely on. */
class MessageFormsTest extends InACell {
    @ParameterizedTest(name = "broadcast alpha {0}")
    @ValueSource(ints = {0, 6})
    void impliedPowerParametersAreLeftOut(int alpha) {
        serve(spec -> spec.alpha(alpha));
        sendUp(add(twoPhase()));
        assertThat(only(Assignment.class, pacch)).extracting(Assignment::power).containsOnly(PowerOrder.NONE);
        assertThat(only(Assignment.class, ccch))
                .extracting(sent -> sent.power().alpha())
                .containsExactly(-1);
    }

    @Test
    void anAlphaOtherThanTheBroadcastOneIsSent() {
        serve(spec -> spec.alpha(6), "alpha 3");
        sendUp(add(twoPhase()));
        assertThat(List.of(pacch, ccch))
                .allSatisfy(messages -> assertThat(only(Assignment.class, messages))
                        .extracting(sent -> sent.power().alpha())
                        .containsOnly(3));
    }

    @Test
    void aRejectForLackOfAUsfSetsTheImplicitRejectBit() {
        serve(ONE_PDCH);
        for (int i = 0; i < 9; i++) {
            add(onePhase()).upload();
            run(500);
        }
        assertThat(only(Message.Reject.class, ccch))
                .isNotEmpty()
                .allMatch(Message.Reject::implicitForPackets, "implicit");
    }

    @ParameterizedTest(name = "EGPRS {0}")
    @ValueSource(booleans = {false, true})
    void theFinalAckOfATbfFromPacchCarriesTheTlli(boolean egprs) {
        serve(FOUR_PDCHS);
        Handset phone = add(twoPhase().egprs(egprs));
        sendUp(phone);
        assertThat(only(Message.UplinkAck.class, pacch))
                .filteredOn(ack -> ack.report().finalAck())
                .extracting(Message.UplinkAck::contentionTlli)
                .containsExactly(phone.radio().tlli());
    }

    @Test
    void withoutAnIdleTimeQueuedFramesGoWithTheRecordOfAPhoneThatFails() {
        serve(FOUR_PDCHS, "timer X2030 0");
        Handset phone = add(twoPhase());
        phone.subscriber().setProfile(DownlinkProfile.DEFAULT.withLifetimeCentis(DownlinkProfile.FOREVER));
        phone.sendDown(IntStream.generate(() -> 1000).limit(30).toArray());
        until(() -> phone.downlink().delivered() > 3 && phone.subscriber().heldFrames() == 0);
        phone.radio().switchOff();
        ccch.clear();
        until(phone::isDrained);
        assertThat(phone.downlink().reportedDiscarded()).isPositive();
        assertThat(ccch).as("new attempts on CCCH").isEmpty();
        run(10_000);
        assertThat(rig.heldResources()).isEmpty();
    }

    private void sendUp(Handset phone) {
        phone.sendUp(300);
        until(() -> phone.isDrained() && phone.radio().isIdle());
    }
}
