package pcu.rlcmac;

import java.util.Objects;

/**
 * Uplink power control (TS 45.008 10.2.1).
 *
 * @param alpha in tenths, 0 to 10
 * @param gammaDb 0 to 62, for each assigned timeslot; an odd value is rounded down on the air
 * @param alphaImplied the phone has this alpha without being told: it is the broadcast one, or 0 where none is broadcast
 */
public record PowerControl(int alpha, int gammaDb, boolean alphaImplied) {
    public PowerControl {
        Objects.checkIndex(alpha, 11);
        Objects.checkIndex(gammaDb, 63);
    }

    /** Parameters that every assignment spells out. */
    public PowerControl(int alpha, int gammaDb) {
        this(alpha, gammaDb, false);
    }

    /**
     * Whether a phone that was given no other assumes all this, so that an uplink assignment may leave it out. To take back an
     * earlier order, use parameters that are not implied.
     */
    public boolean isImplied() {
        return alphaImplied && gammaCode() == 0;
    }

    /** The five bits of a GAMMA field. */
    public int gammaCode() {
        return gammaDb / 2;
    }
}
