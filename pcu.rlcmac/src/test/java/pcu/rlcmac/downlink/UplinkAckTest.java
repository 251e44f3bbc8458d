package pcu.rlcmac.downlink;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import pcu.api.CodingScheme;
import pcu.api.Tfi;
import pcu.rlcmac.Bits;
import pcu.rlcmac.Samples;
import pcu.rlcmac.Wireshark;
import pcu.testing.Capture;

class UplinkAckTest {
    /** The blocks from V(Q) on as text, with 1 for received. */
    private record Window(int oldestMissing, String received, int space) implements ReceiveWindow {
        @Override
        public int nextExpected() {
            return (oldestMissing + received.length()) % space;
        }

        @Override
        public boolean isReceived(int bsn) {
            return received.charAt(Math.floorMod(bsn - oldestMissing, space)) == '1';
        }
    }

    private final UplinkAckWriter writer = new UplinkAckWriter();
    private final Wireshark wireshark = new Wireshark("gsm_rlcmac.");

    @TestFactory
    Stream<DynamicTest> wiresharkReadsWhatWeMeant() {
        expect(
                "GPRS across the wrap",
                start(CodingScheme.CS2).contentionResolved(Samples.TLLI).timingAdvance(37),
                new Window(125, "010111", 128),
                """
                dl.message_type=9 ul.tfi=13 dl.gprs_channel_coding_command=1 dl.final_ack_indication=0 tlli=0xc1234567
                dl.starting_sequence_number=3 received_block_bitmap=0xffffffd7 dl.timing_advance_value=37 ul.puan_tbf_est=0""");
        expect(
                "final GPRS",
                start(CodingScheme.CS4).finalAck(true).mayRequestTbf(true),
                new Window(9, "", 128),
                "dl.final_ack_indication=1 dl.starting_sequence_number=9 ul.puan_tbf_est=1 tlli= dl.timing_advance_value=");
        expect(
                "final EGPRS",
                start(CodingScheme.MCS1).finalAck(true).mayRequestTbf(true).preemptive(true),
                new Window(2047, "", 2048),
                """
                dl.final_ack_indication=1 dl.starting_sequence_number=0 ul.puan_tbf_est=1 ul.puan_pre_emptive_transmission=1
                dl.resegment=0 dl.end_of_window=1 dl.acknack_dissector=15""");
        for (int mcs = 1; mcs <= 9; mcs++) {
            expect(
                    "plain bitmap with MCS-" + mcs,
                    start(CodingScheme.mcs(mcs))
                            .resegment(true)
                            .contentionResolved(Samples.TLLI)
                            .timingAdvance(37),
                    new Window(2040, "010111111111", 2048),
                    """
                    dl.resegment=1 tlli=0xc1234567 dl.timing_advance_value=37 dl.beginning_of_window=1 dl.end_of_window=1
                    dl.starting_sequence_number=2041 dl.urbb_bitmap=0x7fd dl.crbb_length= dl.egprs_channel_coding_command=""" + (mcs - 1));
        }
        // 200 ones are 010111 10011, and the other three blocks follow with the highest first.
        expect(
                "compressed bitmap",
                start(CodingScheme.MCS9),
                new Window(10, "0" + "1".repeat(200) + "011", 2048),
                "dl.end_of_window=1 dl.crbb_length=11 dl.crbb_starting_color_code=1 dl.crbb_bitmap=0x2f3 dl.urbb_bitmap=6");
        return wireshark.verdicts();
    }

    @Property(tries = 200, seed = "1")
    void aGprsBitmapShowsEachBlockTrulyOnAnyLap(
            @ForAll @IntRange(max = 127) int oldest,
            @ForAll @IntRange(min = 2, max = 64) int open,
            @ForAll Random random) {
        String received = pattern(open, 2, random);
        byte[] block = new byte[23];
        start(CodingScheme.CS1).write(block, new Window(oldest, received, 128));
        assertThat(Bits.of(block).substring(27, 98))
                .isEqualTo(Bits.of((oldest + open) % 128, 7) + "1".repeat(64 - open) + received);
    }

    @Property(tries = 1000, seed = "1")
    void anEgprsBitmapSurvivesToItsLastBit(
            @ForAll @IntRange(max = 2047) int oldest,
            @ForAll @IntRange(min = 2, max = 1024) int open,
            @ForAll @IntRange(min = 1, max = 8) int runScale,
            @ForAll boolean crowded,
            @ForAll Random random) {
        String received = pattern(open, 1 << runScale, random);
        byte[] block = new byte[23];
        start(CodingScheme.MCS9)
                .contentionResolved(crowded ? Samples.TLLI : null)
                .timingAdvance(crowded ? 1 : -1)
                .write(block, new Window(oldest, received, 2048));

        ReferenceAck ack = new ReferenceAck(block);
        String truth = received.substring(1);
        assertThat(ack.startingSequenceNumber).isEqualTo((oldest + 1) % 2048);
        assertThat(truth + "0".repeat(8)).startsWith(ack.bitmap);
        assertThat(ack.endOfWindow).isEqualTo(ack.bitmap.length() >= truth.length());
        int plainRoom = crowded ? 88 : 128;
        assertThat(ack.bitmap.length())
                .isGreaterThanOrEqualTo(Math.min(truth.length(), plainRoom + (ack.compressed ? 1 : 0)));
    }

    @Test
    void aFullWindowWithFewLossesFitsInOneMessage() {
        String received = ("0" + "1".repeat(255)).repeat(4);
        byte[] block = new byte[23];
        start(CodingScheme.MCS9).write(block, new Window(2000, received, 2048));
        assertThat(new ReferenceAck(block).bitmap).startsWith(received.substring(1));
    }

    /** Runs of random length between a missing first block and a received last one. */
    private static String pattern(int length, int longestRun, Random random) {
        StringBuilder text = new StringBuilder();
        for (int colour = 0; text.length() < length; colour ^= 1) {
            text.append(Integer.toString(colour).repeat(1 + random.nextInt(longestRun)));
        }
        return text.substring(0, length - 1) + "1";
    }

    private UplinkAckWriter start(CodingScheme scheme) {
        return writer.start(Tfi.of(13), scheme);
    }

    private void expect(String name, UplinkAckWriter ack, Window window, String fields) {
        byte[] block = new byte[23];
        ack.write(block, window);
        wireshark.downlink(name, Capture.Channel.PDTCH, block, wireshark.fields(fields));
    }
}
