package pcu.rlcmac.info;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import pcu.api.Octets;
import pcu.rlcmac.Bits;
import pcu.rlcmac.Wireshark;
import pcu.rlcmac.downlink.ControlMessages;
import pcu.testing.Capture;

class Si13Test {
    private static final String HEAD = "00000001 00000110 00000000 1 101 0000";
    // RAC and access control; NMO, T3168, T3192, DRX_TIMER_MAX, 11-bit bursts, acks as bursts, BS_CV_MAX.
    private static final String OPTIONS = "0 00000101 0 110 00 01 011 110 011 1 0 1001";
    private static final String POWER = "0111 10000 10000 0 1000";
    private static final String EXTENSIONS = "1 001110 1 0 0101 000 1 1 0 1 0 0";
    private static final byte[] FULL = Bits.padded(HEAD + "0" + OPTIONS + "1 001 001 001" + EXTENSIONS + POWER);

    @TestFactory
    Stream<DynamicTest> weReadItAsWiresharkDoes() {
        assertThat(Si13.decode(Octets.copyOf(FULL)))
                .isEqualTo(new Si13(7, 2000, 160, 4, true, true, 9, new Si13.Extensions(true, true, true, true, true)));
        Wireshark wireshark = new Wireshark("gsm_a.rr.");
        wireshark.downlink("SI13", Capture.Channel.AGCH, FULL, wireshark.fields("""
                alpha=7 t3168=3 t3192=6 drx_timer_max=3 access_burst_type=1 control_ack_type=0 bs_cv_max=9
                egprs_packet_channel_request=0 ccn_active=1 nw_ext_utbf=1 ext_utbf_no_data=1"""));
        return wireshark.verdicts();
    }

    /** X stands for NW_EXT_UTBF. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "0" + OPTIONS + "0 1 001010 1 1 0101 000 1 X",
                "0" + OPTIONS + "0 1 000101 0 000 0 X",
                "1 01 101001 0 0 000010 101" + OPTIONS + "1 001 001 001 1 001110 1 0 0101 000 1 X 0 1 0 0"
            })
    void extendedUplinkTbfIsTurnedOnAndNothingElseChanges(String middle) {
        Octets off = Octets.copyOf(Bits.padded(HEAD + middle.replace('X', '0') + POWER));
        Octets on = Octets.copyOf(Bits.padded(HEAD + middle.replace('X', '1') + POWER));

        assertThat(Si13.withExtendedUplinkTbf(off)).isEqualTo(on);
        assertThat(Si13.withExtendedUplinkTbf(on)).isEqualTo(on);
    }

    @ParameterizedTest
    @ValueSource(strings = {"0", "1 001000 1 1 0101 000", "1 001001 1 1 0101 000 1"})
    void optionsThatStopBeforeExtendedUplinkTbfAreLeftAlone(String extension) {
        assertThat(Si13.withExtendedUplinkTbf(
                        Octets.copyOf(Bits.padded(HEAD + "0" + OPTIONS + "0" + extension + POWER))))
                .isNull();
    }

    @TestFactory
    Stream<DynamicTest> psi13SaysWhatSi13Says() {
        Wireshark wireshark = new Wireshark("gsm_rlcmac.dl.");
        String shared =
                "message_type=55 bcch_change_mark=5 rac=5 gprs_cell_options_nmo=1 gprs_cell_options_t3168=3 gprs_cell_options_bs_cv_max=9 alpha=7 t_avg_w=16 n_avg_i=8 ";
        String early = HEAD + "1 01 101001 0 0 000010 101" + OPTIONS + "0 0" + POWER;
        String late = HEAD + "0" + OPTIONS + "1 001 001 001" + EXTENSIONS + POWER;
        wireshark.downlink(
                "Release 97",
                Capture.Channel.PDTCH,
                psi13(early, ""),
                wireshark.fields(shared + "si13_change_mark=1 hsn=41 sgsnr="));
        wireshark.downlink(
                "Release 99",
                Capture.Channel.PDTCH,
                psi13(late, "H1"),
                wireshark.fields(shared + "sgsnr=1 si_status_ind="));
        wireshark.downlink(
                "Release 6",
                Capture.Channel.PDTCH,
                psi13(late, "H0H1H110011" + "10"),
                wireshark.fields(shared + "sgsnr=0 si_status_ind=1 psi13_lb_ms_txpwr_max_cch=19 psi13_si2n_support=2"));
        return wireshark.verdicts();
    }

    /** The additions may have H bits. */
    private static byte[] psi13(String start, String additions) {
        StringBuilder bits = new StringBuilder(start.replace(" ", ""));
        additions.chars().forEach(bit -> bits.append(bit == 'H' ? "11010100".charAt(bits.length() % 8) : (char) bit));
        byte[] block = new byte[23];
        assertThat(ControlMessages.psi13(block, Octets.copyOf(Bits.padded(bits.toString()))))
                .isTrue();
        return block;
    }

    @ParameterizedTest
    @CsvSource({"00, true", "01, false", "10, false"})
    void theNetworkModeIsRead(String code, boolean modeOne) {
        String options = OPTIONS.replace("110 00 01", "110 00 " + code);
        assertThat(Si13.decode(Octets.copyOf(Bits.padded(HEAD + "0" + options + "0 0" + POWER)))
                        .networkModeOne())
                .isEqualTo(modeOne);
    }

    @ParameterizedTest
    @ValueSource(strings = {"0", "1 01 101001 0 0 000010 101", "1 01 101001 1 0001 0 1 1 000011 1 000100 0"})
    void aMobileAllocationIsSkippedAndOptionsMayHaveNoExtensions(String allocation) {
        assertThat(Si13.decode(Octets.copyOf(Bits.padded(HEAD + allocation + OPTIONS + "0 0" + POWER))))
                .isEqualTo(new Si13(
                        7, 2000, 160, 4, true, true, 9, new Si13.Extensions(false, false, false, false, false)));
    }

    @Test
    void extensionsOfRelease99EndBeforeTheLaterFlags() {
        Si13 message =
                Si13.decode(Octets.copyOf(Bits.padded(HEAD + "0" + OPTIONS + "0 1 001000 1 1 0101 111" + POWER)));
        assertThat(message.extensions()).isEqualTo(new Si13.Extensions(true, false, false, false, false));
        assertThat(message.alpha()).isEqualTo(7);
    }

    @Test
    void aMessageThatIsCutShortOrEmptyGivesNothing() {
        assertThat(Si13.decode(Octets.copyOf(FULL, 0, 10))).isNull();
        assertThat(ControlMessages.psi13(new byte[23], Octets.copyOf(FULL, 0, 13)))
                .isFalse();
        assertThat(Si13.decode(Octets.copyOf(Bits.padded("00000001 00000110 00000000"))))
                .isNull();
    }
}
