package pcu.scheduler.tbf;

import java.util.Arrays;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import pcu.api.CodingScheme;
import pcu.api.Direction;
import pcu.api.Imsi;
import pcu.api.SlotSet;
import pcu.api.Subscriber;
import pcu.api.Tfi;
import pcu.api.Tlli;
import pcu.api.alloc.Allocation;
import pcu.rlcmac.Windows;
import pcu.rlcmac.downlink.ControlMessages;
import pcu.scheduler.belief.Beliefs;
import pcu.scheduler.belief.Holding;
import pcu.scheduler.cell.Cell;
import pcu.scheduler.channel.Flow;
import pcu.scheduler.channel.Need;
import pcu.scheduler.channel.Pdch;
import pcu.scheduler.channel.Transmission;
import pcu.scheduler.count.CellCounter;
import pcu.scheduler.link.RadioLink;

/** What TBFs of both directions have: a TFI, a mode and an end, and the policy's view of them. */
public abstract class Tbf implements Flow {
    public final Direction direction;
    public final Tfi tfi;
    public final int index;

    protected final Cell cell;
    protected final Presence presence;

    private final boolean egprs;
    private final long startedNanos;
    private final long octetsBefore;
    private final long[] servedAt = new long[8];
    private final long[] blocksByScheme = new long[CodingScheme.ALL.size()];
    private long waitingSince;
    private int blocksWaited;
    private int burstBlocks;
    private boolean beganOnCcch;

    protected Tbf(Cell cell, Presence presence, Direction direction, Tfi tfi, boolean egprs) {
        this.cell = cell;
        this.presence = presence;
        this.direction = direction;
        this.tfi = tfi;
        this.egprs = egprs;
        this.index = cell.shared.nextIndex();
        this.startedNanos = cell.nowNanos();
        this.octetsBefore = presence.phone().octets(direction);
        startWaiting();
        cell.pressure.changed();
        cell.count(direction == Direction.DOWNLINK ? CellCounter.TBF_DL_ALLOC : CellCounter.TBF_UL_ALLOC);
    }

    /** One of the states of its direction. */
    public abstract Enum<?> state();

    /** Whether it was assigned on CCCH and is not established yet. */
    public abstract boolean isOnCcch();

    /** Whether its first assignment on PACCH has not been acknowledged. */
    public abstract boolean isAssigning();

    /** Whether it is established and not ending. */
    public abstract boolean isFlowing();

    /** The phone has acknowledged an assignment. */
    public abstract void onAssigned();

    /** Its claim on a block. */
    protected abstract Need wants(Transmission transmission);

    /** Reserves its slots of an allocation, for an assignment on PACCH. */
    public Holding plan(Allocation target) {
        return beliefs().plan(direction, target, target.slots(direction), tfi, egprs, false);
    }

    /** Reserves the one slot that an Immediate Assignment can give. */
    protected final Holding planOnCcch() {
        beganOnCcch = true;
        return beliefs().plan(direction, presence.plan(), SlotSet.of(presence.sharedSlot()), tfi, egprs, true);
    }

    protected final Beliefs beliefs() {
        return presence.beliefs();
    }

    /** Tells a phone that has the TBF to drop it, so that it does not wait out its timers (8.1.1.4, 8.1.2.8). */
    public final void release() {
        boolean up = direction == Direction.UPLINK;
        if (beliefs().hasTbf(direction)) {
            presence.post((block, name) -> ControlMessages.tbfRelease(block, name, up, !up, true));
        }
    }

    protected final void countEnd(boolean aborted) {
        boolean down = direction == Direction.DOWNLINK;
        presence.phone().story.onTbfEnded(direction, ageMillis(), deliveredOctets(), link().initial(), aborted);
        if (tlli().isEmpty()) {
            cell.hearing.onGrantEnded(false, cell.nowNanos());
        }
        cell.pressure.changed();
        cell.count(down ? CellCounter.TBF_DL_FREED : CellCounter.TBF_UL_FREED);
        cell.counters.add(down ? CellCounter.TBF_DL_ABORTED : CellCounter.TBF_UL_ABORTED, aborted ? 1 : 0);
    }

    /** Whether it can stay as it is under an allocation. */
    public final boolean isCoveredBy(Allocation allocation) {
        Holding holding = beliefs().newest(direction);
        boolean sameKind = direction == Direction.DOWNLINK
                || holding == null
                || holding.slots.size() == 1
                || holding.isExtendedDynamic() == allocation.extendedDynamic();
        return sameKind
                && allocation.slots(direction).containsAll(timeslots())
                && usable().contains(Beliefs.sharedSlot(allocation));
    }

    /** Whether its TFI means this TBF on that PDCH. */
    public final boolean isOn(Pdch pdch) {
        return beliefs().find(direction, pdch) != null;
    }

    /** The timeslots that the phone is known to have, or until then those that it has been sent. */
    public final SlotSet timeslots() {
        Holding shown = beliefs().shown(direction);
        return shown == null ? usable() : shown.slots;
    }

    public final SlotSet usable() {
        return beliefs().usable(direction);
    }

    public final RadioLink link() {
        return presence.phone().radio.link(direction, egprs);
    }

    /** The window that the phone was last given. */
    public final int windowSize() {
        Holding holding = beliefs().newest(direction);
        return holding == null ? Windows.GPRS_SIZE : holding.window;
    }

    /** Whether an Immediate Assignment started it. */
    public final boolean beganOnCcch() {
        return beganOnCcch;
    }

    public final long ageMillis() {
        return TimeUnit.NANOSECONDS.toMillis(cell.nowNanos() - startedNanos);
    }

    /** The octets of the frames that it has delivered. */
    public final long deliveredOctets() {
        return Math.max(0, presence.phone().octets(direction) - octetsBefore);
    }

    /** Data blocks that it has carried in a scheme. */
    public final long blocks(CodingScheme scheme) {
        return blocksByScheme[scheme.ordinal()];
    }

    public void resetCounters() {
        Arrays.fill(blocksByScheme, 0);
    }

    protected final void countBlock(CodingScheme scheme) {
        blocksByScheme[scheme.ordinal()]++;
    }

    /** It had nothing to send until now. */
    protected final void startWaiting() {
        waitingSince = cell.clock.now();
        burstBlocks = 0;
    }

    public final void markServed(int timeslot, long block, boolean withData) {
        servedAt[timeslot] = block;
        burstBlocks += withData ? 1 : 0;
    }

    public final int blocksWaited(int timeslot, long block) {
        return (int) Math.max(1, Math.min(1 << 20, block - Math.max(servedAt[timeslot], waitingSince)));
    }

    @Override
    public final Need need(Transmission transmission) {
        Need need = wants(transmission);
        blocksWaited = blocksWaited(transmission.pdch().timeslot(), transmission.block());
        return need;
    }

    @Override
    public final int blocksWaited() {
        return blocksWaited;
    }

    @Override
    public final boolean isEgprs() {
        return egprs;
    }

    @Override
    public final boolean uses(Pdch pdch) {
        return beliefs().isUsable(direction, pdch);
    }

    @Override
    public final Optional<Tlli> tlli() {
        return presence.phone().identity.tlli();
    }

    @Override
    public final Optional<Imsi> imsi() {
        return presence.phone().identity.imsi();
    }

    @Override
    public final int burstBlocks() {
        return burstBlocks;
    }

    @Override
    public final int slots() {
        return Math.max(1, usable().size());
    }

    @Override
    public final int radioPriority() {
        return presence.radioPriority();
    }

    @Override
    public final int precedence() {
        return presence.phone().precedence();
    }

    @Override
    public final Subscriber subscriber() {
        return presence.phone().facts;
    }

    @Override
    public final String toString() {
        return presence + (direction == Direction.DOWNLINK ? " dl" : " ul") + "-tfi=" + tfi;
    }
}
