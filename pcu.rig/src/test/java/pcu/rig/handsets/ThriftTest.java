package pcu.rig.handsets;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import pcu.api.FrameNumber;
import pcu.sim.bts.BtsTap;
import pcu.sim.bts.SimCell;
import pcu.sim.codec.Assignment;
import pcu.sim.codec.Message;
import pcu.sim.testbed.Handset;

/** Signalling takes no more air, time and battery than it must. */
class ThriftTest extends InACell {
    @Test
    void aShortUplinkTbfGetsNoAckButTheFinalOne() {
        serve(FOUR_PDCHS);
        Handset phone = add(twoPhase());
        phone.sendUp(200);
        run(2000);

        assertThat(phone.uplink().delivered()).isOne();
        assertThat(pacch).filteredOn(Message.UplinkAck.class::isInstance).hasSize(1);
    }

    @Test
    void aPhoneIsAssignedOnAgchWhileItIsAwakeAndOnPchAfterwards() {
        serve(cell -> cell.nonDrxSeconds(4));
        List<Boolean> onPch = new ArrayList<>();
        rig.bed.bts().tap(new BtsTap() {
            @Override
            public void onCcch(SimCell from, FrameNumber now, Message message, boolean paging) {
                if (message instanceof Assignment assignment && assignment.downlink() != null) {
                    onPch.add(paging);
                }
            }
        });
        Handset phone = add(twoPhase().drx(true));
        phone.sendUp(50);
        run(2000);
        phone.sendDown(50);
        run(10_000);
        phone.sendDown(50);
        run(4000);

        assertThat(onPch).containsExactly(false, true);
        assertThat(phone.downlink().delivered()).isEqualTo(2);
    }

    @Test
    void phonesThatAskAtOnceWaitForAUsfAndAreNotRejected() {
        serve(ONE_PDCH);
        for (int i = 0; i < 20; i++) {
            add(twoPhase()).sendUp(200);
            run(40);
        }
        run(8000);

        assertThat(cell.phones()).allMatch(phone -> phone.uplink().delivered() == 1);
        assertThat(pacch).noneMatch(Message.Reject.class::isInstance);
    }
}
