package pcu.rig.handsets;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import pcu.api.CellIdentity;
import pcu.sim.bts.NeighbourRequest;
import pcu.sim.codec.Assignment;
import pcu.sim.codec.CellTarget;
import pcu.sim.codec.Message;
import pcu.sim.codec.UplinkMessages;
import pcu.sim.sgsn.PduType;
import pcu.sim.testbed.Handset;

/** Cell changes that cross other procedures. */
class CellChangeTest extends InACell {
    private static final CellTarget NORTH = new CellTarget.Geran(512, 7);
    private static final CellTarget SOUTH = new CellTarget.Geran(512, 8);
    private static final CellIdentity NEIGHBOUR = new CellIdentity(262, 42, false, 20, 2, 200);

    private final List<NeighbourRequest> questions = new ArrayList<>();

    @Test
    void aPhoneThatIsSilentDuringTheLookUpGetsItsContinue() {
        Handset phone = uploading("timer X1 2000");
        propose(phone, NORTH);
        loseUplink(block -> true);
        run(2300);
        assertThat(only(Message.CellChangeContinue.class, pacch))
                .as("continues")
                .isNotEmpty();
        assertThat(only(
                        Message.TbfRelease.class,
                        pacch.subList(
                                0,
                                pacch.indexOf(only(Message.CellChangeContinue.class, pacch)
                                        .get(0)))))
                .isEmpty();
        loseUplink(block -> false);
    }

    @Test
    void neighbourDataGoesOutWhileADownlinkAssignmentIsUnacknowledged() {
        Handset phone = uploading();
        rig.bed.sgsn().answerRimFor(NEIGHBOUR, cell.radio().systemInformation());
        NeighbourRequest question = propose(phone, NORTH);
        loseUplink(block -> block.messageType() == UplinkMessages.CONTROL_ACK);
        phone.sendDown(100);
        until(() -> only(Assignment.class, pacch).stream().anyMatch(sent -> sent.downlink() != null));
        question.answer(NEIGHBOUR);
        run(200);
        assertThat(only(Message.NeighbourData.class, pacch))
                .as("neighbour data")
                .isNotEmpty();
        loseUplink(block -> false);
    }

    @Test
    void aNewTargetWithTheSameAddressStartsANewRimRequest() {
        Handset phone = uploading("timer X2 4000");
        propose(phone, NORTH).answer(NEIGHBOUR);
        run(100);
        propose(phone, SOUTH).answer(NEIGHBOUR);
        run(100);
        assertThat(rig.bed.sgsn().received(PduType.RAN_INFORMATION_REQUEST)).isEqualTo(2);
    }

    private Handset uploading(String... settings) {
        serve(ONE_PDCH, settings);
        cell.radio().onNeighbourRequest(questions::add);
        Handset phone = add(twoPhase());
        phone.upload();
        run(2000);
        return phone;
    }

    private NeighbourRequest propose(Handset phone, CellTarget target) {
        questions.clear();
        phone.radio().changeCell(target);
        until(() -> !questions.isEmpty());
        return questions.get(0);
    }
}
