package pcu.scheduler.station;

import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import pcu.api.Direction;
import pcu.api.FrameNumber;
import pcu.api.bts.AccessBurst;
import pcu.rlcmac.RadioParameters;
import pcu.rlcmac.TimingAdvance;
import pcu.rlcmac.ccch.CcchMessages;
import pcu.rlcmac.ccch.ChannelRequest;
import pcu.rlcmac.ccch.ImmediateAssignments;
import pcu.rlcmac.ccch.RequestReference;
import pcu.scheduler.cell.Cell;
import pcu.scheduler.channel.BlockClock;
import pcu.scheduler.channel.Ledger;
import pcu.scheduler.channel.Occupant;
import pcu.scheduler.channel.Pdch;
import pcu.scheduler.channel.Purpose;
import pcu.scheduler.count.CellCounter;
import pcu.scheduler.link.TimingTracker;
import pcu.scheduler.transfer.Access;

/** Answers channel requests on the RACH (TS 44.018 3.5.2.1). */
final class RandomAccess {
    private static final Logger LOG = LoggerFactory.getLogger("pcu.rlcmac");

    /** At least 52 frames, wherever in a block the clock stands. */
    private static final int SINGLE_BLOCK_LEAD = 13;

    /** Single blocks leave two thirds of a PDCH to polls and USFs. */
    private static final int SINGLE_BLOCK_SPACING = 3;

    /** A request reference has the frame number only modulo this. */
    private static final int REFERENCE_FRAMES = 42_432;

    private static final int MAX_CLOCK_LAG_FRAMES = 500;

    private final Cell cell;
    private final Access access;
    private final AgchBacklog agch = new AgchBacklog();

    RandomAccess(Cell cell, Access access) {
        this.cell = cell;
        this.access = access;
    }

    /** The block of an access burst: the latest whose frame fits, allowing for a clock that lags a little. */
    static long blockOf(Cell cell, AccessBurst burst) {
        FrameNumber latest = BlockClock.frameOf(cell.clock.now()).plus(MAX_CLOCK_LAG_FRAMES);
        int age = Math.floorMod(latest.value() - burst.frame().value(), REFERENCE_FRAMES);
        return cell.clock.nearest(latest.plus(-age));
    }

    void onRequest(AccessBurst burst) {
        cell.clock.onAccess(burst.frame());
        ChannelRequest request = ChannelRequest.decode(burst);
        CellCounter kind = switch (request.cause()) {
            case ONE_PHASE, SHORT_ACCESS, ONE_PHASE_UNACKNOWLEDGED -> CellCounter.RACH_REQUESTS_ONE_PHASE;
            case TWO_PHASE, SIGNALLING -> CellCounter.RACH_REQUESTS_TWO_PHASE;
            case DEDICATED_CHANNEL, EMERGENCY_CALL, INVALID -> CellCounter.RACH_REQUESTS_UNEXPECTED;
        };
        cell.count(CellCounter.RACH_REQUESTS);
        cell.counters.add(CellCounter.RACH_REQUESTS_11BIT, burst.elevenBits() ? 1 : 0);
        cell.count(kind);
        // An Immediate Assignment has no way to confirm unacknowledged mode.
        boolean onePhase = kind == CellCounter.RACH_REQUESTS_ONE_PHASE
                && request.cause() != ChannelRequest.Cause.ONE_PHASE_UNACKNOWLEDGED
                && !cell.settings.radio.forcesTwoPhaseAccess();
        List<byte[]> answer = List.of();
        if (kind != CellCounter.RACH_REQUESTS_UNEXPECTED) {
            int wait = agch.add(cell.clock.now());
            long block = blockOf(cell, burst);
            answer = onePhase ? access.onePhase(burst, request, block, wait) : singleBlock(burst, request, block, wait);
        }
        if (answer.isEmpty()) {
            LOG.info("bts={} rejects a channel request for {}", cell.bts, request.cause());
            cell.count(CellCounter.IMMEDIATE_ASSIGNMENT_REJ);
            answer = List.of(CcchMessages.reject(
                    RequestReference.of(burst), cell.timers().t3142Seconds()));
        } else {
            cell.count(CellCounter.IMMEDIATE_ASSIGNMENT_UL);
            cell.count(
                    onePhase
                            ? CellCounter.IMMEDIATE_ASSIGNMENT_UL_ONE_PHASE
                            : CellCounter.IMMEDIATE_ASSIGNMENT_UL_TWO_PHASE);
        }
        answer.forEach(block -> cell.btsPort.sendAccessGrant(cell.bts, block));
    }

    private List<byte[]> singleBlock(AccessBurst burst, ChannelRequest request, long accessBlock, int wait) {
        Pdch pdch = quietestPdch();
        long block = pdch == null ? -1 : freeBlock(pdch, cell.clock.now() + SINGLE_BLOCK_LEAD + wait);
        if (pdch == null || block < 0) {
            return List.of();
        }
        int advance = TimingTracker.ofDelay(burst.delayQuarterBits());
        SingleBlock owner = new SingleBlock(cell, pdch, accessBlock, advance, wait > 0 ? agch : null);
        pdch.ledger().reserve(block, null, owner, Purpose.SINGLE_BLOCK, 0);
        pdch.countSingleBlocks(1);
        cell.pressure.countActivePhones(1);
        cell.count(CellCounter.SBA_ALLOCATED);
        RadioParameters radio = cell.radioParameters(pdch, false, TimingAdvance.of(advance));
        RequestReference reference = RequestReference.of(burst);
        return request.egprs()
                ? ImmediateAssignments.multiblock(reference, BlockClock.frameOf(block), radio)
                : ImmediateAssignments.singleBlock(reference, BlockClock.frameOf(block), radio);
    }

    /** Ties go to the lowest TRX and its highest timeslot. */
    private @Nullable Pdch quietestPdch() {
        return cell.pdchs().stream()
                .min(Comparator.comparingInt(RandomAccess::uplinkLoad)
                        .thenComparingInt(Pdch::trx)
                        .thenComparingInt(pdch -> -pdch.timeslot()))
                .orElse(null);
    }

    private static int uplinkLoad(Pdch pdch) {
        int load = pdch.singleBlocks();
        for (Occupant occupant : pdch.occupants()) {
            load += occupant.plans(pdch, Direction.UPLINK) ? 1 : 0;
        }
        return load;
    }

    private long freeBlock(Pdch pdch, long earliest) {
        for (long block = earliest; block <= cell.clock.now() + Ledger.HORIZON_BLOCKS; block++) {
            boolean free = pdch.ledger().isFree(block);
            for (int near = 1; free && near < SINGLE_BLOCK_SPACING; near++) {
                free = !pdch.ledger().isFor(block - near, Purpose.SINGLE_BLOCK)
                        && !pdch.ledger().isFor(block + near, Purpose.SINGLE_BLOCK);
            }
            if (free) {
                return block;
            }
        }
        return -1;
    }
}
