package pcu.scheduler.channel;

import org.jspecify.annotations.Nullable;
import pcu.api.FrameNumber;
import pcu.rlcmac.TimingAdvance;
import pcu.rlcmac.downlink.Ptcch;

/** Continuous timing advance on one PDCH (TS 45.010 6.5.2). */
public final class TimingIndexes {
    /** The phone behind a timing advance index. */
    public interface User {
        int timingAdvance();

        void onPtcchBurst(int delayQuarterBits);
    }

    private final @Nullable User[] users = new User[Ptcch.INDICES];
    private final int[] values = new int[Ptcch.INDICES];
    private boolean served;

    /** Returns a free index, but none unless the BTS asks for PTCCH blocks: some phones leave if theirs is not served. */
    public int join(User user) {
        for (int index = 0; served && index < users.length; index++) {
            if (users[index] == null) {
                users[index] = user;
                return index;
            }
        }
        return TimingAdvance.ABSENT;
    }

    public void set(int index, @Nullable User user) {
        users[index] = user;
    }

    /** Writes the downlink PTCCH message, and returns whether any phone has an index. */
    public boolean write(byte[] block) {
        boolean used = false;
        served = true;
        for (int index = 0; index < users.length; index++) {
            User user = users[index];
            used |= user != null;
            values[index] = user == null ? TimingAdvance.ABSENT : user.timingAdvance();
        }
        Ptcch.write(block, values);
        return used;
    }

    public void onBurst(FrameNumber frame, int delayQuarterBits) {
        User user = users[Ptcch.index(frame)];
        if (user != null) {
            user.onPtcchBurst(delayQuarterBits);
        }
    }
}
