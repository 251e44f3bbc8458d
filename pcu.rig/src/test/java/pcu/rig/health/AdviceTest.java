package pcu.rig.health;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import pcu.api.SlotSet;
import pcu.sim.air.LossyChannel;
import pcu.sim.phone.PhoneSpec;
import pcu.sim.testbed.TestCell;

class AdviceTest extends Examined {
    @Test
    void aCellAtItsBestGetsNone() {
        rig.serve(cell -> cell.extendedUplinkTbf(true).egprsChannelRequest(true));
        assertThat(findings("advice")).isEmpty();
        assertThat(rig.listing("findings"))
                .extracting(row -> row.get("part"))
                .containsExactly("plugins", "socket", "bts", "pdch", "system-information", "gb", "uplink");
    }

    @Test
    void whatTheBscCostsIsNamedAndIsNoFault() {
        rig.serve(cell -> cell.gprsOnly().pdchs(0, SlotSet.of(7)).accessBurstAcks(true));
        assertThat(findings("advice"))
                .satisfiesExactly(
                        line -> assertThat(line).contains("the BSC forbids MCS-1", "gprs mode egprs"),
                        line -> assertThat(line).contains("up to 1 side by side"),
                        line -> assertThat(line).contains("no gprs control-ack-type-rach"),
                        line -> assertThat(line).contains("extended uplink TBF is off", "si13 extended-uplink"));
        assertVerdict("serving", "");
    }

    @Test
    void soIsWhatOurOwnSettingsCost() {
        rig.serve(cell -> cell.systemInformation(false));
        rig.configure("mcs max 4", "alloc-algorithm a", "two-phase-access", "window-size 96");
        assertThat(findings("advice").toString())
                .contains(
                        "mcs max 9",
                        "alloc-algorithm dynamic",
                        "no two-phase-access",
                        "window on four timeslots is 96",
                        "no SI13");
    }

    @Test
    void soIsAReceiverThatDecodesNo8psk() {
        TestCell cell = rig.serve(
                spec -> spec.initialSchemes(4, 6).egprsChannelRequest(true).extendedUplinkTbf(true));
        for (int i = 1; i <= 8; i++) {
            cell.addPhone(PhoneSpec.numbered(i).twoPhaseAccess(true), new LossyChannel(1).noUplink8psk())
                    .sendUp(1000);
            run(4);
        }
        assertThat(findings("advice")).singleElement().asString().contains("no 8-PSK", "egprs enable");

        cell.addPhone(PhoneSpec.numbered(9)).upload();
        run(120);
        assertThat(findings("advice")).isEmpty();
    }

    @Test
    void theListOfCellsFollowsTheVerdict() {
        rig.serve();
        assertThat(rig.listing("cells").get(0)).containsEntry("state", "up");
        rig.bed.sgsn().stop();
        run(90);
        assertThat(rig.listing("cells").get(0)).containsEntry("state", "down");
    }
}
