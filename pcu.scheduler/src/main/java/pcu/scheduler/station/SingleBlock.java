package pcu.scheduler.station;

import org.jspecify.annotations.Nullable;
import pcu.scheduler.cell.AgchBacklog;
import pcu.scheduler.cell.Cell;
import pcu.scheduler.channel.BlockOwner;
import pcu.scheduler.channel.Pdch;
import pcu.scheduler.channel.Purpose;
import pcu.scheduler.count.CellCounter;

/** The block that a phone gets for its Packet Resource Request (TS 44.018 3.5.2.1.3.3). */
record SingleBlock(
        Cell cell,
        Pdch pdch,
        long accessBlock,
        int timingAdvance,
        @Nullable AgchBacklog waitedIn) implements BlockOwner {
    void end(boolean used) {
        pdch.countSingleBlocks(-1);
        cell.pressure.countActivePhones(-1);
        cell.count(CellCounter.SBA_FREED);
        cell.hearing.onGrantEnded(used, cell.nowNanos());
        if (waitedIn != null) {
            waitedIn.learn(used);
        }
    }

    @Override
    public void missed(Purpose purpose, long tag) {
        cell.count(CellCounter.SBA_TIMEDOUT);
        end(false);
    }
}
