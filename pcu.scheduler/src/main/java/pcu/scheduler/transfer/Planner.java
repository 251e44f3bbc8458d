package pcu.scheduler.transfer;

import java.util.Comparator;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import pcu.api.Direction;
import pcu.api.MultislotClass;
import pcu.api.SlotSet;
import pcu.api.alloc.Allocation;
import pcu.api.alloc.AllocationRequest.Demand;
import pcu.api.command.CommandProvider;
import pcu.rlcmac.MobileId;
import pcu.scheduler.belief.Beliefs;
import pcu.scheduler.cell.Cell;
import pcu.scheduler.channel.Occupant;
import pcu.scheduler.channel.Pdch;
import pcu.scheduler.config.Timers;
import pcu.scheduler.count.EngineCounter;
import pcu.scheduler.downlink.DownlinkTbf;
import pcu.scheduler.phone.Phone;
import pcu.scheduler.placement.Placement;
import pcu.scheduler.tbf.Presence;
import pcu.scheduler.tbf.Tbf;
import pcu.scheduler.uplink.UplinkRequest;
import pcu.scheduler.uplink.UplinkTbf;

/** Starts the TBFs of a transfer, and moves them when demand, load or the PDCHs change. */
final class Planner {
    private static final long RETRY_NANOS = TimeUnit.MILLISECONDS.toNanos(500);
    private static final long REVIEW_NANOS = TimeUnit.SECONDS.toNanos(2);

    /** A request that cannot be served is rejected this long before the phone would give up. */
    private static final long LAST_CALL_NANOS = TimeUnit.MILLISECONDS.toNanos(400);

    private static final int SHORT_BLOCKS = 8;

    private final Cell cell;
    private final Presence presence;
    private final Tbfs tbfs;
    private final Occupant occupant;
    private final Renewal renewal;
    private @Nullable UplinkRequest request;
    private long requestedUntil;
    private boolean reviewDue;
    private boolean uplinkReassignmentDue;
    private long downlinkRetryAt;
    private long reviewedNanos;
    private long reviewedLoad;
    private Demand reviewedDemand = Demand.LIGHT;
    private @Nullable MultislotClass reviewedClass;

    Planner(Cell cell, Presence presence, Tbfs tbfs, Occupant occupant) {
        this.cell = cell;
        this.presence = presence;
        this.tbfs = tbfs;
        this.occupant = occupant;
        this.renewal = new Renewal(cell, presence, tbfs);
    }

    /** The phone asks for a new uplink TBF. A request that crosses its own assignment is no new one. */
    void request(UplinkRequest wanted) {
        UplinkTbf uplink = tbfs.uplink();
        Phone phone = presence.phone();
        if (phone.identity.tlli().isPresent() && phone.mayRequest() && (uplink == null || !uplink.isAssigning())) {
            request = wanted;
            requestedUntil = cell.nowNanos()
                    + TimeUnit.MILLISECONDS.toNanos(cell.options().t3168Millis());
            presence.demand.onUplinkRequest(wanted.octets());
            if (uplink != null) {
                uplink.disown();
            }
        }
    }

    void reassignUplink(UplinkRequest wanted) {
        presence.demand.onUplinkRequest(wanted.octets());
        uplinkReassignmentDue = true;
    }

    boolean hasRequest() {
        return request != null && cell.nowNanos() < requestedUntil;
    }

    void reviewSoon() {
        reviewDue = true;
    }

    /** Starts at most one assignment. Returns false if the phone is out of reach. */
    boolean advance() {
        Beliefs beliefs = presence.beliefs();
        Pdch control = presence.controlPdch();
        DownlinkTbf downlink = tbfs.downlink();
        UplinkTbf uplink = tbfs.uplink();
        if (!beliefs.agreeWith(presence.plan())) {
            return false;
        }
        if (!tbfs.isEmpty()
                && (!presence.isIntact()
                        || beliefs.hasLostPdch(Direction.DOWNLINK)
                        || beliefs.hasLostPdch(Direction.UPLINK))) {
            return evacuate();
        }
        if (control == null || renewal.advance()) {
            return true;
        }
        UplinkRequest wanted =
                cell.nowNanos() < requestedUntil && (uplink == null || uplink.isDisowned()) ? request : null;
        request = wanted;
        if (wanted != null && uplink == null && startUplink(wanted, control)) {
            return true;
        }
        if (downlink == null
                && cell.nowNanos() >= downlinkRetryAt
                && presence.phone().wantsDownlink()
                && tbfs.isEstablished()) {
            startDownlink(control);
        } else if (downlink != null && downlink.isBlank()) {
            assignBeforeData(downlink, control);
        } else if ((reviewDue || uplinkReassignmentDue)
                && !tbfs.isEmpty()
                && isSteady(downlink)
                && isSteady(uplink)
                && (downlink == null
                        || downlink.bearsMove()
                        || !presence.phone().followsMoves())) {
            review(control);
        }
        return true;
    }

    private static boolean isSteady(@Nullable Tbf tbf) {
        return tbf == null || tbf.isFlowing();
    }

    void tick() {
        Demand demand = demand();
        boolean outdated = cell.nowNanos() - reviewedNanos >= REVIEW_NANOS
                && (cell.pressure.changes() != reviewedLoad || allocatorHasSettings());
        MultislotClass multislotClass = presence.phone().radio.multislotClass(presence.isEgprs());
        reviewDue |= demand != Demand.LIGHT
                && (demand != reviewedDemand || outdated || !multislotClass.equals(reviewedClass));
    }

    /** They can change its answer while the load stays the same. */
    private boolean allocatorHasSettings() {
        return cell.shared.plugins.allocator.active() instanceof CommandProvider;
    }

    private Demand demand() {
        DownlinkTbf downlink = tbfs.downlink();
        presence.demand.sampleDownlink(
                downlink == null ? presence.phone().queue.octets() : downlink.waitingOctets(),
                downlink == null ? 0 : downlink.burstBlocks());
        return presence.demand.get();
    }

    private Placement placement(@Nullable Direction starting) {
        Placement.Stay stay = new Placement.Stay(occupant, presence.plan(), !tbfs.isInTwoPhaseAccess());
        return new Placement(cell, presence.phone(), starting, presence.isEgprs(), demand(), stay, false);
    }

    /** Asks for an allocation in which only the named directions may leave the slots that the phone may be on. */
    private @Nullable Allocation ask(Placement placement, boolean freeDownlink, boolean freeUplink) {
        return placement.ask(fixed(Direction.DOWNLINK, freeDownlink), fixed(Direction.UPLINK, freeUplink));
    }

    private SlotSet fixed(Direction direction, boolean free) {
        SlotSet binding = presence.beliefs().binding(direction);
        if (free || binding.isEmpty()) {
            return SlotSet.NONE;
        }
        return presence.isIntact() ? binding.union(presence.plan().slots(direction)) : binding;
    }

    /** A TBF in doubt is never moved: no window would be legal on both of its allocations. */
    private boolean canMove(Direction direction) {
        Tbf tbf = tbfs.get(direction);
        return tbf != null && tbf.isFlowing() && !presence.beliefs().isInDoubt(direction);
    }

    private boolean mayMove(Direction direction) {
        DownlinkTbf downlink = direction == Direction.DOWNLINK ? tbfs.downlink() : null;
        return canMove(direction) && presence.phone().followsMoves() && (downlink == null || downlink.bearsMove());
    }

    /** Leaves the running TBF alone if that works; a review moves it later if that pays. */
    private @Nullable Allocation place(Placement placement, Direction other) {
        Tbf running = tbfs.get(other);
        Allocation allocation = ask(placement, false, false);
        if (mayMove(other) && allocation == null) {
            allocation = ask(placement, other == Direction.DOWNLINK, other == Direction.UPLINK);
        } else if (!mayMove(other) && running != null && allocation != null && !running.isCoveredBy(allocation)) {
            allocation = placement.keptPlan();
        }
        reviewedClass = null;
        return allocation;
    }

    private boolean mustMove(Direction direction, Allocation target) {
        return mayMove(direction)
                && !Objects.requireNonNull(tbfs.get(direction)).isCoveredBy(target);
    }

    private boolean startUplink(UplinkRequest wanted, Pdch control) {
        Placement placement = placement(Direction.UPLINK);
        Allocation target = place(placement, Direction.DOWNLINK);
        if (target == null && requestedUntil - cell.nowNanos() > LAST_CALL_NANOS && hasShortUplink(control)) {
            // A reject would cost the phone T3172. One that leaves with T3192 asks again on RACH.
            cell.pressure.noteShortage(Direction.UPLINK, cell.nowNanos());
            request = tbfs.lingers() && !presence.beliefs().isReachable() ? null : request;
            return false;
        }
        request = null;
        if (target == null) {
            placement.refuse();
            Phone phone = presence.phone();
            Timers timers = cell.settings.timers;
            phone.ignoreRequestsFor(timers.rejectHold.nanos());
            phone.story.onRejected();
            cell.reject(control, MobileId.of(phone.identity.current()));
            return false;
        }
        tbfs.addUplink(placement.accept(target), presence.isEgprs(), wanted);
        tbfs.assign(target, control, mustMove(Direction.DOWNLINK, target), true);
        return true;
    }

    /** Whether a USF on this PDCH is likely to come free soon. */
    private static boolean hasShortUplink(Pdch pdch) {
        return pdch.occupants().stream()
                .map(other -> other.flow(Direction.UPLINK))
                .anyMatch(flow -> flow != null && flow.burstBlocks() < SHORT_BLOCKS);
    }

    private void startDownlink(Pdch control) {
        Placement placement = placement(Direction.DOWNLINK);
        Allocation target = place(placement, Direction.UPLINK);
        if (target == null) {
            placement.refuse();
            downlinkRetryAt = cell.nowNanos() + RETRY_NANOS;
            return;
        }
        tbfs.addDownlink(placement.accept(target), presence.isEgprs());
        tbfs.assign(target, control, true, mustMove(Direction.UPLINK, target));
    }

    /**
     * A phone that cannot be moved later gets all its slots before the first block. Without retransmissions, data must
     * also wait until the phone has shown up.
     */
    private void assignBeforeData(DownlinkTbf downlink, Pdch control) {
        Beliefs beliefs = presence.beliefs();
        boolean widens = !presence.phone().followsMoves()
                && demand() != Demand.LIGHT
                && presence.plan().downlink().size() > 1;
        if ((widens || downlink.isUnacknowledged())
                && beliefs.binding(Direction.UPLINK).isEmpty()
                && beliefs.downlinkBarredNanos() == 0
                // It would have to keep the window of a wider TBF that the phone may have instead (9.1.9.2).
                && beliefs.binding(Direction.DOWNLINK).size()
                        <= presence.plan().downlink().size()
                && placement(null).keptPlan() != null) {
            tbfs.assign(presence.plan(), control, true, false);
        }
    }

    private void review(Pdch control) {
        boolean follows = presence.phone().followsMoves();
        Placement placement = placement(null);
        Allocation target = ask(placement, canMove(Direction.DOWNLINK), mayMove(Direction.UPLINK));
        reviewedNanos = cell.nowNanos();
        reviewedLoad = cell.pressure.changes();
        reviewedDemand = placement.demand();
        reviewedClass = placement.multislotClass();
        reviewDue = false;
        DownlinkTbf downlink = tbfs.downlink();
        if (!follows && downlink != null && target != null && !target.downlink().equals(downlink.timeslots())) {
            boolean wider = target.downlink().size() > downlink.slots() && presence.demand.isDownloading();
            if (wider || placement.keptPlan() == null) {
                downlink.endAtFrameBoundary();
            }
            target = null;
        }
        if (target == null && uplinkReassignmentDue) {
            target = placement.keptPlan();
        }
        if (target != null) {
            move(target, control);
        }
        uplinkReassignmentDue = false;
    }

    private void move(Allocation target, Pdch heard) {
        boolean down = differs(Direction.DOWNLINK, target);
        boolean up = differs(Direction.UPLINK, target) || (uplinkReassignmentDue && canMove(Direction.UPLINK));
        if (!target.equals(presence.plan())) {
            cell.pressure.changed();
        }
        if (!(down || isCovered(tbfs.downlink(), target)) || !(up || isCovered(tbfs.uplink(), target))) {
            return;
        }
        if (down || up) {
            cell.count(EngineCounter.REASSIGNMENTS);
            tbfs.assign(target, heard, down, up);
        } else {
            presence.settleOn(target);
        }
    }

    private static boolean isCovered(@Nullable Tbf tbf, Allocation target) {
        return tbf == null || tbf.isCoveredBy(target);
    }

    private boolean differs(Direction direction, Allocation target) {
        Tbf tbf = tbfs.get(direction);
        return tbf != null
                && mayMove(direction)
                && (presence.beliefs().hasLostPdch(direction)
                        || !tbf.timeslots().equals(target.slots(direction))
                        || !tbf.isCoveredBy(target));
    }

    /** Moves the phone off PDCHs that are gone, through one that it still hears. Returns false if there is no way. */
    private boolean evacuate() {
        Beliefs beliefs = presence.beliefs();
        DownlinkTbf downlink = tbfs.downlink();
        UplinkTbf uplink = tbfs.uplink();
        boolean stranded = beliefs.hasLostPdch(Direction.DOWNLINK) && !mayMove(Direction.DOWNLINK);
        if (uplink != null && beliefs.hasLostPdch(Direction.UPLINK) && !mayMove(Direction.UPLINK)) {
            if (uplink.state() != UplinkTbf.State.FINISHED) {
                return false;
            }
            uplink.abort();
            tbfs.reap();
        }
        Tbf first = downlink != null ? downlink : tbfs.uplink();
        if (first == null || stranded) {
            return first == null;
        }
        if (first.isOnCcch() && !beliefs.isInDoubt(first.direction)) {
            // It has one slot, and gets its others from the allocator once it has answered.
            presence.settleOn(Allocation.singleSlot(presence.plan().trx(), presence.sharedSlot()));
            return true;
        }
        Pdch heard = heardPdch(first);
        Allocation target =
                heard == null ? null : ask(placement(null), mayMove(Direction.DOWNLINK), mayMove(Direction.UPLINK));
        if (heard != null && target != null) {
            move(target, heard);
        }
        return tbfs.assignment() != null || presence.plan().equals(target);
    }

    /** The control PDCH, or if that is gone another that the phone listens to. */
    private @Nullable Pdch heardPdch(Tbf first) {
        Tbf second = Objects.requireNonNullElse(tbfs.uplink(), first);
        return cell.pdchs().stream()
                .filter(pdch -> first.uses(pdch) || second.uses(pdch))
                .min(Comparator.comparing(pdch -> !presence.isControl(pdch)))
                .orElse(null);
    }
}
