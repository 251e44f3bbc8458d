package pcu.rlcmac.downlink;

import static org.assertj.core.api.Assertions.assertThat;
import static pcu.rlcmac.Samples.ADVANCE;
import static pcu.rlcmac.Samples.BY_TLLI;
import static pcu.rlcmac.Samples.DOWNLINK_TFI;
import static pcu.rlcmac.Samples.UPLINK_TFI;

import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import pcu.api.Octets;
import pcu.api.Page;
import pcu.api.SlotSet;
import pcu.api.Usf;
import pcu.rlcmac.MacHeader;
import pcu.rlcmac.Rrbp;
import pcu.rlcmac.Samples;
import pcu.rlcmac.SlotPower;
import pcu.rlcmac.TimingAdvance;
import pcu.rlcmac.Wireshark;
import pcu.testing.Capture;

class ControlMessagesTest {
    private final Wireshark wireshark = new Wireshark("gsm_rlcmac.");

    @TestFactory
    Stream<DynamicTest> wiresharkReadsWhatWeMeant() {
        dummyAndMacHeader();
        rejects();
        pages();
        radioControl();
        pollsAndReleases();
        cellChange();
        applicationInformation();
        return wireshark.verdicts();
    }

    private void dummyAndMacHeader() {
        expect("dummy", ControlMessages::dummy, "dl.message_type=37 usf=0 s_p=0 page_mode=0");
        for (Rrbp rrbp : Rrbp.ALL) {
            expect(
                    "poll " + rrbp,
                    block -> {
                        ControlMessages.dummy(block);
                        MacHeader.usf(block, Usf.of(5));
                        MacHeader.poll(block, rrbp);
                    },
                    "usf=5 s_p=1 rrbp=" + (rrbp.blocks() - 3));
        }
    }

    private void rejects() {
        expect(
                "reject in steps of 20 ms",
                block -> ControlMessages.accessReject(block, BY_TLLI, 5000),
                "dl.message_type=33 tlli=0xc1234567 dl.par_wait_indication=250 dl.par_wait_indication_size=1");
        expect(
                "reject in seconds",
                block -> ControlMessages.accessReject(block, DOWNLINK_TFI, 255_000),
                "dl.tfi=22 dl.par_wait_indication=255 dl.par_wait_indication_size=0");
        expect(
                "reject without a wait",
                block -> ControlMessages.accessReject(block, BY_TLLI, 0),
                "dl.par_wait_indication=");
    }

    private void pages() {
        List<Page> tmsis = IntStream.rangeClosed(1, 6)
                .mapToObj(tmsi -> Samples.page(false, tmsi))
                .toList();
        expect(
                "as many TMSIs as fit",
                block -> assertThat(ControlMessages.pagingRequest(block, tmsis)).isEqualTo(4),
                "dl.message_type=34 dl.ppr_conn_tmsi=0,0,0,1,0,0,0,2,0,0,0,3,0,0,0,4 dl.ppr_channel_needed=2,2,2,2");
        expect(
                "P-TMSI",
                block -> ControlMessages.pagingRequest(block, List.of(Samples.page(true, 0xc0000123))),
                "dl.page_request_ptmsi=0xc0,0,1,0x23 dl.ppr_channel_needed=");
        byte[] block = new byte[23];
        ControlMessages.pagingRequest(
                block, List.of(Samples.page(false, "262420123456789"), Samples.page(false, "26242012345678")));
        wireshark.downlink(
                "IMSIs of odd and even length",
                Capture.Channel.PDTCH,
                block,
                packet -> assertThat(packet.values("e212.imsi")).containsExactly("262420123456789", "26242012345678"));
    }

    private void radioControl() {
        expect(
                "uplink timing advance",
                block -> ControlMessages.timingAdvance(block, UPLINK_TFI, ADVANCE),
                "dl.message_type=5 ul.tfi=19 dl.timing_advance_value=37 ul.timing_advance_index=9 ul.timing_advance_timeslot_number=6 dl.timing_advance_index=");
        expect(
                "downlink timing advance",
                block -> ControlMessages.timingAdvance(block, DOWNLINK_TFI, ADVANCE),
                "dl.tfi=22 dl.timing_advance_index=9 dl.timing_advance_timeslot_number=6 ul.timing_advance_index=");
        expect(
                "release",
                block -> ControlMessages.tbfRelease(block, UPLINK_TFI, true, false, true),
                "dl.message_type=8 ul.tfi=19 dl.packetbf_release_uplink_release=1 dl.packetbf_release_downlink_release=0 dl.packetbf_release_tbf_release_cause=2");
    }

    private void pollsAndReleases() {
        expect(
                "poll for access bursts",
                block -> ControlMessages.pollingRequest(block, BY_TLLI, true),
                "dl.message_type=4 tlli=0xc1234567 dl.ack_type=0");
        expect(
                "poll for a block",
                block -> ControlMessages.pollingRequest(block, DOWNLINK_TFI, false),
                "dl.tfi=22 dl.ack_type=1");
        expect(
                "PDCH release",
                block -> ControlMessages.pdchRelease(block, SlotSet.range(4, 6)),
                "dl.message_type=35 dl.ppr_timeslots_available=0x0e");
        expect(
                "normal release with a poll",
                block -> {
                    ControlMessages.tbfRelease(block, DOWNLINK_TFI, false, true, false);
                    MacHeader.poll(block, Rrbp.ALL.get(1));
                },
                "s_p=1 rrbp=1 dl.tfi=22 dl.packetbf_release_uplink_release=0 dl.packetbf_release_downlink_release=1 dl.packetbf_release_tbf_release_cause=0");
        expect(
                "power control",
                block -> ControlMessages.powerControl(
                        block, UPLINK_TFI, new SlotPower(7, SlotSet.range(5, 6), List.of(10, 62))),
                "dl.message_type=5 ul.tfi=19 dl.alpha=7 dl.gamma=5,31 power_control_parameters.slot4_exist=0 power_control_parameters.slot5_exist=1 dl.timing_advance_value=");
        expect(
                "an index without a value",
                block -> ControlMessages.timingAdvance(
                        block, DOWNLINK_TFI, new TimingAdvance(TimingAdvance.ABSENT, 9, 6)),
                "dl.timing_advance_value= dl.timing_advance_index=9");
    }

    private void cellChange() {
        NeighbourCellData data = new NeighbourCellData(871, 42, 3, List.of(Octets.copyOf(Samples.counting(1, 21))));
        expect(
                "first neighbour data",
                block -> data.write(block, DOWNLINK_TFI, 0),
                "dl.message_type=12 dl.tfi=22 dl.pncd_container_id=3 dl.pncd_container_index=0 dl.arfcn=871 dl.pncd_bsic=42");
        expect(
                "later neighbour data",
                block -> data.write(block, DOWNLINK_TFI, 1),
                "dl.pncd_container_index=1 dl.arfcn=");
        expect(
                "continue",
                block -> data.writeContinue(block, UPLINK_TFI),
                "dl.message_type=11 ul.tfi=19 dl.pccc_arfcn=871 dl.pccc_bsic=42 dl.pccc_container_id=3");
        expect(
                "continue without data",
                block -> new NeighbourCellData(871, 42, 3, List.of()).writeContinue(block, UPLINK_TFI),
                "dl.message_type=11 dl.pccc_arfcn=");
    }

    // This Wireshark reads the segments' headers but not the message, for which see FixedLayoutsTest.
    private void applicationInformation() {
        expectSegments(40, "dl.rbsn=0 dl.fs=0", "dl.rbsn=1 dl.fs=1 dl.rbsn_e=");
        expectSegments(
                56,
                "dl.rbsn=0 dl.fs=0",
                "dl.rbsn=1 dl.fs=0 dl.rbsn_e=0 dl.fs_e=0",
                "dl.rbsn=1 dl.fs=0 dl.rbsn_e=1 dl.fs_e=1");
    }

    private void expectSegments(int octets, String... headers) {
        List<Octets> blocks = ApplicationInformation.encode(0, Octets.copyOf(new byte[octets]), 9);
        assertThat(blocks).hasSameSizeAs(headers);
        for (int i = 0; i < headers.length; i++) {
            wireshark.downlink(
                    "segment " + i + " of " + octets + " octets",
                    Capture.Channel.PDTCH,
                    blocks.get(i).toArray(),
                    wireshark.fields("dl_payload_type=2 dl.rti=9 dl.ac=0 " + headers[i]));
        }
    }

    private void expect(String name, Consumer<byte[]> encoder, String fields) {
        byte[] block = new byte[23];
        encoder.accept(block);
        wireshark.downlink(name, Capture.Channel.PDTCH, block, wireshark.fields(fields));
    }
}
