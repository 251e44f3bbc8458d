package pcu.rig.handsets;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import pcu.api.Direction;
import pcu.sim.air.Count;
import pcu.sim.air.LossyChannel;
import pcu.sim.codec.UplinkMessages;
import pcu.sim.phone.Habit;
import pcu.sim.testbed.Handset;
import pcu.sim.traffic.Pinger;

/** A phone with the habits of OsmocomBB's modem. */
class ModemTest extends InACell {
    @Test
    void itAttachesAndPings() {
        serve(FOUR_PDCHS);
        Handset modem = cell.addDetachedPhone(onePhase().modem());
        modem.attach();
        assertThat(until(modem::isOnline)).isLessThan(5000);
        Pinger pinger = modem.ping();
        run(20_000);
        pinger.stop();
        run(3000);
        assertThat(pinger.answered()).isEqualTo(pinger.sent());
    }

    @ParameterizedTest(name = "from idle {0}, {1}")
    @CsvSource({"true, ''", "false, ''", "true, multislot-class default 12", "false, multislot-class default 12"})
    void itDownloadsOnSeveralSlots(boolean fromIdle, String setting) {
        serve(FOUR_PDCHS, setting);
        Handset modem = add(onePhase().modem());
        if (fromIdle) {
            modem.download();
        } else {
            modem.requestDownload();
        }
        assertThat(kbitPerSecond(20, modem.downlink())).isGreaterThan(65);
        assertNothingLost(modem);
    }

    @ParameterizedTest
    @EnumSource(
            names = {
                "RESTARTS_DOWNLINK",
                "IGNORES_RECONFIGURE",
                "IGNORES_TBF_RELEASE",
                "IGNORES_REPEATED_UPLINK_ASSIGNMENT",
                "ANSWERS_TO_UPLINK_TFI_ZERO",
                "IGNORES_NOTICES",
                "STAYS_ON_ITS_CARRIER",
                "TAKES_FULL_REACTION_TIME"
            })
    void aPhoneWithOneHabitIsServedBothWays(Habit habit) {
        serve(FOUR_PDCHS);
        Handset phone = add(onePhase().egprs(false).with(habit));
        phone.download();
        run(3000);
        assertThat(kbitPerSecond(10, phone.downlink())).as("download").isGreaterThan(65);
        phone.upload();
        run(3000);
        assertThat(longestPauseMillis(10, phone.uplink()))
                .as("pause of the upload")
                .isLessThan(1000);
        assertThat(longestPauseMillis(10, phone.downlink()))
                .as("pause of the download")
                .isLessThan(1000);
        assertNothingLost(phone);
    }

    @ParameterizedTest(name = "{0} of the blocks lost")
    @ValueSource(doubles = {0, 0.05})
    void threeShareTwoPdchs(double loss) {
        serve(TWO_PDCHS);
        for (int i = 0; i < 3; i++) {
            cell.addPhone(onePhase().modem(), new LossyChannel(i).blockLoss(loss))
                    .download();
            run(700);
        }
        run(60_000);
        assertThat(cell.phones())
                .allSatisfy(modem -> assertThat(modem.downlink().deliveredOctets() * 8 / 60e3)
                        .as("kbit/s")
                        .isGreaterThan(9));
        cell.phones().forEach(this::assertNothingLost);
        List<Pinger> pingers = cell.phones().stream().map(Handset::ping).toList();
        run(20_000);
        pingers.forEach(Pinger::stop);
        run(8000);
        assertThat(pingers)
                .extracting(pinger -> pinger.sent() - pinger.answered())
                .as("unanswered pings")
                .containsOnly(0);
    }

    @Test
    void itsUplinkStartsThoughItsOnlyAckOfTheAssignmentIsLost() {
        serve(FOUR_PDCHS);
        Handset modem = add(onePhase().modem());
        modem.download();
        run(4000);
        int[] acks = {0};
        loseUplink(block -> block.messageType() == UplinkMessages.CONTROL_ACK && acks[0]++ == 0);
        modem.sendUp(500, 500, 500, 500, 500, 500, 500, 500);
        assertThat(until(() -> modem.uplink().delivered() == 8)).isLessThan(3500);
        assertThat(count(modem, Count.UPLINK_TBFS_ABORTED)).isZero();
        assertNothingLost(modem);
    }

    @Test
    void uplinkTfiZeroIsGivenOutLast() {
        serve(FOUR_PDCHS);
        for (int i = 0; i < 6; i++) {
            Handset phone = add(i % 2 == 0 ? onePhase() : twoPhase());
            phone.upload();
            until(() -> holds(phone, Direction.UPLINK));
        }
        assertThat(cell.phones())
                .extracting(phone -> phone.radio().tuning().uplink().tfi().value())
                .doesNotContain(0);
    }
}
