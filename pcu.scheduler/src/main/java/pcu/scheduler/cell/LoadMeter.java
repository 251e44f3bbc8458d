package pcu.scheduler.cell;

import java.util.List;
import pcu.api.CodingScheme;
import pcu.api.Direction;
import pcu.api.gb.CellLoad;
import pcu.scheduler.config.Settings;
import pcu.scheduler.link.SchemeRange;
import pcu.scheduler.rlc.AckTally;

/** What the radio has delivered since flow control last asked. */
public final class LoadMeter {
    private static final long CENTISECOND_NANOS = 10_000_000;

    private long scheduledBlocks;
    private long reportedHalfBlocks;
    private long acknowledgedOctets;
    private long delayNanos;
    private long frames;

    public void blockScheduled() {
        scheduledBlocks++;
    }

    public void acknowledged(AckTally tally) {
        reportedHalfBlocks += tally.halfBlocks();
        acknowledgedOctets += tally.receivedOctets();
    }

    public void frameWaited(long nanos) {
        delayNanos += nanos;
        frames++;
    }

    /** Takes the sample and starts the next one. */
    public CellLoad sample(Cell cell, int slotsPerPhone, List<CellLoad.PhoneLoad> phones) {
        Settings settings = cell.settings;
        SchemeRange range =
                cell.schemes().range(Direction.DOWNLINK, cell.schemes().hasEgprs());
        CodingScheme scheme = settings.thresholds.get().adaptDownlink() ? range.best() : range.initialScheme();
        CellLoad load = new CellLoad(
                cell.pdchs().size(),
                scheme.blockOctets(),
                slotsPerPhone,
                scheduledBlocks,
                (reportedHalfBlocks + 1) / 2,
                acknowledgedOctets,
                (int) Math.min(0xffff, delayNanos / Math.max(1, frames) / CENTISECOND_NANOS),
                settings.queue.lifetimeCentiseconds(),
                phones);
        scheduledBlocks = 0;
        reportedHalfBlocks = 0;
        acknowledgedOctets = 0;
        delayNanos = 0;
        frames = 0;
        return load;
    }
}
