package pcu.rlcmac.downlink;

import static org.assertj.core.api.Assertions.assertThat;
import static pcu.rlcmac.Samples.BY_TLLI;
import static pcu.rlcmac.Samples.DOWNLINK_TFI;
import static pcu.rlcmac.Samples.FIXED;
import static pcu.rlcmac.Samples.UPLINK_TFI;

import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import pcu.api.CodingScheme;
import pcu.api.FrameNumber;
import pcu.api.SlotSet;
import pcu.rlcmac.DownlinkGrant;
import pcu.rlcmac.PowerControl;
import pcu.rlcmac.RadioParameters;
import pcu.rlcmac.Samples;
import pcu.rlcmac.TimingAdvance;
import pcu.rlcmac.UplinkGrant;
import pcu.rlcmac.Wireshark;
import pcu.testing.Capture;

class AssignmentsTest {
    private static final SlotSet TWO = SlotSet.range(5, 6);
    private static final SlotSet FOUR = SlotSet.range(3, 6);
    private static final String CHANNEL = " dl.tsc=5 dl.arfcn=871 dl.timing_advance_value=37 dl.alpha=7 ";
    private static final String INDEX = " dl.timing_advance_index=9 dl.timing_advance_timeslot_number=6 ";
    private static final String UPLINK_INDEX = " ul.timing_advance_index=9 ul.timing_advance_timeslot_number=6 ";
    private static final String HOPPING = " dl.tsc=5 frequency_parameters=2 dl.maio=3 dl.hsn=41 dl.arfcn= ";
    private static final String LONG_ALLOCATION = "1001".repeat(11);
    private static final UplinkGrant EGPRS_UPLINK = Samples.uplink(CodingScheme.MCS7, TWO);
    private static final DownlinkGrant EGPRS_DOWNLINK = Samples.downlink(true, FOUR);

    private final Wireshark wireshark = new Wireshark("gsm_rlcmac.");

    @TestFactory
    Stream<DynamicTest> wiresharkReadsWhatWeMeant() {
        uplink();
        downlink();
        reconfigure();
        hopping();
        longAllocations();
        options();
        shortestForms();
        return wireshark.verdicts();
    }

    @Test
    void everyAssignmentFitsOnAFixedFrequencyOrForAPhoneThatIsTuned() {
        SlotSet all = SlotSet.range(0, 7);
        UplinkGrant uplink = Samples.uplink(CodingScheme.MCS9, all);
        DownlinkGrant downlink = Samples.downlink(true, all);
        for (RadioParameters radio : List.of(FIXED, Samples.hopping("10".repeat(32), true))) {
            assertThat(Assignments.uplink(new byte[23], BY_TLLI, uplink, radio)).isTrue();
            assertThat(Assignments.downlink(new byte[23], BY_TLLI, downlink, radio, false))
                    .isTrue();
            assertThat(Assignments.reconfigure(new byte[23], UPLINK_TFI, uplink, downlink, radio))
                    .isTrue();
        }
    }

    @Test
    void anAssignmentThatCannotFitIsRefused() {
        RadioParameters radio = Samples.hopping("10".repeat(32), false);
        assertThat(Assignments.uplink(new byte[23], BY_TLLI, EGPRS_UPLINK, radio))
                .isFalse();
    }

    private void uplink() {
        expect(
                "GPRS uplink",
                block -> Assignments.uplink(block, BY_TLLI, Samples.uplink(CodingScheme.CS3, TWO), FIXED),
                CHANNEL + INDEX + """
                dl.message_type=10 tlli=0xc1234567 ul.tfi=13 dl.gprs_channel_coding_command=2 dl.tlli_block_channel_coding=1
                dl.extended_dynamic_allocation=0 dl.usf_granularity=0 usf=0,1,2 dl.gamma=11,11""");
        expect(
                "EGPRS uplink",
                block -> Assignments.uplink(block, DOWNLINK_TFI, Samples.uplink(CodingScheme.MCS7, FOUR), FIXED),
                CHANNEL + INDEX + """
                dl.tfi=22 ul.tfi=13 dl.egprs_channel_coding_command=6 dl.resegment=1 dl.egprs_windowsize=4
                dl.extended_dynamic_allocation=1 usf=0,1,2,3,4 dl.gamma=11,11,11,11""");
    }

    private void downlink() {
        expect(
                "GPRS downlink",
                block -> Assignments.downlink(block, BY_TLLI, Samples.downlink(false, TWO), FIXED, false),
                CHANNEL + INDEX + """
                dl.message_type=2 tlli=0xc1234567 dl.tfi=27 dl.mac_mode=0 dl.rlc_mode=0 dl.control_ack=0
                dl.timeslot_allocation=0x06 dl.gamma=11,11 dl.egprs_windowsize=""");
        expect(
                "EGPRS downlink",
                block -> Assignments.downlink(block, UPLINK_TFI, EGPRS_DOWNLINK, FIXED, true),
                CHANNEL + INDEX + """
                ul.tfi=19 dl.tfi=27 dl.mac_mode=1 dl.control_ack=1 dl.timeslot_allocation=0x1e dl.egprs_windowsize=13
                dl.link_quality_measurement_mode=0 dl.bep_period2=""");
    }

    private void reconfigure() {
        expect(
                "GPRS reconfigure",
                block -> Assignments.reconfigure(
                        block, UPLINK_TFI, Samples.uplink(CodingScheme.CS2, TWO), Samples.downlink(false, FOUR), FIXED),
                CHANNEL + UPLINK_INDEX + """
                dl.message_type=7 ul.tfi=19,13 dl.tfi=27 dl.gprs_channel_coding_command=1 dl.control_ack=0
                dl.timeslot_allocation=0x1e dl.extended_dynamic_allocation=0 usf=0,1,2 dl.gamma=11,11""");
        expect(
                "EGPRS reconfigure",
                block -> Assignments.reconfigure(
                        block,
                        DOWNLINK_TFI,
                        Samples.uplink(CodingScheme.MCS9, FOUR),
                        Samples.downlink(true, TWO),
                        FIXED),
                CHANNEL + UPLINK_INDEX + """
                dl.tfi=22,27 ul.tfi=13 dl.egprs_channel_coding_command=8 dl.resegment=1 dl.egprs_windowsize=13,4
                dl.link_quality_measurement_mode=0 dl.timeslot_allocation=0x06 dl.extended_dynamic_allocation=1 usf=0,1,2,3,4""");
    }

    private void options() {
        UplinkGrant gprs = Samples.uplink(CodingScheme.CS4, TWO).withRobustTlliBlocks(true);
        expect(
                "robust GPRS blocks with a TLLI",
                block -> Assignments.uplink(block, BY_TLLI, gprs, FIXED),
                "dl.gprs_channel_coding_command=3 dl.tlli_block_channel_coding=0 usf=0,1,2");
        expect(
                "robust EGPRS blocks with a TLLI",
                block -> Assignments.uplink(block, UPLINK_TFI, EGPRS_UPLINK.withRobustTlliBlocks(true), FIXED),
                CHANNEL + "dl.tlli_block_channel_coding=0 usf=0,1,2");
        DownlinkGrant unacknowledged = EGPRS_DOWNLINK.withUnacknowledged(true);
        expect(
                "unacknowledged downlink",
                block -> Assignments.downlink(block, BY_TLLI, unacknowledged, FIXED, false),
                CHANNEL + "dl.rlc_mode=1 dl.mac_mode=0");
        expect(
                "unacknowledged downlink in a reconfigure",
                block -> Assignments.reconfigure(block, UPLINK_TFI, EGPRS_UPLINK, unacknowledged, FIXED),
                CHANNEL + "dl.rlc_mode=1");
        // 2000 is 1326 + 674, which leaves 11 modulo 51 and 24 modulo 26.
        expect(
                "single block",
                block -> Assignments.singleBlock(block, BY_TLLI, FrameNumber.of(2000), FIXED),
                CHANNEL
                        + "dl.message_type=10 tlli=0xc1234567 ul.tfi= dl.gamma=11 dl.n32=1 dl.n51=11 dl.n26=24 dl.pua_timeslot_number=6");
    }

    private void shortestForms() {
        RadioParameters implied =
                new RadioParameters(FIXED.pdch(), false, TimingAdvance.UNKNOWN, new PowerControl(7, 0, true));
        String none = " dl.timing_advance_value= dl.timing_advance_index= ul.timing_advance_index= dl.arfcn=871";
        expectUplink("implied power is left out", implied, "dl.alpha= dl.gamma=" + none);
        expect(
                "single block without power",
                block -> Assignments.singleBlock(block, BY_TLLI, FrameNumber.of(2000), implied),
                "dl.alpha= dl.gamma= dl.n51=11" + none);
        expect(
                "downlink without a timing advance",
                block -> Assignments.downlink(block, BY_TLLI, EGPRS_DOWNLINK, implied, false),
                none);
        expect(
                "reconfigure without a timing advance",
                block -> Assignments.reconfigure(block, UPLINK_TFI, EGPRS_UPLINK, EGPRS_DOWNLINK, implied),
                none);
        expectUplink("a gamma needs its alpha", withPower(new PowerControl(7, 2, true)), "dl.alpha=7 dl.gamma=1,1");
        expectUplink(
                "an alpha of our own is sent", withPower(new PowerControl(3, 0, false)), "dl.alpha=3 dl.gamma=0,0");
    }

    private static RadioParameters withPower(PowerControl power) {
        return new RadioParameters(FIXED.pdch(), false, Samples.ADVANCE, power);
    }

    private void hopping() {
        RadioParameters radio = Samples.hopping("10110000011", true);
        String fields = HOPPING + "dl.bitmap=1,0,1,1,0,0,0,0,0,1,1 dl.alpha=7";
        expect("hopping uplink", block -> Assignments.uplink(block, BY_TLLI, EGPRS_UPLINK, radio), fields);
        expect("hopping downlink", block -> Assignments.downlink(block, BY_TLLI, EGPRS_DOWNLINK, radio, false), fields);
        expect(
                "hopping reconfigure",
                block -> Assignments.reconfigure(block, UPLINK_TFI, EGPRS_UPLINK, EGPRS_DOWNLINK, radio),
                fields);
    }

    private void longAllocations() {
        String bitmap = HOPPING + "dl.bitmap=" + String.join(",", LONG_ALLOCATION.split("", 0));
        RadioParameters tuned = Samples.hopping(LONG_ALLOCATION, true);
        expectUplink(
                "a gamma of 0 goes first",
                new RadioParameters(tuned.pdch(), true, Samples.ADVANCE, new PowerControl(7, 0)),
                bitmap + " dl.gamma=");
        expectUplink(
                "few unused channels are listed",
                Samples.hopping("0" + "1".repeat(60) + "011", true),
                HOPPING + "dl.arfcn_index=2,63 dl.gamma=11,11");
        expectUplink("a tuned phone gets no frequencies", tuned, "dl.hsn= dl.gamma=11,11");
        expectUplink(
                "another phone gets no power control", Samples.hopping(LONG_ALLOCATION, false), bitmap + " dl.gamma=");
    }

    private void expectUplink(String name, RadioParameters radio, String fields) {
        expect(name, block -> Assignments.uplink(block, BY_TLLI, EGPRS_UPLINK, radio), fields + " usf=0,1,2");
    }

    private void expect(String name, Predicate<byte[]> encoder, String fields) {
        byte[] block = new byte[23];
        assertThat(encoder.test(block)).as(name + " fits").isTrue();
        wireshark.downlink(name, Capture.Channel.PDTCH, block, wireshark.fields(fields));
    }
}
