package pcu.rlcmac.ccch;

import static org.assertj.core.api.Assertions.assertThat;
import static pcu.rlcmac.Samples.FIXED;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import pcu.api.CodingScheme;
import pcu.api.FrameNumber;
import pcu.api.SlotSet;
import pcu.rlcmac.PowerControl;
import pcu.rlcmac.RadioParameters;
import pcu.rlcmac.Samples;
import pcu.rlcmac.TimingAdvance;
import pcu.rlcmac.Wireshark;
import pcu.testing.Capture;

class CcchMessagesTest {
    private static final SlotSet SLOT = SlotSet.of(6);
    private static final FrameNumber START = FrameNumber.of(1234);
    // The frame 50000 is 7568 modulo 42432.
    private static final RequestReference EIGHT_BITS = new RequestReference(0x79, false, FrameNumber.of(50_000));
    private static final RequestReference ELEVEN_BITS = new RequestReference(0x175, true, FrameNumber.of(50_000));
    private static final String CHANNEL = " packet_channel_type=1 timeslot=6 training_sequence=5 timing_adv=37 ";
    private static final String ON_871 = CHANNEL + "single_channel_arfcn=871 l2_pseudo_len=11 alpha=7 gamma=11 ";
    private static final String HOPPING = CHANNEL + "hopping_channel_maio=3 hsn=41 ";

    private final Wireshark wireshark = new Wireshark("gsm_a.rr.");

    @TestFactory
    Stream<DynamicTest> wiresharkReadsWhatWeMeant() {
        uplink();
        downlink();
        options();
        hopping();
        rejects();
        pages();
        return wireshark.verdicts();
    }

    private void uplink() {
        expect(
                "GPRS one-phase",
                ImmediateAssignments.uplink(EIGHT_BITS, Samples.uplink(CodingScheme.CS3, SLOT), FIXED),
                ON_871
                        + "dedicated_mode_or_tbf=1 ra=0x79 rfn=7568 tfi_assignment=13 usf=1 gprs_cs=2 timing_adv_idx=9 extended_ra=");
        expect(
                "GPRS for an 11-bit request",
                ImmediateAssignments.uplink(ELEVEN_BITS, Samples.uplink(CodingScheme.CS1, SLOT), FIXED),
                ON_871 + "ra=127 extended_ra=0x15 gprs_cs=0");
        expect(
                "EGPRS one-phase",
                ImmediateAssignments.uplink(ELEVEN_BITS, Samples.uplink(CodingScheme.MCS7, SLOT), FIXED),
                ON_871
                        + "ra=127 extended_ra=0x15 tfi_assignment=13 usf=1 egprs_mcs=6 resegment=1 egprs_win_size=4 timing_adv_idx=9");
        expect(
                "single block",
                ImmediateAssignments.singleBlock(EIGHT_BITS, START, FIXED),
                ON_871 + "ra=0x79 tvf_start_time=1234 tfi_assignment=");
        expect(
                "single block for an 11-bit request",
                ImmediateAssignments.singleBlock(ELEVEN_BITS, START, FIXED),
                ON_871 + "extended_ra=0x15 tvf_start_time=1234");
        expect(
                "multiblock",
                ImmediateAssignments.multiblock(ELEVEN_BITS, START, FIXED),
                ON_871 + "extended_ra=0x15 tvf_start_time=1234 num_of_radio_blk_allocated=0");
    }

    private void downlink() {
        expect(
                "GPRS downlink",
                downlink(false, FIXED),
                ON_871
                        + "dedicated_mode_or_tbf=3 tlli=0xc1234567 tfi_assignment=27 rlc_mode=0 ta_valid=1 timing_adv_idx=9 tvf_start_time= egprs_win_size=");
        expect(
                "EGPRS downlink",
                downlink(true, FIXED),
                ON_871 + "egprs_win_size=13 link_qual_meas_mode=0 bep_period2=");
        RadioParameters unknown =
                new RadioParameters(FIXED.pdch(), false, TimingAdvance.of(TimingAdvance.ABSENT), Samples.POWER);
        expect("unknown timing advance", downlink(false, unknown), "ta_valid=0 timing_adv_idx=");
    }

    private void options() {
        expect(
                "robust blocks with a TLLI",
                ImmediateAssignments.uplink(
                        EIGHT_BITS, Samples.uplink(CodingScheme.CS4, SLOT).withRobustTlliBlocks(true), FIXED),
                ON_871 + "gprs_cs=3 tlli_block_cs=0");
        expect(
                "unacknowledged downlink",
                ImmediateAssignments.downlink(
                        Samples.TLLI, Samples.downlink(false, SLOT).withUnacknowledged(true), FIXED, START),
                ON_871 + "rlc_mode=1");
        RadioParameters implied =
                new RadioParameters(FIXED.pdch(), false, Samples.ADVANCE, new PowerControl(7, 0, true));
        expect(
                "single block with an implied alpha",
                ImmediateAssignments.singleBlock(EIGHT_BITS, START, implied),
                "alpha= gamma=0 tvf_start_time=1234");
    }

    private void hopping() {
        List<byte[]> one = ImmediateAssignments.uplink(
                ELEVEN_BITS, Samples.uplink(CodingScheme.MCS7, SLOT), Samples.hopping("10110000011", false));
        expect("hopping uplink", one, HOPPING + "l2_pseudo_len=13 alpha=7");
        expectAllocation(one.get(0), "05:83");
        expect(
                "alpha is left out to save a message",
                ImmediateAssignments.uplink(
                        ELEVEN_BITS, Samples.uplink(CodingScheme.MCS7, SLOT), Samples.hopping("1".repeat(40), false)),
                HOPPING + "alpha= timing_adv_idx=9");

        RadioParameters wide = Samples.hopping("1" + "0".repeat(60) + "101", false);
        List<byte[]> two = downlink(true, wide);
        expect(
                "downlink in two messages",
                two,
                HOPPING + "dedicated_mode_or_tbf=7 l2_pseudo_len=11 rfn=22216 tfi_assignment=27 egprs_win_size=13",
                HOPPING
                        + "dedicated_mode_or_tbf=1 l2_pseudo_len=19 rfn=22216 second_packet_assignment_discriminator_bit=1");
        expectAllocation(two.get(1), "80:00:00:00:00:00:00:05");
        expect(
                "uplink in two messages",
                ImmediateAssignments.multiblock(ELEVEN_BITS, START, wide),
                HOPPING + "dedicated_mode_or_tbf=5 rfn=7568 extended_ra=0x15 tvf_start_time=1234",
                HOPPING + "dedicated_mode_or_tbf=1 rfn=7568 extended_ra=0x15");
    }

    private void rejects() {
        expect(
                "implicit reject",
                List.of(CcchMessages.reject(EIGHT_BITS, 20, true)),
                "feature_indicator.ps_ir=1 feature_indicator.cs_ir=0 page_mode=0");
        expect(
                "reject",
                List.of(CcchMessages.reject(EIGHT_BITS, 20)),
                "feature_indicator.ps_ir=0 l2_pseudo_len=19 ra=121,121,121,121 rfn=7568,7568,7568,7568 wait_indication=20,20,20,20 extended_ra=");
        expect(
                "reject of an 11-bit request",
                List.of(CcchMessages.reject(ELEVEN_BITS, 1000)),
                "ra=127,127,127,127 extended_ra=21,21,21,21 wait_indication=255,255,255,255");
    }

    private void pages() {
        wireshark.downlink(
                "PS page",
                Capture.Channel.PCH,
                CcchMessages.paging(Samples.page(true, "262420123456789")),
                wireshark
                        .fields("l2_pseudo_len=12 chnl_needed_ch1=0 packet_page_indication_1=1")
                        .andThen(packet -> assertThat(packet.value("e212.imsi")).isEqualTo("262420123456789")));
        wireshark.downlink(
                "CS page",
                Capture.Channel.PCH,
                CcchMessages.paging(Samples.page(false, 0xc0001234)),
                wireshark
                        .fields("l2_pseudo_len=9 chnl_needed_ch1=2 packet_page_indication_1=0")
                        .andThen(
                                packet -> assertThat(packet.number("3gpp.tmsi")).isEqualTo(0xc0001234L)));
    }

    private static List<byte[]> downlink(boolean egprs, RadioParameters radio) {
        return ImmediateAssignments.downlink(Samples.TLLI, Samples.downlink(egprs, SLOT), radio, FrameNumber.of(1000));
    }

    private void expect(String name, List<byte[]> blocks, String... fields) {
        assertThat(blocks).as(name).hasSameSizeAs(fields);
        for (int i = 0; i < fields.length; i++) {
            wireshark.downlink(name, Capture.Channel.AGCH, blocks.get(i), wireshark.fields(fields[i]));
        }
    }

    private void expectAllocation(byte[] block, String octets) {
        wireshark.downlink(
                "mobile allocation " + octets,
                Capture.Channel.AGCH,
                block,
                packet -> assertThat(packet.value("gsm_a.rr.inc_arfcn_bitmap")).isEqualTo(octets));
    }
}
