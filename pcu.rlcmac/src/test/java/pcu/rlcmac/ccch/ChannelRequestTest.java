package pcu.rlcmac.ccch;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import pcu.api.FrameNumber;
import pcu.api.MultislotClass;
import pcu.api.bts.AccessBurst;
import pcu.rlcmac.uplink.ControlAck;

class ChannelRequestTest {
    @ParameterizedTest
    @CsvSource({
        "01110101, 0, TWO_PHASE, , 0",
        "01111000, 0, ONE_PHASE, , 0",
        "01111110, 0, ONE_PHASE, , 0",
        "01111111, 0, INVALID, , 0",
        "10100000, 0, INVALID, , 0",
        "00101110111, 0, INVALID, , 0",
        "00101110111, 1, ONE_PHASE, 12, 3",
        "01110000000, 2, ONE_PHASE, 29, 1",
        "01110100000, 2, ONE_PHASE, , 1",
        "10011111000, 2, SHORT_ACCESS, , 4",
        "10100001000, 1, ONE_PHASE, , 2",
        "11000001111, 1, TWO_PHASE, , 2",
        "11100001111, 1, TWO_PHASE, , 2",
        "11001111111, 1, SIGNALLING, , 0",
        "11010100000, 1, ONE_PHASE_UNACKNOWLEDGED, , 0",
        "11011000000, 1, DEDICATED_CHANNEL, , 0",
        "11011100000, 1, EMERGENCY_CALL, , 0",
        "11111100000, 1, INVALID, , 0"
    })
    void causeClassAndPriorityFollowTheBits(
            String bits, int sequence, ChannelRequest.Cause cause, Integer egprsClass, int priority) {
        MultislotClass expected = egprsClass == null ? null : new MultislotClass(egprsClass);
        assertThat(ChannelRequest.decode(burst(bits, sequence)))
                .isEqualTo(new ChannelRequest(cause, sequence != 0, sequence == 1, expected, priority));
    }

    @ParameterizedTest
    @CsvSource({
        "01111111, true, false",
        "01111100, true, true",
        "11111100111, true, false",
        "11111100100, true, true",
        "01111011, false, false",
        "00001111111, false, false"
    })
    void aControlAckMayBeAnAccessBurst(String bits, boolean ack, boolean newTbf) {
        assertThat(ControlAck.matches(burst(bits, 0))).isEqualTo(ack);
        assertThat(ControlAck.requestsNewTbf(burst(bits, 0))).isEqualTo(newTbf);
    }

    @ParameterizedTest
    @CsvSource({
        "01111111, true",
        "01111110, false",
        "01111101, false",
        "01111100, true",
        "11111100110, false",
        "11111100100, true"
    })
    void anAckOfOneSegmentDoesNotConfirmTheMessage(String bits, boolean whole) {
        assertThat(ControlAck.confirmsWholeMessage(burst(bits, 0))).isEqualTo(whole);
    }

    private static AccessBurst burst(String bits, int sequence) {
        return new AccessBurst(
                0,
                AccessBurst.Channel.RACH,
                0,
                0,
                FrameNumber.of(0),
                Integer.parseInt(bits, 2),
                bits.length() == 11,
                sequence,
                0);
    }
}
