package pcu.rig.handsets;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import pcu.sim.phone.Habit;
import pcu.sim.sgsn.DownlinkProfile;
import pcu.sim.testbed.Handset;

/** TLLIs that change without notice, and the one that means none. */
class TlliTest extends InACell {
    @ParameterizedTest(name = "foreign {0}")
    @ValueSource(booleans = {true, false})
    void aNewTlliDuringADownloadDelaysNoFrame(boolean foreign) {
        serve(FOUR_PDCHS);
        Handset phone = add(twoPhase());
        phone.download();
        run(3000);
        rename(phone, foreign);
        phone.sendUp(60);
        assertThat(millisToNextDelivery(phone.uplink()))
                .as("ms to the first uplink frame")
                .isLessThan(500);
        assertThat(phone.subscriber().tlli()).isEqualTo(phone.radio().tlli());
        assertThat(longestPauseMillis(8, phone.downlink()))
                .as("pause of the download")
                .isLessThan(500);
        assertNothingLost(phone);
    }

    @ParameterizedTest(name = "foreign {0}")
    @ValueSource(booleans = {true, false})
    void aNewTlliDuringAnUploadDelaysNoFrame(boolean foreign) {
        serve(FOUR_PDCHS);
        Handset phone = add(twoPhase());
        phone.upload();
        run(3000);
        rename(phone, foreign);
        phone.sendDown(60);
        assertThat(millisToNextDelivery(phone.downlink()))
                .as("ms to the first downlink frame")
                .isLessThan(500);
        assertThat(longestPauseMillis(8, phone.uplink()))
                .as("pause of the upload")
                .isLessThan(500);
        assertThat(phone.subscriber().tlli()).isEqualTo(phone.radio().tlli());
        assertNothingLost(phone);
    }

    @Test
    void noneAsTheOldTlliJoinsNoPhones() {
        serve(FOUR_PDCHS);
        for (int i = 0; i < 3; i++) {
            Handset phone = add(twoPhase());
            phone.subscriber().setProfile(DownlinkProfile.DEFAULT.withNoneAsOldTlli());
            phone.download();
        }
        run(8000);
        assertThat(cell.phones())
                .allSatisfy(phone ->
                        assertThat(phone.downlink().delivered()).as("frames").isGreaterThan(50));
        cell.phones().forEach(this::assertNothingLost);
    }

    @Test
    void phonesThatSignWithNoneStayApart() {
        serve(FOUR_PDCHS);
        for (int i = 0; i < 3; i++) {
            Handset phone = add(twoPhase().with(Habit.SIGNS_WITH_NO_TLLI));
            phone.download();
            phone.sendUp(500, 500);
        }
        run(8000);
        assertThat(cell.phones())
                .allSatisfy(phone ->
                        assertThat(phone.downlink().delivered()).as("frames").isGreaterThan(50));
        cell.phones().forEach(this::assertNothingLost);
    }

    private static void rename(Handset phone, boolean foreign) {
        if (foreign) {
            phone.takeForeignTlli();
        } else {
            phone.takeRandomTlli(0x1234567);
        }
    }
}
