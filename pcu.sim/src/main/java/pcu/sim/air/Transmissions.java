package pcu.sim.air;

import org.jspecify.annotations.Nullable;
import pcu.sim.codec.DownlinkBlock;

/** Numbers the EGPRS units that go out on any timeslot of one carrier, so that a phone knows if it missed a repeat. */
public final class Transmissions {
    private static final int SEQUENCE_SPACE = 2048;

    /** By TFI and BSN. A count may wrap, which at worst leaves one repeat unjudged. */
    private final short[] @Nullable [] turns = new short[32][];

    public void count(DownlinkBlock block) {
        if (!block.isData() || !block.scheme().isEgprs() || block.part() == DownlinkBlock.Part.SECOND_HALF) {
            return;
        }
        short[] ofTfi = turns[block.tfi().value()];
        if (ofTfi == null) {
            ofTfi = new short[SEQUENCE_SPACE];
            turns[block.tfi().value()] = ofTfi;
        }
        for (int unit = 0; unit < block.scheme().units(); unit++) {
            block.setTurn(unit, ++ofTfi[block.bsn(unit)]);
        }
    }
}
