package pcu.sim.air;

import org.jspecify.annotations.Nullable;
import pcu.api.FrameNumber;
import pcu.api.MultislotClass;
import pcu.api.Octets;
import pcu.sim.codec.DownlinkBlock;
import pcu.sim.codec.Message;

/** A phone's radio. The simulated BTS gives one to each phone, and so can a real base station's burst interface. */
public interface Air {
    /** What a {@link Receiver} could read of a block: a sum of these, or 0 for a block that was lost. */
    int HEADER = 1;

    int FIRST_UNIT = 2;
    int SECOND_UNIT = 4;
    int EVERYTHING = HEADER | FIRST_UNIT | SECOND_UNIT;

    /** The phone as its radio sees it. In each block period: the blocks heard, then the start of the next period. */
    interface Receiver {
        /** A CCCH block that started at this frame. */
        void onCcch(FrameNumber frame, Message message);

        /** A block on a tuned timeslot. Lost ones are for checking rules only, and may be left out. */
        void onBlock(int timeslot, DownlinkBlock block, int readable);

        /** The sixteen timing advance values on the PTCCH of a tuned timeslot. */
        void onTimingMessage(int timeslot, Octets values);

        /** A block period starts. Only during this call does the phone send on a PDCH. Needed only while awake. */
        void onBlockPeriod(FrameNumber start);

        /** The cell has gone off the air, lost its PCU or lost its frame clock. */
        default void onCellLost() {}
    }

    void connect(Receiver receiver);

    Broadcast broadcast();

    long nowNanos();

    /** The downlink C/I in dB. */
    double qualityDb();

    /** Whether the phone needs {@link Receiver#onBlockPeriod}. */
    void setAwake(boolean awake);

    /** Listens to PDCHs from the present block period on, or with null to CCCH. */
    void tune(@Nullable Tuning tuning);

    /**
     * Sends an access burst on RACH.
     *
     * @param elevenBit true for an EGPRS Packet Channel Request with training sequence TS1
     * @param delayFrames frames to let pass first
     * @return the frame in which it goes out
     */
    FrameNumber sendChannelRequest(int value, boolean elevenBit, int delayFrames);

    /**
     * The multislot class that was named in the burst whose answer began the transfer, if any. A request reference
     * leaves the class out, so that burst may have been another phone's.
     */
    default @Nullable MultislotClass classInAnsweredBurst() {
        return null;
    }

    /** Sends a block in the present period. The array is only lent. */
    void sendBlock(int timeslot, byte[] block, int length, int timingAdvance);

    /** Sends four 8-bit access bursts in the present period. */
    void sendAccessBursts(int timeslot, int value);

    /** Sends an access burst on PTCCH, in a frame of the present period. */
    void sendTimingBurst(int timeslot, FrameNumber frame);
}
