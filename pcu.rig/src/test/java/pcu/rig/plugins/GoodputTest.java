package pcu.rig.plugins;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import pcu.api.CodingScheme;
import pcu.api.Direction;
import pcu.rig.Rig;
import pcu.sim.air.FadingChannel;
import pcu.sim.air.LossyChannel;
import pcu.sim.phone.PhoneSpec;
import pcu.sim.testbed.Handset;
import pcu.sim.traffic.Ledger;

class GoodputTest {
    private static final int BLOCKS = 50 * 40;
    private static final int SEEDS = 3;

    /** The oracle knows the C/I of each block, changes scheme for free, and loses nothing to signalling or windows. */
    @ParameterizedTest
    @CsvSource(textBlock = """
            # direction, EGPRS, quality reports, mean C/I, least share
            DOWNLINK, true, true, 12, 0.9
            DOWNLINK, true, true, 18, 0.9
            DOWNLINK, true, true, 24, 0.9
            DOWNLINK, true, false, 18, 0.9
            DOWNLINK, false, true, 18, 0.85
            UPLINK, true, true, 18, 0.85
            UPLINK, false, true, 18, 0.8
            """)
    void comesCloseToAnOracleOnAFadingChannel(
            Direction direction, boolean egprs, boolean reports, int meanDb, double least) {
        double share = IntStream.rangeClosed(1, SEEDS)
                .mapToDouble(seed -> shareOfOracle(direction, egprs, reports, new FadingChannel(200 + seed, meanDb)))
                .average()
                .orElseThrow();
        assertThat(share).isGreaterThan(least);
    }

    @ParameterizedTest
    @CsvSource({"0.05", "0.2", "0.3"})
    void keepsTheTopRateWhenEverySchemeLosesAlike(double loss) {
        LossyChannel channel = new LossyChannel(1).unitLoss(Direction.DOWNLINK, loss);
        assertThat(downloadRate(Runs.phone(1), channel)).isGreaterThan(0.9 * (1 - loss) * limitOf(CodingScheme.MCS9));
    }

    @ParameterizedTest
    @CsvSource({"MCS3, 1", "MCS5, 0.8", "MCS6, 1", "MCS7, 0.6"})
    void findsTheLastGoodSchemeThoughTheBtsReportsAFineLink(CodingScheme lastGood, double lossAbove) {
        LossyChannel channel = new LossyChannel(1);
        CodingScheme.ALL.stream()
                .filter(scheme -> scheme.compareTo(lastGood) > 0)
                .forEach(scheme -> channel.unitLoss(Direction.DOWNLINK, scheme, lossAbove));
        assertThat(downloadRate(Runs.phone(1).qualityReports(false), channel)).isGreaterThan(0.85 * limitOf(lastGood));
    }

    @Test
    void anUploadOutlastsShortFades() {
        try (Rig rig = new Rig()) {
            LossyChannel channel = new LossyChannel(1).blockLoss(Direction.UPLINK, 0.05);
            rig.serve().addPhone(Runs.phone(1), channel).upload();
            for (int fade = 0; fade < 10; fade++) {
                Runs.run(rig, 3);
                channel.blockLoss(Direction.UPLINK, 1);
                Runs.run(rig, 0.2);
                channel.blockLoss(Direction.UPLINK, 0.05);
            }
            assertThat(rig.finish()).isEmpty();
            assertThat(rig.counter("bts/tbf:ul:aborted"))
                    .as("only TBFs whose data was all in, and whose last answer was lost")
                    .isEqualTo(rig.counter("bts/pkt:ul_ack_nack_failed"));
        }
    }

    private static double limitOf(CodingScheme scheme) {
        return 4 * scheme.blockOctets() * 8 / 20.0;
    }

    private static double downloadRate(PhoneSpec spec, LossyChannel channel) {
        try (Rig rig = new Rig()) {
            Ledger ledger = Runs.transfer(rig.serve().addPhone(spec, channel), Direction.DOWNLINK);
            Runs.run(rig, 10);
            double rate = Runs.rate(rig, 20, ledger);
            assertThat(rig.finish()).isEmpty();
            return rate;
        }
    }

    private static double shareOfOracle(Direction direction, boolean egprs, boolean reports, FadingChannel channel) {
        try (Rig rig = new Rig()) {
            Handset phone = rig.serve().addPhone(Runs.phone(1).egprs(egprs).qualityReports(reports), channel);
            Ledger ledger = Runs.transfer(phone, direction);
            Runs.run(rig, 5);
            long before = ledger.deliveredOctets();
            double possible = 0;
            for (int block = 0; block < BLOCKS; block++) {
                possible += oracleOctets(direction, egprs, channel.qualityDb(direction, rig.loop.nowNanos()));
                rig.loop.runForMillis(20);
            }
            double share = (ledger.deliveredOctets() - before) / possible;
            assertThat(rig.finish()).isEmpty();
            return share;
        }
    }

    /** Four slots down or two up, where the BTS passes a block on only if all its units are good. */
    private static double oracleOctets(Direction direction, boolean egprs, double qualityDb) {
        double most = 0;
        for (CodingScheme scheme : CodingScheme.ALL) {
            double unit = 1 - FadingChannel.lossProbability(scheme, qualityDb);
            double blocks = direction == Direction.DOWNLINK ? 4 * unit : 2 * Math.pow(unit, scheme.units());
            most = Math.max(most, scheme.isEgprs() == egprs ? blocks * scheme.blockOctets() : 0);
        }
        return most;
    }
}
