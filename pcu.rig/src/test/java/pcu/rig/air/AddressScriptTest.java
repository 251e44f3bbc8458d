package pcu.rig.air;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import pcu.api.SlotSet;
import pcu.api.Tfi;
import pcu.sim.codec.Address;
import pcu.sim.codec.Assignment;
import pcu.sim.codec.DownlinkBlock;
import pcu.sim.codec.Message;

/** A phone that has given its TBFs up must not take an old assignment for the answer to its new access. */
class AddressScriptTest extends Script {
    @Test
    void onlyTheFirstTryMovesAnUplinkByTlli() {
        Tfi tfi = accessInOnePhase();
        sendUnasked(Uplinks.firstData(tfi, 15));
        send(await(Message.UplinkAck.class).frame().block() + 1, Uplinks.resourceRequest());

        List<Address> tries = addresses(SlotSet.of(TIMESLOT));

        assertThat(tries).hasSizeGreaterThan(1).startsWith(new Address(Address.Kind.TLLI, TLLI.value()));
        assertThat(tries.subList(1, tries.size())).containsOnly(new Address(Address.Kind.UPLINK_TFI, tfi.value()));
    }

    @Test
    void theTriesForANewDownlinkTakeTurnsBetweenItsOwnTfiAndTheUplinks() {
        sendUnasked(Uplinks.firstData(accessInOnePhase(), 15));
        await(Message.UplinkAck.class);
        sgsn.send(TLLI, false, 10);

        assertThat(addresses(SlotSet.of(TIMESLOT)))
                .map(Address::kind)
                .startsWith(Address.Kind.UPLINK_TFI, Address.Kind.DOWNLINK_TFI)
                .doesNotContain(Address.Kind.TLLI);
    }

    @Test
    void theTriesForANewUplinkTakeTurnsBetweenTlliAndTfi() {
        requestUplinkInADownlink();

        assertThat(addresses(SlotSet.of(TIMESLOT)))
                .map(Address::kind)
                .startsWith(Address.Kind.TLLI, Address.Kind.DOWNLINK_TFI, Address.Kind.TLLI);
    }

    @ParameterizedTest(name = "channel request {0}")
    @ValueSource(ints = {0x70, 0x79})
    void butRepeatsGoByTfiWhileANewAccessMayBeTheSamePhones(int channelRequest) {
        requestUplinkInADownlink();
        access(channelRequest, false);

        assertThat(addresses(SlotSet.of(TIMESLOT)))
                .map(Address::kind)
                .startsWith(Address.Kind.TLLI, Address.Kind.DOWNLINK_TFI, Address.Kind.DOWNLINK_TFI);
    }

    @Test
    void everyTryWidensADownlinkByItsTfi() {
        SlotSet pdchs = SlotSet.range(4, 7);
        configureCell(0, pdchs);
        sgsn.send(TLLI, false, 10);
        Assignment.Downlink downlink = ((Assignment) takeCcch()).downlink();
        bts.events.sent(0, TLLI);
        answerPoll(downlink.slots().first(), Uplinks.ack(downlink.tfi(), 1));

        assertThat(addresses(pdchs))
                .hasSizeGreaterThan(1)
                .containsOnly(
                        new Address(Address.Kind.DOWNLINK_TFI, downlink.tfi().value()));
    }

    private void requestUplinkInADownlink() {
        answerPoll(TIMESLOT, Uplinks.ack(startDownlink(false, 10), 1));
        answerPoll(TIMESLOT, Uplinks.resourceRequest());
    }

    /** The addresses of all assignments in the next second, none of which is answered. */
    private List<Address> addresses(SlotSet slots) {
        return run(slots, BLOCKS_PER_SECOND).stream()
                .map(DownlinkBlock::message)
                .filter(Assignment.class::isInstance)
                .map(Message::address)
                .toList();
    }
}
