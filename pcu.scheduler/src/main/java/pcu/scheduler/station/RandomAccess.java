package pcu.scheduler.station;

import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import pcu.api.Direction;
import pcu.api.FrameNumber;
import pcu.api.Tlli;
import pcu.api.bts.AccessBurst;
import pcu.rlcmac.MobileId;
import pcu.rlcmac.RadioBlocks;
import pcu.rlcmac.RadioParameters;
import pcu.rlcmac.TimingAdvance;
import pcu.rlcmac.ccch.CcchMessages;
import pcu.rlcmac.ccch.ChannelRequest;
import pcu.rlcmac.ccch.ImmediateAssignments;
import pcu.rlcmac.ccch.RequestReference;
import pcu.rlcmac.downlink.Assignments;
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

    /** A notice may wait for four blocks, and the phone needs three. */
    private static final int PACCH_LEAD = 9;

    /** Single blocks leave two thirds of a PDCH to polls and USFs. */
    private static final int SINGLE_BLOCK_SPACING = 3;

    /** With this many waiting, single blocks come no faster than a PDCH gets through short transfers. */
    private static final int CROWD = 4;

    private static final int CROWD_SPACING = 10;

    /** A request reference has the frame number only modulo this. */
    private static final int REFERENCE_FRAMES = 42_432;

    private static final int MAX_CLOCK_LAG_FRAMES = 500;

    private final Cell cell;
    private final Access access;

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
            int wait = cell.agch.add(cell.clock.now());
            long block = blockOf(cell, burst);
            answer = onePhase ? access.onePhase(burst, request, block, wait) : singleBlock(burst, request, block, wait);
        }
        if (answer.isEmpty()) {
            LOG.info("bts={} rejects a channel request for {}", cell.bts, request.cause());
            cell.count(CellCounter.IMMEDIATE_ASSIGNMENT_REJ);
            answer = List.of(CcchMessages.reject(
                    RequestReference.of(burst), cell.timers().t3142Seconds(), onePhase));
        } else {
            cell.count(CellCounter.IMMEDIATE_ASSIGNMENT_UL);
            cell.count(
                    onePhase
                            ? CellCounter.IMMEDIATE_ASSIGNMENT_UL_ONE_PHASE
                            : CellCounter.IMMEDIATE_ASSIGNMENT_UL_TWO_PHASE);
        }
        answer.forEach(block -> cell.btsPort.sendAccessGrant(cell.bts, block, null));
    }

    private List<byte[]> singleBlock(AccessBurst burst, ChannelRequest request, long accessBlock, int wait) {
        Pdch pdch = quietestPdch();
        long block = pdch == null ? -1 : pacedBlock(pdch, cell.clock.now() + SINGLE_BLOCK_LEAD + wait);
        if (pdch == null || block < 0) {
            return List.of();
        }
        int advance = TimingTracker.ofDelay(burst.delayQuarterBits());
        reserve(block, new SingleBlock(cell, pdch, accessBlock, advance, wait > 0 ? cell.agch : null));
        RadioParameters radio = cell.radioParameters(pdch, TimingAdvance.of(advance));
        RequestReference reference = RequestReference.of(burst);
        return request.egprs()
                ? ImmediateAssignments.multiblock(reference, BlockClock.frameOf(block), radio)
                : ImmediateAssignments.singleBlock(reference, BlockClock.frameOf(block), radio);
    }

    /** Answers a control ack in access bursts that asks for a new TBF (TS 44.060 9.3.2.4.2). */
    void onRequest(Pdch pdch, Tlli tlli, AccessBurst burst) {
        long block = freeBlock(pdch, cell.clock.now() + PACCH_LEAD, SINGLE_BLOCK_SPACING);
        int advance = TimingTracker.ofDelay(burst.delayQuarterBits());
        byte[] message = new byte[RadioBlocks.CONTROL_OCTETS];
        RadioParameters radio = new RadioParameters(pdch.config(), true, TimingAdvance.of(advance), cell.power(0));
        if (block >= 0 && Assignments.singleBlock(message, MobileId.of(tlli), BlockClock.frameOf(block), radio)) {
            reserve(block, new SingleBlock(cell, pdch, blockOf(cell, burst), advance, null));
            cell.count(CellCounter.PKT_UL_ASSIGNMENT);
            cell.post(pdch, message);
        }
    }

    private void reserve(long block, SingleBlock single) {
        single.pdch().ledger().reserve(block, null, single, Purpose.SINGLE_BLOCK, 0);
        single.pdch().countSingleBlocks(1);
        cell.pressure.countActivePhones(1);
        cell.count(CellCounter.SBA_ALLOCATED);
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

    /** A phone waits for its single block at no cost, but after it only for T3168. */
    private long pacedBlock(Pdch pdch, long earliest) {
        boolean crowded = pdch.singleBlocks() >= CROWD || cell.pressure.isShort(Direction.UPLINK, cell.nowNanos());
        long block = crowded ? freeBlock(pdch, earliest, CROWD_SPACING) : -1;
        return block >= 0 ? block : freeBlock(pdch, earliest, SINGLE_BLOCK_SPACING);
    }

    private long freeBlock(Pdch pdch, long earliest, int spacing) {
        for (long block = earliest; block <= cell.clock.now() + Ledger.HORIZON_BLOCKS; block++) {
            boolean free = pdch.ledger().isFree(block);
            for (int near = 1; free && near < spacing; near++) {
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
