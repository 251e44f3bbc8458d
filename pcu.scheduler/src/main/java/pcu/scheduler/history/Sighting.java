package pcu.scheduler.history;

import org.jspecify.annotations.Nullable;
import pcu.api.CodingScheme;

/**
 * The state of a phone at one instant.
 *
 * @param heardNanos negative if it never was
 * @param signal null if the BTS has measured none
 * @param inTransfer whether it has a TBF
 */
public record Sighting(
        long nanos, long heardNanos, @Nullable Signal signal, boolean inTransfer, int queuedFrames) {
    /**
     * The last measurements, and the schemes that follow from them.
     *
     * @param lossPercent of the downlink; negative if unknown
     */
    public record Signal(int rssiDbm, int qualityDb, int lossPercent, CodingScheme downlink, CodingScheme uplink) {}
}
