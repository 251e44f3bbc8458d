package pcu.sim.phone;

import static org.assertj.core.api.Assertions.assertThat;
import static pcu.sim.phone.Bench.DOWNLINK;
import static pcu.sim.phone.Bench.ONE_SLOT;
import static pcu.sim.phone.Bench.RADIO;
import static pcu.sim.phone.Bench.UPLINK;
import static pcu.sim.phone.Bench.downlink;
import static pcu.sim.phone.Bench.uplink;

import java.time.Duration;
import java.util.HexFormat;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import pcu.api.CodingScheme;
import pcu.api.Direction;
import pcu.api.FrameNumber;
import pcu.api.Octets;
import pcu.api.SlotSet;
import pcu.api.Tfi;
import pcu.rlcmac.GlobalTfi;
import pcu.rlcmac.MacHeader;
import pcu.rlcmac.MobileId;
import pcu.rlcmac.Rrbp;
import pcu.rlcmac.SlotPower;
import pcu.rlcmac.downlink.Assignments;
import pcu.rlcmac.downlink.ControlMessages;
import pcu.rlcmac.downlink.ReceiveWindow;
import pcu.rlcmac.downlink.UplinkAckWriter;
import pcu.sim.air.Count;
import pcu.sim.codec.SentBlock;
import pcu.sim.codec.UplinkMessages;

/** How a phone takes each message, with and without the habit that bears on it. */
class PhoneTest {
    private static final SlotSet TWO_SLOTS = SlotSet.range(6, 7);

    private Bench bench;

    @AfterEach
    void noRuleWasBroken() {
        assertThat(bench.phone.violations().list()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aModemStartsAgainOnADownlinkAssignment(boolean habit) {
        downloading(habit, Habit.RESTARTS_DOWNLINK).data(0, false, false);
        assertThat(bench.ask(block -> Assignments.downlink(block, DOWNLINK, downlink(TWO_SLOTS), RADIO, false)))
                .isTrue();
        bench.data(1, false, false);
        assertThat(bench.frames).hasSize(habit ? 1 : 2);
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aModemIgnoresAReconfigure(boolean habit) {
        downloading(habit, Habit.IGNORES_RECONFIGURE).startUplink(100);
        assertThat(bench.ask(
                        block -> Assignments.reconfigure(block, UPLINK, uplink(ONE_SLOT), downlink(TWO_SLOTS), RADIO)))
                .isEqualTo(!habit);
        assertThat(bench.phone.tuning().heard()).isEqualTo(habit ? ONE_SLOT : TWO_SLOTS);
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aModemIgnoresARelease(boolean habit) {
        downloading(habit, Habit.IGNORES_TBF_RELEASE);
        assertThat(bench.ask(block -> ControlMessages.tbfRelease(block, DOWNLINK, false, true, true)))
                .isEqualTo(!habit);
        assertThat(bench.phone.isIdle()).isEqualTo(!habit);
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aModemAnswersOneUplinkAssignmentOnly(boolean habit) {
        downloading(habit, Habit.IGNORES_REPEATED_UPLINK_ASSIGNMENT).startUplink(100);
        assertThat(bench.phone.tuning().uplink()).isNotNull();
        assertThat(bench.ask(block -> Assignments.uplink(block, DOWNLINK, uplink(ONE_SLOT), RADIO)))
                .isEqualTo(!habit);
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aWaitingModemAnswersToUplinkTfiZero(boolean habit) {
        downloading(habit, Habit.ANSWERS_TO_UPLINK_TFI_ZERO).requestUplink(100);
        GlobalTfi zero = new GlobalTfi(Direction.UPLINK, Tfi.of(0));
        assertThat(bench.ask(block -> Assignments.uplink(block, zero, uplink(ONE_SLOT), RADIO)))
                .isEqualTo(habit);
    }

    @Test
    void aPhoneThatNamesNoClassGivesUpADownlinkBeyondIt() {
        downloading(spec().multislotClass(1).with(Habit.NAMES_NO_CLASS));
        assertThat(bench.ask(block -> Assignments.downlink(block, DOWNLINK, downlink(TWO_SLOTS), RADIO, false)))
                .isFalse();
        assertThat(bench.phone.isIdle()).isTrue();
    }

    @Test
    void itKeepsItsUplinkIfOnlyANewDownlinkIsBeyondIt() {
        downloading(spec().multislotClass(1).with(Habit.NAMES_NO_CLASS)).startUplink(100);
        bench.tell(block -> ControlMessages.tbfRelease(block, DOWNLINK, false, true, false));
        assertThat(bench.ask(block -> Assignments.downlink(block, UPLINK, downlink(TWO_SLOTS), RADIO, false)))
                .isFalse();
        assertThat(bench.phone.tuning().uplink()).isNotNull();
        assertThat(bench.phone.tuning().downlink()).isNull();
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aPollWithinTheReactionTimeMayGoUnanswered(boolean habit) {
        downloading(habit, Habit.OMITS_POLLS_WHILE_REACTING).tell(block -> {
            Assignments.downlink(block, DOWNLINK, downlink(TWO_SLOTS), RADIO, false);
            MacHeader.poll(block, Rrbp.ALL.get(0));
        });
        bench.data(0, false, true).idle(5).data(1, false, true).idle(5);
        assertThat(bench.sent).hasSize(habit ? 2 : 3);
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void psi13SparesTheAbsenceForSi13(boolean sent) {
        // RAC 5, T3168 of 2 s, BS_CV_MAX 9 and alpha 7.
        Octets si13 = Octets.copyOf(HexFormat.of().parseHex("010600d001585e748f08232b2b2b2b2b2b2b2b2b2b2b2b"));
        downloading(spec().readsSi13Every(Duration.ofSeconds(2))).idle(60);
        if (sent) {
            bench.tell(block -> assertThat(ControlMessages.psi13(block, si13)).isTrue());
        }
        bench.idle(60);
        assertThat(bench.phone.counts().get(Count.ABSENCES)).isEqualTo(sent ? 0 : 1);
    }

    @Test
    void aPollingRequestSaysHowToAnswer() {
        downloading(spec());
        assertThat(bench.ask(block -> ControlMessages.pollingRequest(block, DOWNLINK, false)))
                .isTrue();
        assertThat(bench.ask(block -> ControlMessages.pollingRequest(block, MobileId.of(bench.phone.tlli()), true)))
                .isFalse();
        assertThat(bench.bursts).containsExactly(0x7f);
    }

    @Test
    void aPdchReleaseTakesItsTimeslots() {
        downloading(spec())
                .ask(block -> Assignments.downlink(block, DOWNLINK, downlink(SlotSet.range(5, 7)), RADIO, false));
        bench.tell(block -> ControlMessages.pdchRelease(block, SlotSet.range(0, 6)));
        assertThat(bench.phone.tuning().heard()).isEqualTo(SlotSet.range(5, 6));
    }

    @Test
    void aNormalReleaseEndsTheUplinkWithItsPresentFrame() {
        downloading(spec()).startUplink(90, 1000).grant(2);
        bench.ask(block -> ControlMessages.tbfRelease(block, UPLINK, true, false, false));
        bench.sent.clear();
        bench.grant(3);
        assertThat(bench.sent).extracting(SentBlock::countdown).containsExactly(2, 1, 0);
        finalAck(5);
        assertThat(bench.phone.backlogOctets()).isEqualTo(1000);
    }

    @Test
    void ctrlAckZeroIsFollowedByARequestInTheSingleBlock() {
        downloading(spec().with(Habit.NEEDS_BLOCK_AFTER_BURST_REQUEST))
                .startUplink(10)
                .grant(1);
        bench.tell(block -> ControlMessages.tbfRelease(block, DOWNLINK, false, true, false)).burstAcks = true;
        bench.phone.send(new byte[10], Traffic.DATA, 4);
        finalAck(1);
        assertThat(bench.bursts).containsExactly(0x7c);
        MobileId id = MobileId.of(bench.phone.tlli());
        FrameNumber start = FrameNumber.ofBlock(bench.frame().block() + 5);
        bench.tell(block -> Assignments.singleBlock(block, id, start, RADIO)).idle(6);
        assertThat(bench.sent)
                .singleElement()
                .matches(sent -> sent.frame().equals(start) && sent.messageType() == UplinkMessages.RESOURCE_REQUEST);
        bench.ask(block -> Assignments.uplink(block, id, uplink(ONE_SLOT), RADIO));
        assertThat(bench.phone.tuning().uplink()).isNotNull();
    }

    @Test
    void anUnacknowledgedDownlinkGoesOnAfterAGapAndEndsWithAControlAck() {
        bench = new Bench(spec().with(Habit.ACCEPTS_UNACKNOWLEDGED_MODE))
                .startDownlink(downlink(ONE_SLOT).withUnacknowledged(true));
        bench.data(0, false, false)
                .data(2, false, false)
                .data(3, false, true)
                .data(4, true, true)
                .idle(4);
        assertThat(bench.frames)
                .as("the frame after the gap may have begun in it")
                .extracting(frame -> (int) frame[0])
                .containsExactly(0, 3, 4);
        assertThat(bench.sent)
                .extracting(SentBlock::messageType)
                .containsExactly(UplinkMessages.DOWNLINK_ACK, UplinkMessages.CONTROL_ACK);
        assertThat(bench.idle(80).phone.isIdle()).isTrue();
    }

    @Test
    void anUnacknowledgedUplinkRepeatsOnlyItsLastBlock() {
        downloading(spec().with(Habit.ASKS_FOR_UNACKNOWLEDGED_MODE))
                .startUplink(50)
                .sent
                .clear();
        assertThat(bench.grant(9).sent)
                .filteredOn(SentBlock::isData)
                .extracting(SentBlock::bsn)
                .containsExactly(0, 1, 2, 2, 2, 2, 2);
    }

    @Test
    void powerIsOrderedForEachTimeslot() {
        downloading(spec().with(Habit.OBEYS_POWER_ORDERS))
                .tell(block ->
                        ControlMessages.powerControl(block, DOWNLINK, new SlotPower(0, TWO_SLOTS, List.of(16, 26))));
        assertThat(List.of(5, 6, 7)).extracting(bench.phone::powerReductionDb).containsExactly(0, 10, 20);
    }

    private static PhoneSpec spec() {
        return PhoneSpec.numbered(1);
    }

    private Bench downloading(boolean withHabit, Habit habit) {
        return downloading(withHabit ? spec().with(habit) : spec());
    }

    private Bench downloading(PhoneSpec spec) {
        bench = new Bench(spec).startDownlink(downlink(ONE_SLOT));
        return bench;
    }

    private void finalAck(int units) {
        ReceiveWindow whole = new ReceiveWindow() {
            @Override
            public int oldestMissing() {
                return units;
            }

            @Override
            public int nextExpected() {
                return units;
            }

            @Override
            public boolean isReceived(int bsn) {
                return true;
            }
        };
        bench.ask(block -> new UplinkAckWriter()
                .start(UPLINK.tfi(), CodingScheme.CS1)
                .finalAck(true)
                .mayRequestTbf(true)
                .write(block, whole));
    }
}
