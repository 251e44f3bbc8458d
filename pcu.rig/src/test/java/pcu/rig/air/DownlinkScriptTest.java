package pcu.rig.air;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.OptionalInt;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import pcu.api.CodingScheme;
import pcu.api.SlotSet;
import pcu.api.Tfi;
import pcu.api.Tlli;
import pcu.sim.codec.Assignment;
import pcu.sim.codec.DownlinkBlock;
import pcu.sim.codec.Message;
import pcu.sim.codec.UplinkMessages;

class DownlinkScriptTest extends Script {
    @Test
    void dataIsReadyByX2002AndAMissedFirstPollStartsAllAgain() {
        rig.configure("cs 1", "cs max 1");
        startDownlink(false, 30);
        int confirmed = block;
        assertThat(await(DownlinkBlock::isData).frame().block() - confirmed).isBetween(8, 10);
        DownlinkBlock last = next();
        assertThat(List.of(last.bsn(0), last.poll())).containsExactly(1, 1);

        send(last.pollBlock(), new byte[0]);
        assertThat(takeCcch()).isInstanceOf(Assignment.class);
        bts.events.sent(0, TLLI);
        assertThat(await(DownlinkBlock::isData).bsn(0)).isZero();
    }

    @Test
    void aFinalAckEndsTheTbfWithoutAFinalBlockAndLaterDataIsAssignedOnPacch() {
        Tfi tfi = startDownlink(false, 10);
        send(awaitPoll().pollBlock(), Uplinks.finalAck(tfi));
        assertThat(run(10)).noneMatch(DownlinkBlock::isData);
        assertThat(sgsn.discardedFrames).isZero();

        sgsn.send(TLLI, false, 10);
        Assignment.Downlink next = ((Assignment) next().message()).downlink();
        assertThat(next.fresh()).isTrue();
        assertThat(next.tfi()).isNotEqualTo(tfi);
    }

    @Test
    void ccchIsNotUsedUntilT3192HasRunFromTheLastPollThatWasOut() {
        rig.configure("cs 1", "cs max 1");
        Tfi tfi = established(10);
        sgsn.send(TLLI, false, 10);
        DownlinkBlock first = awaitPoll();
        sgsn.send(TLLI, false, 10);
        run(1);
        sgsn.send(TLLI, false, 10);
        DownlinkBlock second = awaitPoll();
        send(first.pollBlock(), Uplinks.finalAck(tfi));
        send(second.pollBlock(), Uplinks.finalAck(tfi));

        int t3192Ends = second.pollBlock() + 1 + 1500 * BLOCKS_PER_SECOND / 1000;
        run(t3192Ends - 1 - block);
        sgsn.send(TLLI, false, 10);
        assertThat(bts.ccch).isEmpty();
        run(5);
        assertThat(takeCcch()).isInstanceOf(Assignment.class);
    }

    @Test
    void aFinalUplinkAckWaitsUntilThePhoneHasActedOnItsDownlinkAssignment() {
        Tfi tfi = accessInOnePhase();
        sendUnasked(Uplinks.firstData(tfi, 1));
        await(Message.UplinkAck.class);
        sgsn.send(TLLI, false, 10);
        sendUnasked(Uplinks.data(CodingScheme.CS1, tfi, 1, 0, null));
        DownlinkBlock assignment = next();
        assertThat(assignment.message()).isInstanceOf(Assignment.class);
        plan(TIMESLOT, assignment.pollBlock(), UplinkMessages.controlAck(TLLI, 3));

        DownlinkBlock ack = await(Message.UplinkAck.class);
        assertThat(((Message.UplinkAck) ack.message()).report().finalAck()).isTrue();
        assertThat(ack.frame().block()).isEqualTo(assignment.pollBlock() + 2);
    }

    @Test
    void exactlyN3105PollsGoUnansweredAndThenT3195HoldsTheTfi() {
        rig.configure("timer X2031 60000");
        established(10);
        sgsn.send(TLLI, false, 10);
        long missedBefore = counter("pkt:dl_ack_nack_timeout");
        await(sent -> counter("tbf:dl:aborted") == 1);
        assertThat(counter("pkt:dl_ack_nack_timeout") - missedBefore).isEqualTo(TIMERS.n3105());

        run(TIMERS.t3195Seconds() * BLOCKS_PER_SECOND - 3);
        assertThat(tfiOfAnotherPhone(1)).isOne();
        // The last block may have restarted the phone's timer a little later.
        run(4 + BLOCKS_PER_SECOND / 2);
        assertThat(tfiOfAnotherPhone(2)).isZero();
    }

    @Test
    void afterAFailureThePhoneIsReleasedAndSoughtOnCcchUntilItsTimerHasSurelyRunOut() {
        rig.configure("timer X2031 60000");
        established(10);
        await(sent -> sent.message() instanceof Message.TbfRelease release && release.downlink());
        sgsn.send(TLLI, false, 10);
        int attempts = 0;
        for (int i = 0; i < TIMERS.t3195Seconds() * BLOCKS_PER_SECOND + 10; i++) {
            if (bts.ccch.poll() != null) {
                attempts++;
                bts.events.sent(0, TLLI);
            }
            assertThat(run(1))
                    .as("it may still have the old TBF")
                    .noneMatch(sent -> sent.message() instanceof Assignment);
        }

        assertThat(attempts).isGreaterThan(3);
        assertThat(sgsn.discardedFrames).isZero();
    }

    @Test
    void aRepeatedAssignmentThatCrossesTheFinalAckKeepsItsTfi() {
        Tfi tfi = startDownlink(false, 10);
        await(sent -> !bts.ccch.isEmpty());
        takeCcch();
        sendUnasked(Uplinks.ack(tfi, 1));

        bts.events.sent(0, TLLI);
        sendUnasked(Uplinks.finalAck(tfi));

        run(TIMERS.t3195Seconds() * BLOCKS_PER_SECOND);
        assertThat(tfiOfAnotherPhone(1)).isOne();
        run(BLOCKS_PER_SECOND);
        assertThat(tfiOfAnotherPhone(2)).isZero();
    }

    @Test
    void bitsOutsideTheEgprsWindowAreIgnoredAndTheRestApplied() {
        rig.configure("mcs 1", "mcs max 1", "no dl-tbf-preemptive-retransmission");
        Tfi tfi = startDownlink(true, 4 * 22 - 2);
        send(awaitPoll().pollBlock(), Uplinks.egprsAck(tfi, 2043, "00000" + "1011" + "1".repeat(20)));
        assertThat(counter("rlc:nacked")).isOne();
        DownlinkBlock repeated = next();
        assertThat(repeated.bsn(0)).isOne();

        send(repeated.pollBlock(), Uplinks.egprsAck(tfi, 0, "1111"));
        sgsn.send(TLLI, true, 30);
        assertThat(run(2))
                .map(sent -> sent.bsn(0))
                .as("bits ahead of the window acknowledged nothing")
                .containsExactly(4, 5);
    }

    @Test
    void aLossCountsThoughTheUnitWasRepeatedBeforeTheAckCame() {
        Tfi tfi = established(10);
        sgsn.send(TLLI, false, 10);
        DownlinkBlock poll = awaitPoll();
        send(poll.pollBlock(), Uplinks.ack(tfi, poll.bsn(0)));
        assertThat(counter("rlc:resent")).isPositive();
        assertThat(counter("rlc:nacked")).isOne();
    }

    @Test
    void aPhoneThatHearsOnlyCs1IsStillServedAfterAStartInCs4() {
        rig.configure("cs 4");
        Tfi tfi = established(10);
        sgsn.send(TLLI, false, 1000);
        DownlinkBlock poll = await(sent -> sent.isData() && sent.poll() != 0 && sent.scheme() == CodingScheme.CS1);
        assertThat(poll.tfi()).isEqualTo(tfi);
        assertThat(counter("tbf:dl:aborted")).isZero();
    }

    @Test
    void afterTwoAssignmentsInVainOneRobustBlockPollsAndTheDataFollows() {
        rig.configure("cs 4");
        startDownlink(false, 120);
        for (int missed = 0; missed < 2; missed++) {
            send(awaitPoll().pollBlock(), new byte[0]);
            takeCcch();
            bts.events.sent(0, TLLI);
        }
        DownlinkBlock first = await(DownlinkBlock::isData);
        assertThat(List.of(first.scheme(), first.poll())).isEqualTo(List.of(CodingScheme.CS1, 1));
        assertThat(run(3)).map(sent -> sent.bsn(0)).containsExactly(0, 1, 2);
    }

    @Test
    void aUnitThatNeverArrivesEndsTheTbfAndItsFrameIsCutAgain() {
        rig.configure("cs 4");
        Tfi tfi = established(10);
        sgsn.send(TLLI, false, 120);
        int stuck = await(DownlinkBlock::isData).bsn(0);
        await(sent -> {
            if (sent.isData() && sent.poll() != 0) {
                plan(TIMESLOT, sent.pollBlock(), Uplinks.ack(tfi, stuck + 3, stuck));
            }
            return sent.message() instanceof Message.TbfRelease release && release.downlink();
        });

        assertThat(takeCcch()).isInstanceOf(Assignment.class);
        bts.events.sent(0, TLLI);
        assertThat(await(DownlinkBlock::isData).scheme()).isLessThan(CodingScheme.CS4);
        assertThat(sgsn.discardedFrames).isZero();
    }

    @Test
    void aFlushToANewCellMovesUnsentFramesAndReportsNoLostContact() {
        rig.configure("cs 1", "cs max 1");
        configureCell(1, SlotSet.of(TIMESLOT));
        established(10);
        sgsn.send(TLLI, false, 1000);
        sgsn.send(TLLI, false, 500);
        run(3);

        assertThat(sgsn.events.flush(0, TLLI, OptionalInt.of(1))).isEqualTo(1500);
        assertThat(takeCcch()).isInstanceOf(Assignment.class);
        assertThat(run(5 * BLOCKS_PER_SECOND)).noneMatch(DownlinkBlock::isData);
        assertThat(sgsn.radioStatus).isEmpty();
        assertThat(sgsn.discardedFrames).isZero();
    }

    @ParameterizedTest
    @CsvSource({"false, cs 3, CS3", "true, mcs 4, MCS4", "true, mcs 6, MCS6"})
    void theFirstBlockIsInTheConfiguredSchemeHoweverShortItsFrame(boolean egprs, String setting, CodingScheme scheme) {
        rig.configure(setting);
        startDownlink(egprs, 10);
        assertThat(await(DownlinkBlock::isData).scheme()).isEqualTo(scheme);
    }

    /** A GPRS TBF whose first frame, of one block, is acknowledged. */
    private Tfi established(int octets) {
        Tfi tfi = startDownlink(false, octets);
        send(awaitPoll().pollBlock(), Uplinks.ack(tfi, 1));
        return tfi;
    }

    private int tfiOfAnotherPhone(int number) {
        bts.ccch.clear();
        sgsn.send(new Tlli(0xc0000000 + number), false, 10);
        return ((Assignment) takeCcch()).downlink().tfi().value();
    }
}
