package pcu.rlcmac;

import java.util.Objects;

/**
 * A phone's timing advance (12.12).
 *
 * @param value 0 to 63, or {@link #ABSENT} if it is not known. Only an uplink Immediate Assignment cannot say so,
 *     and its burst has just given the value
 * @param index the PTCCH sub-channel, 0 to 15, or {@link #ABSENT} for no continuous timing advance
 * @param timeslot the PDCH whose PTCCH serves the index; on CCCH that is always the assigned one
 */
public record TimingAdvance(int value, int index, int timeslot) {
    public static final int ABSENT = -1;
    public static final int MAX = 63;

    /** Neither a value nor an index. */
    public static final TimingAdvance UNKNOWN = of(ABSENT);

    public TimingAdvance {
        if (value < ABSENT || value > MAX || index < ABSENT || index > 15) {
            throw new IllegalArgumentException("timing advance " + value + ", index " + index);
        }
        Objects.checkIndex(timeslot, 8);
    }

    /** A value without an index. */
    public static TimingAdvance of(int value) {
        return new TimingAdvance(value, ABSENT, 0);
    }
}
