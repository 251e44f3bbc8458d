package pcu.scheduler.downlink;

import java.util.concurrent.TimeUnit;
import pcu.rlcmac.uplink.AckBitmap;
import pcu.scheduler.phone.Conduct;
import pcu.scheduler.rlc.TransmitWindow;

/** Reads from a downlink TBF's acks whether the phone gets on, is stuck, or has begun again after a move. */
final class DownlinkProgress {
    private static final int STUCK_ACKS = 30;
    private static final long STUCK_NANOS = TimeUnit.SECONDS.toNanos(5);

    /** How many acks after a move could be the first to show that the phone has begun again. */
    private static final int ACKS_AFTER_MOVE = 3;

    private final TransmitWindow window;
    private final Conduct conduct;
    private long oldest;
    private int stuckAcks;
    private long advancedNanos;
    private int watchedAcks;
    private boolean moveIsProof;

    DownlinkProgress(TransmitWindow window, Conduct conduct, long nowNanos) {
        this.window = window;
        this.conduct = conduct;
        advancedNanos = nowNanos;
    }

    void onAssignment(boolean moves) {
        watchedAcks = moves ? ACKS_AFTER_MOVE : 0;
        // With nothing acknowledged yet, a phone that begins again looks like any other.
        moveIsProof = window.oldest() > 0;
    }

    /** Keeping count through a Packet Timeslot Reconfigure says nothing of a Packet Downlink Assignment. */
    void onReconfigure() {
        moveIsProof = false;
    }

    /** Takes an ack before it is applied, and returns whether it shows that the phone has begun again at BSN 0. */
    boolean showsRestart(AckBitmap bitmap) {
        oldest = window.oldest();
        boolean restarted = watchedAcks > 0 && window.contradicts(bitmap);
        if (restarted) {
            conduct.onRestart();
        }
        return restarted;
    }

    /** Follows an ack that has been applied, and returns whether the oldest unit does not get through. */
    boolean isStuck(boolean moving, long nowNanos) {
        if (watchedAcks > 0 && !moving && --watchedAcks == 0 && moveIsProof) {
            conduct.onCountKept();
        }
        stuckAcks = window.oldest() > oldest || window.span() == 0 ? 0 : stuckAcks + 1;
        advancedNanos = stuckAcks == 0 ? nowNanos : advancedNanos;
        return stuckAcks >= STUCK_ACKS && nowNanos - advancedNanos > STUCK_NANOS;
    }
}
