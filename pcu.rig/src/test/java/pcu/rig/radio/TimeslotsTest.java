package pcu.rig.radio;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import pcu.api.SlotSet;
import pcu.api.Tfi;
import pcu.api.Usf;
import pcu.rig.radio.AirLog.Down;
import pcu.sim.air.Count;
import pcu.sim.air.Tuning;
import pcu.sim.codec.Assignment;
import pcu.sim.codec.Frequency;
import pcu.sim.codec.Message;
import pcu.sim.sgsn.DownlinkProfile;
import pcu.sim.testbed.Handset;

/** Which timeslots a phone gets. The phones check each set against their class. */
class TimeslotsTest extends OnTheAir {
    @ParameterizedTest
    @ValueSource(ints = {0xff, 0b1100_0011, 0b0101_1110})
    void everyClassIsServedBothWaysWithinItsLimits(int mask) {
        serve(spec -> spec.pdchs(0, SlotSet.ofMask(mask)));
        for (int number = 1; number <= 45; number++) {
            Handset phone = add(egprs().multislotClass(number).extendedDynamicAllocation(number % 2 == 0));
            phone.sendUp(1500, 1500);
            phone.sendDown(1500, 1500, 1500);
            assertNothingLost(phone);
            air.clear();
        }
    }

    @ParameterizedTest
    @CsvSource({"1, 1", "4, 3", "8, 4", "12, 4", "18, 8", "33, 5", "45, 5"})
    void aDownloadGetsAllTheTimeslotsOfItsClass(int number, int expected) {
        serve(spec -> spec.pdchs(0, SlotSet.range(0, 7)));
        Handset phone = add(egprs().multislotClass(number));
        phone.download();
        run(3000);
        assertThat(held(phone).downlink().slots().size()).isEqualTo(expected);
    }

    @Test
    void noSetRunsFromTheLastTimeslotRoundToTheFirst() {
        serve(spec -> spec.pdchs(0, SlotSet.ofMask(0b1100_0011)));
        Handset phone = add(egprs());
        phone.download();
        run(3000);
        assertThat(held(phone).heard()).isIn(SlotSet.range(0, 1), SlotSet.range(6, 7));
    }

    @ParameterizedTest
    @CsvSource({"'', 4", "multislot-class default 1, 1", "multislot-class default 4, 3", "alloc-algorithm a, 1"})
    void aPhoneOfUnknownClassGetsTheTimeslotsOfClass12OrOfTheDefault(String setting, int expected) {
        serve(FOUR_PDCHS, setting);
        Handset phone = add(onePhase());
        phone.subscriber().setProfile(DownlinkProfile.DEFAULT.withoutCapability());
        phone.download();
        run(3000);
        assertThat(held(phone).heard().size()).isEqualTo(expected);
    }

    @ParameterizedTest
    @ValueSource(strings = {"a", "b", "dynamic"})
    void tiesGoToTheFirstTrxTheHighestTimeslotAndTheLowestUsfAndUplinkTfiAboveZero(String allocator) {
        serve(spec -> spec.trxs(2, SlotSet.range(6, 7)), "alloc-algorithm " + allocator);
        Tuning first = held(addUploading(1, this::onePhase).get(0));
        assertThat(first.frequency()).isEqualTo(new Frequency.Fixed(7, 871));
        assertThat(first.uplink()).isEqualTo(new Tuning.Holding(Tfi.of(1), SlotSet.of(7)));
        assertThat(first.allocation().usf(7)).isEqualTo(Usf.of(0));
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void uploadsSpreadOverTheTrxsAndUsfSevenIsNeverGiven(boolean twoPhase) {
        serve(spec -> spec.trxs(2, SlotSet.of(7)));
        List<Handset> phones = addUploading(14, () -> gprs().twoPhaseAccess(twoPhase));
        run(5000);
        assertThat(air.messages(Message.Reject.class)).isEmpty();
        assertThat(phones).extracting(phone -> held(phone).allocation().usf(7)).doesNotContain(Usf.NOBODY);
    }

    @Test
    void phonesOnTheSamePdchsGetEqualShares() {
        serve(FOUR_PDCHS);
        List<Handset> phones = Stream.generate(() -> add(egprs())).limit(6).toList();
        phones.forEach(Handset::download);
        run(20_000);
        LongSummaryStatistics octets = phones.stream()
                .mapToLong(phone -> phone.downlink().deliveredOctets())
                .summaryStatistics();
        assertThat(octets.getMin()).isGreaterThan(octets.getMax() * 8 / 10);
    }

    @ParameterizedTest
    @ValueSource(ints = {4, 5, 6, 7})
    void whenAPdchBecomesAVoiceChannelItsPhonesMoveAndLoseNothing(int taken) {
        serve(FOUR_PDCHS);
        Handset phone = add(egprs());
        phone.download();
        phone.upload();
        run(3000);
        cell.reconfigure(spec -> spec.pdchs(0, SlotSet.range(4, 7).without(SlotSet.of(taken))));
        run(1000);
        assertThat(held(phone).heard().contains(taken)).isFalse();
        assertThat(kbitPerSecond(2, phone.downlink())).isGreaterThan(40);
        cell.reconfigure(spec -> spec.pdchs(0, SlotSet.range(4, 7)));
        phone.stopTraffic();
        phone.download();
        until(() -> slots(held(phone).downlink()).size() == 4);
        assertNothingLost(phone);
    }

    @Test
    void aPhoneWhoseOnlyPdchGoesIsFoundAgainOnAnother() {
        serve(ONE_PDCH);
        Handset phone = add(gprs());
        phone.sendDown(1500, 1500, 1500, 1500);
        run(1000);
        cell.reconfigure(spec -> spec.pdchs(0, SlotSet.of(2)));
        // The PCU cannot know whether the last frame arrived. It repeats it, and LLC drops the copy (TS 44.064 8.4.2).
        excused = fault -> fault.endsWith(": 1 frames arrived twice");
        assertNothingLost(phone);
        assertThat(held(phone).heard()).isEqualTo(SlotSet.of(2));
    }

    @ParameterizedTest
    @CsvSource({"false, false", "false, true", "true, false", "true, true"})
    void everyAssignmentInAHoppingCellNamesTheSequence(boolean egprs, boolean twoPhase) {
        serve(spec -> spec.trxs(2, SlotSet.range(4, 7)).hopping(11).egprsChannelRequest(true));
        for (int i = 0; i < 3; i++) {
            Handset phone = add(egprs().egprs(egprs).twoPhaseAccess(twoPhase));
            phone.transfer(i == 0 ? phone.downlink() : phone.uplink(), () -> 500, 24);
            run(1500);
            phone.sendUp(500);
            phone.sendDown(500);
        }
        cell.phones().forEach(this::assertNothingLost);
        assertThat(air.messages(Assignment.class))
                .extracting(Assignment::frequency)
                .hasOnlyElementsOfType(Frequency.Hopping.class);
    }

    @Test
    void aFrameThatCrossesTheReleaseOfAnExtendedTbfGoesIntoTheNext() {
        serve(spec -> spec.extendedUplinkTbf(true));
        Handset phone = add(egprs().extendedUplinkTbf(true));
        phone.sendUp(100);
        lose.down(1, Down::isFinalAck);
        next(Down::isFinalAck);
        phone.sendUp(20);
        assertNothingLost(phone);
        assertThat(count(phone, Count.UPLINK_TBFS)).isEqualTo(2);
    }

    @ParameterizedTest
    @CsvSource({"false, true, 3", "true, false, 3", "true, true, 1"})
    void anUplinkTbfIsExtendedOnlyIfPhoneAndCellAnnounceIt(boolean inPhone, boolean inCell, int tbfs) {
        serve(spec -> spec.extendedUplinkTbf(inCell));
        Handset phone = add(egprs().extendedUplinkTbf(inPhone));
        for (int i = 0; i < 3; i++) {
            phone.sendUp(100);
            run(1000);
        }
        assertNothingLost(phone);
        until(phone.radio()::isIdle);
        assertThat(count(phone, Count.UPLINK_TBFS)).isEqualTo(tbfs);
        assertThat(count(phone, Count.UPLINK_TBFS_ABORTED)).isZero();
    }
}
