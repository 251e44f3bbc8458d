package pcu.rig.health;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import pcu.api.SlotSet;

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
        rig.serve(cell -> cell.gprsOnly().pdchs(0, SlotSet.of(7)));
        assertThat(findings("advice"))
                .satisfiesExactly(
                        line -> assertThat(line).contains("the BSC forbids MCS-1", "gprs mode egprs"),
                        line -> assertThat(line).contains("up to 1 side by side"),
                        line -> assertThat(line).contains("extended uplink TBF is off"));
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
    void theListOfCellsFollowsTheVerdict() {
        rig.serve();
        assertThat(rig.listing("cells").get(0)).containsEntry("state", "up");
        rig.bed.sgsn().stop();
        run(90);
        assertThat(rig.listing("cells").get(0)).containsEntry("state", "down");
    }
}
