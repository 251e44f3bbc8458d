package pcu.rig.radio;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import pcu.api.FrameNumber;
import pcu.rig.radio.AirLog.Down;
import pcu.rig.radio.AirLog.Up;
import pcu.sim.air.Count;
import pcu.sim.codec.Address;
import pcu.sim.codec.Assignment;
import pcu.sim.codec.Blocks;
import pcu.sim.codec.Frequency;
import pcu.sim.codec.Message;
import pcu.sim.sgsn.PduType;
import pcu.sim.testbed.Handset;

/** How a phone gets an uplink TBF. */
class AccessTest extends OnTheAir {
    @Test
    void aOnePhaseAccessIsResolvedByAnAckWithTheTlli() {
        serve(FOUR_PDCHS);
        Handset phone = add(onePhase());
        phone.sendUp(500);
        assertThat(next(Down::isAck).ack().contentionTlli())
                .isEqualTo(phone.radio().tlli());
        assertThat(next(Down::isFinalAck).ack().newTbfAllowed()).isTrue();
        assertNothingLost(phone);
        assertThat(air.up(Up::isRequest)).isEmpty();
    }

    @Test
    void aTwoPhaseAccessIsAssignedByTlliWithItsFrequencyAndAPoll() {
        serve(FOUR_PDCHS);
        Handset phone = add(gprs());
        phone.sendUp(500);
        Down assigned = next(Down::assignsUplink);
        assertThat(assigned.assignment().address())
                .isEqualTo(new Address(Address.Kind.TLLI, phone.radio().tlli().value()));
        assertThat(assigned.assignment().frequency()).isEqualTo(new Frequency.Fixed(7, 871));
        assertThat(assigned.pollBlock()).isEqualTo(assigned.block() + 3);
        assertNothingLost(phone);
    }

    @Test
    void twoPhaseAccessCanBeForced() {
        serve(FOUR_PDCHS, "two-phase-access");
        Handset phone = add(onePhase());
        phone.sendUp(100);
        assertNothingLost(phone);
        assertThat(air.ccch)
                .singleElement()
                .satisfies(sent -> assertThat(sent.assignment().grant()).isNotNull());
        assertThat(air.up(Up::isRequest)).hasSize(1);
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void anElevenBitRequestLeadsToAnEgprsTbf(boolean twoPhase) {
        serve(spec -> spec.egprsChannelRequest(true));
        Handset phone = add(egprs().twoPhaseAccess(twoPhase));
        phone.sendUp(1500, 1500);
        assertNothingLost(phone);
        assertThat(air.ccch.get(0).assignment().grant() != null).isEqualTo(twoPhase);
        assertThat(air.up(Up::isData)).allMatch(block -> block.scheme().isEgprs());
    }

    @Test
    void blocksWithoutATlliAreDiscardedAndT3141FreesTheTbf() {
        serve(ONE_PDCH, "timer T3141 2");
        cell.radio().injectChannelRequest(0x78, false, rig.bed.bts().frame().value());
        byte[] lastBlock = new byte[23];
        lastBlock[1] = 1 << 1;
        lastBlock[2] = 1;
        for (int i = 0; i < 95; i++) {
            run(20);
            cell.radio().injectBlock(0, 7, FrameNumber.ofBlock(now() - 1).value(), lastBlock);
        }
        assertThat(counter("tbf:ul:freed")).isZero();
        run(200);
        assertThat(counter("tbf:ul:freed")).isOne();
        assertThat(air.down(Down::isAck))
                .allMatch(ack -> !ack.isFinalAck() && ack.ack().contentionTlli() == null);
        assertThat(rig.bed.sgsn().received(PduType.UL_UNITDATA)).isZero();
        run(5100);
        assertThat(rig.heldResources()).isEmpty();
    }

    @Test
    void ofTwoPhonesWithTheSameRequestOneWinsAndTheOtherTriesAgain() {
        serve(FOUR_PDCHS);
        List<Handset> twins = List.of(add(onePhase().seed(1)), add(onePhase().seed(1)));
        twins.forEach(phone -> phone.sendUp(300));
        twins.forEach(this::assertNothingLost);
        assertThat(twins).extracting(phone -> count(phone, Count.UPLINK_TBFS)).containsExactly(1L, 2L);
    }

    @Test
    void aLostAssignmentAndALostAckOfItAreMadeGood() {
        serve(FOUR_PDCHS);
        lose.down(1, Down::assignsUplink);
        lose.up(1, Up::isControlAck);
        Handset phone = add(egprs());
        phone.sendUp(1000);
        assertNothingLost(phone);
        assertThat(counter("rach:requests")).isOne();
    }

    @Test
    void aPhoneWithADownlinkTbfAsksInItsAckAndNotOnRach() {
        serve(FOUR_PDCHS);
        Handset phone = add(gprs());
        phone.download();
        run(2000);
        phone.sendUp(500, 500);
        until(() -> held(phone).uplink() != null && held(phone).downlink() != null);
        assertNothingLost(phone);
        assertThat(counter("rach:requests")).isZero();
        assertThat(counter("channel:request_description")).isOne();
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void dataThatMissedTheCountdownGetsANewTbfFromTheFinalAck(boolean accessBursts) {
        serve(spec -> spec.accessBurstAcks(accessBursts));
        Handset phone = add(gprs());
        phone.sendUp(200);
        nextUp(Up::isData);
        phone.sendUp(200);
        assertNothingLost(phone);
        assertThat(count(phone, Count.UPLINK_TBFS)).isEqualTo(2);
        assertThat(counter("rach:requests")).isOne();
    }

    @Test
    void aRequestWithinARunningUplinkChangesItWithoutLosingABlock() {
        serve(FOUR_PDCHS);
        Handset phone = add(egprs());
        phone.upload();
        run(2000);
        phone.radio().requestReallocation(1);
        next(Down::assignsUplink);
        run(1000);
        assertNothingLost(phone);
        assertThat(count(phone, Count.UPLINK_TBFS)).isOne();
        assertThat(air.up(Up::isData).subList(0, 150)).extracting(Up::bsn).doesNotHaveDuplicates();
    }

    @Test
    void withoutAFreeUsfARandomAccessIsRejectedWithT3142() {
        serve(ONE_PDCH);
        addUploading(7, this::gprs);
        add(onePhase()).sendUp(50);
        until(() -> !air.messages(Message.Reject.class).isEmpty());
        assertThat(air.ccch.get(air.ccch.size() - 1).message())
                .isInstanceOfSatisfying(
                        Message.Reject.class,
                        reject -> assertThat(reject.refusals().get(0).waitMillis())
                                .isEqualTo(20_000));
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void withoutAFreeUsfARequestOnPacchIsRejectedWithT3172(boolean inDownlinkAck) {
        serve(ONE_PDCH);
        Handset late = add(gprs());
        if (inDownlinkAck) {
            late.download();
        }
        addUploading(7, this::gprs);
        late.sendUp(50);
        Message.Reject reject = (Message.Reject)
                next(block -> block.message() instanceof Message.Reject).message();
        assertThat(reject.refusals().get(0).waitMillis()).isEqualTo(5000);
    }

    @Test
    void aRequestBeforeTheFirstTimeIndicationIsEchoed() {
        bts.startFrame(FrameNumber.of(100_000));
        serve(FOUR_PDCHS);
        rig.bed.bts().disconnect();
        until(rig.bed.bts()::isConnected);
        cell.radio().injectChannelRequest(0x78, false, 5000);
        until(() -> !air.ccch.isEmpty());
        assertThat(air.ccch.get(0).assignment().address().value())
                .isEqualTo(0x78 << 16 | Blocks.reduced(FrameNumber.of(5000)));
    }

    @ParameterizedTest
    @ValueSource(ints = {42_430, 2_715_640})
    void aRequestWithAReducedFrameNumberIsEchoedAndGetsABlockAhead(int frame) {
        bts.startFrame(FrameNumber.of(frame - 1000));
        serve(FOUR_PDCHS);
        until(() -> rig.bed.bts().frame().since(FrameNumber.of(frame)) > 12);
        cell.radio().injectChannelRequest(0x70, false, frame % 42_432);
        run(20);
        Assignment assignment = air.ccch.get(0).assignment();
        assertThat(assignment.address().value()).isEqualTo(0x70 << 16 | Blocks.reduced(FrameNumber.of(frame)));
        assertThat(Blocks.between(now(), assignment.startBlock())).isBetween(4, 30);
    }
}
