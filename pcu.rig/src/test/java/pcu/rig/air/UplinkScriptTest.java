package pcu.rig.air;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.InstanceOfAssertFactories.MAP;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import pcu.api.CodingScheme;
import pcu.api.SlotSet;
import pcu.api.Tfi;
import pcu.api.Tlli;
import pcu.api.Usf;
import pcu.rlcmac.Rrbp;
import pcu.sim.codec.Address;
import pcu.sim.codec.Assignment;
import pcu.sim.codec.Capability;
import pcu.sim.codec.DownlinkBlock;
import pcu.sim.codec.Message;
import pcu.sim.codec.UplinkMessages;

class UplinkScriptTest extends Script {
    @Test
    void theFirstBlockAndTheLastAreAckedInTheNextBlock() {
        Tfi tfi = accessInOnePhase();
        sendUnasked(Uplinks.firstData(tfi, 1));
        Message.UplinkAck first = (Message.UplinkAck) next().message();
        assertThat(first.contentionTlli()).isEqualTo(TLLI);
        assertThat(first.report().finalAck()).isFalse();

        sendUnasked(Uplinks.data(CodingScheme.CS1, tfi, 1, 0, null));
        DownlinkBlock last = next();
        Message.UplinkAck ack = (Message.UplinkAck) last.message();
        assertThat(List.of(ack.report().finalAck(), ack.newTbfAllowed(), last.poll() != 0))
                .containsOnly(true);
        assertThat(last.pollBlock() - last.frame().block()).isEqualTo(Rrbp.N13.blocks());
        assertThat(sgsn.uplinkLengths).containsExactly(16 + 20);
    }

    @Test
    void dataIsTakenBeforeTheAssignmentIsAckedInAnotherSchemeAndWithACountdownThatJumps() {
        send(((Assignment) access(0x70, false)).startBlock(), Uplinks.resourceRequest());
        Assignment assignment = (Assignment) next().message();
        assertThat(assignment.address()).isEqualTo(new Address(Address.Kind.TLLI, TLLI.value()));
        assertThat(assignment.frequency()).isNotNull();

        Tfi tfi = assignment.uplink().tfi();
        sendUnasked(Uplinks.data(CodingScheme.CS3, tfi, 0, 15, null));
        sendUnasked(Uplinks.data(CodingScheme.CS2, tfi, 1, 0, null));
        assertThat(sgsn.uplinkLengths).containsExactly(36 + 30);
        assertThat(((Message.UplinkAck) await(Message.UplinkAck.class).message())
                        .report()
                        .finalAck())
                .isTrue();
    }

    @Test
    void aResourceRequestAfterBlocksThatAllHadTheTlliGetsItsAssignment() {
        Tfi tfi = accessInOnePhase();
        sendUnasked(Uplinks.firstData(tfi, 15));
        send(await(Message.UplinkAck.class).frame().block() + 1, Uplinks.resourceRequest());
        assertThat(((Assignment) next().message()).uplink().tfi()).isEqualTo(tfi);
    }

    @Test
    void aRepeatedAckNamesTheTlliOfTheAccessAfterTheSgsnHasChangedIt() {
        sgsn.send(TLLI, false, 10);
        takeCcch();
        Tfi tfi = accessInOnePhase();
        sendUnasked(Uplinks.firstData(tfi, 15));
        await(Message.UplinkAck.class);

        sgsn.sendWithNewTlli(new Tlli(0xc7654321), ScriptedSgsn.imsiOf(TLLI));
        sendUnasked(Uplinks.data(CodingScheme.CS1, tfi, 1, 0, TLLI));
        assertThat(((Message.UplinkAck) await(Message.UplinkAck.class).message()).contentionTlli())
                .isEqualTo(TLLI);
    }

    @Test
    void aRivalInTheSameAccessAddsNothingToTheFrame() {
        Tfi tfi = accessInOnePhase();
        sendUnasked(Uplinks.firstData(tfi, 1));
        sendUnasked(Uplinks.data(CodingScheme.CS1, tfi, 1, 0, new Tlli(0xc7654321)));
        assertThat(((Message.UplinkAck) next().message()).contentionTlli()).isEqualTo(TLLI);
        assertThat(sgsn.uplinkLengths).isEmpty();
    }

    @Test
    void aRivalIsStillIgnoredOnceTheWinnerHasStoppedNamingItself() {
        Tfi tfi = accessInOnePhase();
        sendUnasked(Uplinks.firstData(tfi, 15));
        await(Message.UplinkAck.class);
        sendUnasked(Uplinks.data(CodingScheme.CS1, tfi, 1, 1, null));

        sendUnasked(Uplinks.data(CodingScheme.CS1, tfi, 2, 0, new Tlli(0xc7654321)));

        assertThat(sgsn.uplinkLengths).isEmpty();
    }

    @Test
    void theLoserOfAnEarlierAccessAddsNothingToATwoPhaseTbf() {
        send(((Assignment) access(0x70, false)).startBlock(), Uplinks.resourceRequest());
        Tfi tfi = ((Assignment) next().message()).uplink().tfi();

        sendUnasked(Uplinks.data(CodingScheme.CS1, tfi, 0, 0, new Tlli(0xc7654321)));

        assertThat(sgsn.uplinkLengths).isEmpty();
    }

    @Test
    void anAssignmentThatCrossesANewRequestKeepsItsTfi() {
        send(((Assignment) access(0x70, false)).startBlock(), Uplinks.resourceRequest());
        Tfi first = ((Assignment) next().message()).uplink().tfi();

        send(((Assignment) access(0x71, false)).startBlock(), Uplinks.resourceRequest());

        assertThat(((Assignment) await(Assignment.class).message()).uplink().tfi())
                .isNotEqualTo(first);
    }

    @Test
    void allTriesOfAnAssignmentNameTheSameWindow() {
        rig.configure("window-size 64 0");
        send(
                ((Assignment) access(0x70, false)).startBlock(),
                Uplinks.resourceRequest(new Capability(12, true, false, false)));
        int first = ((Assignment) next().message()).uplink().window();

        rig.configure("no window-size");

        assertThat(((Assignment) await(Assignment.class).message()).uplink().window())
                .isEqualTo(first)
                .isEqualTo(64);
    }

    @Test
    void eachAccessCorrectsTheClassThatAnEarlierOneShowed() {
        for (int multislotClass : List.of(12, 8)) {
            Tfi tfi = ((Assignment) access((multislotClass - 1) << 5, true))
                    .uplink()
                    .tfi();
            sendUnasked(Uplinks.egprsData(tfi, 0, 15, TLLI));

            assertThat(rig.listing("phones")).singleElement(MAP).containsEntry("class", multislotClass);
        }
    }

    @Test
    void afterN3101SingleUsfsLookForThePhoneAndThenT3169HoldsTheTfi() {
        sendUnasked(Uplinks.firstData(accessInOnePhase(), 15));
        assertThat(run(TIMERS.n3101())).noneMatch(sent -> sent.usf().equals(Usf.NOBODY));
        assertThat(run(60)).filteredOn(sent -> !sent.usf().equals(Usf.NOBODY)).hasSize(20);
        int silentSince = block - 60 - TIMERS.n3101();
        await(sent -> counter("tbf:ul:aborted") == 1);
        assertThat(block - silentSince).isBetween(75, 85);
        expectTfiHeldFor(TIMERS.t3169Seconds());
    }

    @Test
    void exactlyN3103FinalAcksGoUnansweredAndThenT3169HoldsTheTfi() {
        sendUnasked(Uplinks.firstData(accessInOnePhase(), 0));
        int acks = 0;
        for (int i = 0; i < BLOCKS_PER_SECOND && counter("tbf:ul:aborted") == 0; i++) {
            acks += next().message() instanceof Message.UplinkAck ? 1 : 0;
        }
        assertThat(acks).isEqualTo(TIMERS.n3103());
        expectTfiHeldFor(TIMERS.t3169Seconds());
    }

    @Test
    void anElevenBitSignallingRequestGetsAMultiblockAndAnEmergencyCallAReject() {
        assertThat(((Assignment) access(0b110011_10101, true)).grant())
                .isEqualTo(new Assignment.Grant(TIMESLOT, 1, true));
        assertThat(((Message.Reject) access(0b110111_10101, true)).refusals().get(0))
                .extracting(Message.Refusal::extendedRa, Message.Refusal::waitMillis)
                .containsExactly(0b10101, 1000 * TIMERS.t3142Seconds());
    }

    @Test
    void aType2PhoneGetsAllEightTimeslotsBothWaysInAnEmptyCell() {
        SlotSet all = SlotSet.range(0, 7);
        Capability capability = new Capability(18, true, false, false);
        configureCell(0, all);
        send(((Assignment) access(0x70, false)).startBlock(), Uplinks.resourceRequest(capability));
        DownlinkBlock uplink = next();
        assertThat(((Assignment) uplink.message()).uplink().allocation().slots())
                .isEqualTo(all);

        send(uplink.pollBlock(), UplinkMessages.controlAck(TLLI, 3));
        sgsn.send(TLLI, capability, 10);
        assertThat(run(all, 1))
                .map(DownlinkBlock::message)
                .filteredOn(Assignment.class::isInstance)
                .map(message -> ((Assignment) message).downlink().slots())
                .containsExactly(all);
    }

    @Test
    void codingFollowsTheLinkQualityOfAPhoneThatSendsBesideItsUsfs() {
        qualityCb = 20;
        Tfi tfi = accessInOnePhase();
        List<CodingScheme> commanded = new ArrayList<>();
        for (int bsn = 0; bsn < 120; bsn++) {
            sendUnasked(Uplinks.data(CodingScheme.CS1, tfi, bsn, 15, bsn == 0 ? TLLI : null));
            qualityCb = Math.min(300, qualityCb + 5);
            if (next().message() instanceof Message.UplinkAck ack) {
                commanded.add(ack.coding().scheme());
            }
        }
        assertThat(commanded).isSorted().startsWith(CodingScheme.CS1).endsWith(CodingScheme.CS4);
    }

    private void expectTfiHeldFor(int seconds) {
        run(seconds * BLOCKS_PER_SECOND - 5);
        assertThat(accessInOnePhase().value()).isEqualTo(2);
        run(6);
        assertThat(accessInOnePhase().value()).isOne();
    }
}
