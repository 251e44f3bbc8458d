package pcu.scheduler.transfer;

import java.util.concurrent.TimeUnit;
import pcu.api.Direction;
import pcu.scheduler.belief.Beliefs;
import pcu.scheduler.cell.Cell;
import pcu.scheduler.downlink.DownlinkTbf;
import pcu.scheduler.phone.Phone;
import pcu.scheduler.tbf.Presence;
import pcu.scheduler.uplink.UplinkTbf;

/** Ends TBFs at a frame boundary where only new ones will do: for another mode, or for slots that no move can give. */
final class Renewal {
    /** How long a phone is given to end its uplink TBF before it is asked again. */
    private static final long ANSWER_NANOS = TimeUnit.MILLISECONDS.toNanos(1200);

    private final Cell cell;
    private final Presence presence;
    private final Tbfs tbfs;

    private long answerByNanos;

    Renewal(Cell cell, Presence presence, Tbfs tbfs) {
        this.cell = cell;
        this.presence = presence;
        this.tbfs = tbfs;
    }

    /** Ends what must end. Returns whether a TBF that started now would keep the phone in the mode that it is to leave. */
    boolean advance() {
        DownlinkTbf downlink = tbfs.downlink();
        UplinkTbf uplink = tbfs.uplink();
        Beliefs beliefs = presence.beliefs();
        Phone phone = presence.phone();
        boolean wrongMode = presence.isInWrongMode();
        if (uplink != null && presence.demand.isUploading() && uplink.isFlowing()) {
            // The request that follows the final ack tells the capability.
            if (!wrongMode && !phone.radio.hidesCapability() && !beliefs.isInDoubt(Direction.UPLINK)) {
                phone.conduct.onUplinkAsWanted();
            } else if (!isWaiting() && phone.conduct.mayAskToEnd()) {
                answerByNanos = cell.nowNanos() + ANSWER_NANOS;
                uplink.askToEnd();
            }
        }
        // Concurrent TBFs share their mode. The downlink goes last, since its acks carry the next request.
        boolean modeChanges = wrongMode && uplink == null && (isWaiting() || presence.demand.isDownloading());
        if (downlink != null && downlink.isFlowing() && (modeChanges || beliefs.isInDoubt(Direction.DOWNLINK))) {
            downlink.endAtFrameBoundary();
        }
        return wrongMode && (downlink == null ? uplink != null && isWaiting() : downlink.isEnding());
    }

    private boolean isWaiting() {
        return cell.nowNanos() < answerByNanos;
    }
}
