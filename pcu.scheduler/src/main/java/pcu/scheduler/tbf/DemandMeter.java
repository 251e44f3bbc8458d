package pcu.scheduler.tbf;

import java.util.concurrent.TimeUnit;
import pcu.api.alloc.AllocationRequest;
import pcu.scheduler.cell.Cell;

/** Tells bulk data from signalling and interactive flows. A direction stays bulk through short pauses. */
public final class DemandMeter {
    /** The countdown value that says only that much is left (9.3.1). */
    public static final int NO_COUNTDOWN = 15;

    /** More than one full IP packet. */
    private static final int BULK_OCTETS = 1600;

    private static final int BULK_BLOCKS = 32;
    private static final int UNCOUNTED_UNITS = 8;
    private static final long MEMORY_NANOS = TimeUnit.SECONDS.toNanos(1);

    private final Cell cell;
    private long downlinkUntil;
    private long uplinkUntil;
    private int uncountedUnits;

    public DemandMeter(Cell cell) {
        this.cell = cell;
    }

    public void sampleDownlink(int waitingOctets, int burstBlocks) {
        if (waitingOctets > BULK_OCTETS || (waitingOctets > 0 && burstBlocks > BULK_BLOCKS)) {
            downlinkUntil = cell.nowNanos() + MEMORY_NANOS;
        }
    }

    public void onUplinkRequest(int octets) {
        if (octets > BULK_OCTETS) {
            uplinkUntil = cell.nowNanos() + MEMORY_NANOS;
        }
    }

    /** A phone that does not count down has much more to send. */
    public void onUplinkUnit(int countdown, int burstBlocks) {
        uncountedUnits = countdown == NO_COUNTDOWN ? uncountedUnits + 1 : 0;
        if (uncountedUnits >= UNCOUNTED_UNITS || (countdown > 2 && burstBlocks > 2 * BULK_BLOCKS)) {
            uplinkUntil = cell.nowNanos() + MEMORY_NANOS;
        }
    }

    public boolean isUploading() {
        return cell.nowNanos() < uplinkUntil;
    }

    public boolean isDownloading() {
        return cell.nowNanos() < downlinkUntil;
    }

    public AllocationRequest.Demand get() {
        if (isUploading()) {
            return isDownloading() ? AllocationRequest.Demand.BOTH : AllocationRequest.Demand.UPLINK;
        }
        return isDownloading() ? AllocationRequest.Demand.DOWNLINK : AllocationRequest.Demand.LIGHT;
    }
}
