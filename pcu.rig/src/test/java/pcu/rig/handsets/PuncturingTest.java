package pcu.rig.handsets;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import pcu.api.CodingScheme;
import pcu.api.Direction;
import pcu.sim.air.LossyChannel;
import pcu.sim.air.Rule;
import pcu.sim.testbed.Handset;

/** Each transmission of a unit has another puncturing than the one before (TS 44.060 9.3.2.1). */
class PuncturingTest extends InACell {
    @Test
    void aLoneUnitThatGoesTwiceInOneBlockHasHadTwoTurns() {
        serve(ONE_PDCH, "link-adaptation thresholds", "mcs 8", "mcs max 8", "cs threshold 100 100");
        Handset phone =
                cell.addPhone(twoPhase(), new LossyChannel(1).unitLoss(Direction.DOWNLINK, CodingScheme.MCS8, 0.5));
        for (int i = 0; i < 40; i++) {
            phone.sendDown(1000 + 13 * i);
            until(phone::isDrained);
        }
        assertThat(cell.radio().counts().dataBlocks(Direction.DOWNLINK, CodingScheme.MCS8))
                .isGreaterThan(200);
        assertThat(phone.radio().violations().count(Rule.PUNCTURING)).isZero();
    }
}
