package pcu.rig.radio;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import pcu.api.CodingScheme;
import pcu.api.Direction;
import pcu.rig.radio.AirLog.Down;
import pcu.rig.radio.AirLog.Up;
import pcu.sim.air.Count;
import pcu.sim.air.LossyChannel;
import pcu.sim.codec.AckReport;
import pcu.sim.codec.Assignment;
import pcu.sim.codec.DownlinkBlock;
import pcu.sim.testbed.Handset;
import pcu.sim.traffic.Ledger;

/** Acknowledged mode in every scheme. The phones check families, puncturing, windows and the truth of each ack. */
class RetransmissionTest extends OnTheAir {
    @ParameterizedTest
    @EnumSource(CodingScheme.class)
    void framesOfEverySizeArriveInEachSchemeDespiteLoss(CodingScheme scheme) {
        String kind = scheme.isEgprs() ? "mcs " : "cs ";
        serve(FOUR_PDCHS, kind + scheme.number(), kind + "max " + scheme.number(), "no cs threshold");
        LossyChannel channel =
                new LossyChannel(1).unitLoss(Direction.DOWNLINK, 0.1).unitLoss(Direction.UPLINK, 0.1);
        Handset phone = cell.addPhone(egprs().egprs(scheme.isEgprs()), channel);
        int[] sizes = IntStream.rangeClosed(Ledger.MIN_FRAME_OCTETS, 160).toArray();
        phone.sendUp(sizes);
        phone.sendDown(sizes);
        assertNothingLost(phone);
        assertThat(air.up(Up::isData)).extracting(Up::scheme).contains(scheme);
        assertThat(air.down(Down::isData)).extracting(Down::scheme).contains(scheme);
    }

    @ParameterizedTest
    @EnumSource(names = {"CS1", "MCS1", "MCS8", "MCS9"})
    void aTbfMayEndAtAnyOctetOfItsLastBlock(CodingScheme scheme) {
        String kind = scheme.isEgprs() ? "mcs " : "cs ";
        serve(FOUR_PDCHS, kind + scheme.number(), kind + "max " + scheme.number(), "no cs threshold", "timer X2031 0");
        Handset phone = add(egprs().egprs(scheme.isEgprs()));
        for (int spare = -2; spare <= 2; spare++) {
            for (int units = 1; units <= 2; units++) {
                phone.sendUp(units * scheme.unitOctets() + spare);
                assertNothingLost(phone);
                phone.sendDown(units * scheme.unitOctets() + spare);
                assertNothingLost(phone);
            }
        }
    }

    @ParameterizedTest
    @CsvSource({"false, 128", "true, 2048"})
    void theUplinkBitmapStaysTrueWhileTheSequenceWraps(boolean egprs, int sequenceSpace) {
        serve(FOUR_PDCHS);
        Handset phone = cell.addPhone(egprs().egprs(egprs), new LossyChannel(2).blockLoss(Direction.UPLINK, 0.15));
        phone.upload();
        until(() -> phone.uplink().deliveredOctets() > 80L * sequenceSpace);
        until(() -> phone.uplink().deliveredOctets() > 160L * sequenceSpace);
        assertNothingLost(phone);
        assertThat(count(phone, Count.UPLINK_TBFS_ABORTED)).isZero();
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4})
    void aLongUplinkBitmapIsCompressedAndTrueToTheLastBit(int seed) {
        serve(FOUR_PDCHS, "mcs 6", "mcs max 6", "no cs threshold");
        Set<Integer> lost = new SplittableRandom(seed).ints(6, 5, 300).boxed().collect(Collectors.toSet());
        lose.up(Losses.ALL, block -> block.isData() && (block.bsn() == 4 || lost.contains(block.bsn())));
        Handset phone = add(egprs().extendedDynamicAllocation(true));
        phone.sendUp(IntStream.generate(() -> 1500).limit(30).toArray());
        AckReport report = next(block -> block.isAck() && block.ack().report().length() > 200)
                .ack()
                .report();
        for (int bit = 0; bit < report.length(); bit++) {
            assertThat(report.received().get(bit)).isEqualTo(!lost.contains(report.firstBsn() + bit));
        }
        lose.up(0, block -> true);
        assertNothingLost(phone);
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aLossyDownloadKeepsItsPaceWithLongAndWithShortBitmaps(boolean shortBitmaps) {
        serve(FOUR_PDCHS);
        Handset phone = cell.addPhone(
                egprs().shortBitmapsOnly(shortBitmaps), new LossyChannel(4).unitLoss(Direction.DOWNLINK, 0.1));
        phone.download();
        run(4000);
        assertThat(kbitPerSecond(10, phone.downlink())).isGreaterThan(185);
    }

    @ParameterizedTest
    @CsvSource({"'', 192, 512", "window-size 64 32, 96, 192"})
    void theWindowGrowsWithTheTimeslots(String setting, int oneSlot, int fourSlots) {
        serve(FOUR_PDCHS, setting);
        Handset phone = add(egprs());
        lose.down(Losses.ALL, block -> block.isData() && (block.bsn() == 59 || block.bsn() == 60));
        phone.sendDown(IntStream.generate(() -> 1500).limit(40).toArray());
        run(3000);
        assertThat(air.messages(Assignment.class))
                .extracting(sent -> sent.downlink().window())
                .containsExactly(oneSlot, fourSlots);
        assertThat(air.down(Down::isData).stream().mapToInt(Down::bsn).max().orElseThrow())
                .isBetween(59 + fourSlots - 2, 60 + fourSlots - 1);
        lose.down(0, block -> true);
    }

    @ParameterizedTest
    @CsvSource({
        "9, 6, MCS6, false",
        "9, 3, MCS3, false",
        "8, 6, MCS6, true",
        "8, 3, MCS3, true",
        "7, 5, MCS5, false",
        "7, 2, MCS2, false",
        "4, 1, MCS1, false"
    })
    void aDownlinkUnitIsSentAgainWithinItsFamily(int from, int to, CodingScheme expected, boolean padded) {
        Down again = resentAfterDowngrade(from, to, "spb");
        assertThat(again.scheme()).isEqualTo(expected);
        assertThat(again.padded()).isEqualTo(padded);
        assertThat(again.part() != DownlinkBlock.Part.WHOLE).isEqualTo(expected.isGmsk());
    }

    @Test
    void underArqTwoAUnitIsNeverSplit() {
        assertThat(resentAfterDowngrade(9, 3, "arq2").scheme()).isEqualTo(CodingScheme.MCS6);
    }

    @ParameterizedTest
    @CsvSource({"9, 6", "9, 3", "8, 6", "8, 3", "7, 2", "4, 1"})
    void uplinkUnitsThatComeAgainSplitOrPaddedAreJoined(int from, int to) {
        serve(FOUR_PDCHS, "mcs " + from, "mcs max " + from, "no cs threshold");
        Handset phone = add(egprs());
        lose.up(Losses.ALL, block -> block.scheme() == CodingScheme.mcs(from) && block.bsn() % 8 == 0);
        phone.upload();
        run(1000);
        rig.configure("mcs max " + to);
        run(2000);
        assertNothingLost(phone);
        assertThat(counter("spb:uplink_second_segment") > 0).isEqualTo(to < 5);
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void unacknowledgedBlocksAreRepeatedUnaskedOnlyIfAllowed(boolean preemptive) {
        serve(FOUR_PDCHS, (preemptive ? "" : "no ") + "dl-tbf-preemptive-retransmission");
        add(gprs()).sendDown(200);
        nextUp(Up::isDownlinkAck);
        assertThat(counter("rlc:resent") > 0).isEqualTo(preemptive);
    }

    private Down resentAfterDowngrade(int from, int to, String arqType) {
        serve(
                FOUR_PDCHS,
                "mcs " + from,
                "mcs max " + from,
                "no cs threshold",
                "no cs downgrade-threshold",
                "egprs dl arq-type " + arqType);
        Handset phone = add(egprs());
        phone.download();
        run(2000);
        Down lost = next(Down::isData);
        lose.down(1, block -> block.isData() && block.bsn() == lost.bsn());
        rig.configure("mcs max " + to);
        Down again = next(block -> block.isData() && block.bsn() == lost.bsn());
        assertNothingLost(phone);
        return again;
    }
}
