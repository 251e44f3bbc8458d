package pcu.scheduler.belief;

import java.util.List;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import pcu.api.Direction;
import pcu.api.SlotSet;
import pcu.api.Tfi;
import pcu.api.alloc.Allocation;
import pcu.rlcmac.GlobalTfi;
import pcu.rlcmac.TimingAdvance;
import pcu.rlcmac.Windows;
import pcu.scheduler.belief.Holding.Standing;
import pcu.scheduler.cell.Cell;
import pcu.scheduler.channel.Identifiers;
import pcu.scheduler.channel.Pdch;
import pcu.scheduler.link.TimingTracker;

/**
 * Answers "what may this phone believe?" with the set of assignments that it may be acting on. Sending one adds to the
 * set, evidence from the phone prunes it, and time expires it. Clause numbers are those of TS 44.060.
 */
public final class Beliefs {
    /** How long a block that has been built can take to reach the phone and restart its timers. */
    public static final long IN_FLIGHT_NANOS = TimeUnit.MILLISECONDS.toNanos(500);

    private final Cell cell;
    private final Holdings set;
    private final List<Holding> holdings;
    private final TimingIndexHolder indexes;

    /** By direction: the last assignment of the running TBF that the phone has shown. Without one it may have no TBF. */
    private final @Nullable Holding[] shown = new Holding[2];

    private boolean uplinkMayHaveEnded;

    /** After a final downlink ack: its holding, and until when the phone surely listens to it. */
    private @Nullable Holding lingering;

    private long lingersUntil;

    public Beliefs(Cell cell, TimingTracker timing) {
        this.cell = cell;

        this.indexes = new TimingIndexHolder(cell, timing, this::isReachable);
        this.set = new Holdings(cell, indexes);
        this.holdings = set.all();
    }

    /** The slot that both directions have, on which the phone answers polls. */
    public static int sharedSlot(Allocation allocation) {
        return allocation.downlink().intersection(allocation.uplink()).first();
    }

    // What the network sends.

    /** Reserves a TBF's slots for an assignment. Unless the TBF is shown and not in doubt, they must include its {@link #binding} ones. */
    public Holding plan(Direction direction, Allocation plan, SlotSet slots, Tfi tfi, boolean egprs, boolean onCcch) {
        int window = egprs ? cell.settings.radio.windowSize(slots.size()) : Windows.GPRS_SIZE;
        for (Holding other : holdings) {
            // A window never shrinks (9.1.9.2), but only a phone without a TBF hears the CCCH.
            window = egprs && !onCcch && binds(other, direction) && !other.is(Standing.RESTARTED)
                    ? Math.max(window, other.window)
                    : window;
        }
        Holding holding = new Holding(direction, plan, slots, tfi, egprs, window);
        for (int timeslot = slots.first(); timeslot < 8; timeslot = slots.after(timeslot)) {
            Pdch pdch = cell.pdch(plan.trx(), timeslot);
            holding.reserve(pdch, find(direction, pdch));
        }
        holdings.add(holding);
        return holding;
    }

    public void sentOnPacch(Holding holding) {
        holding.sent(cell.nowNanos() + IN_FLIGHT_NANOS / 2, false);
        set.changed();
    }

    public void sentOnCcch(Holding holding, long longestWaitNanos) {
        holding.sent(cell.nowNanos() + longestWaitNanos, true);
        set.changed();
    }

    /** The BTS has put one of the phone's downlink assignments on the air. */
    public void onCcchSent() {
        int i = 0;
        while (i < holdings.size() && !holdings.get(i).leftBts(cell.nowNanos())) {
            i++;
        }
    }

    /** The assignment under way is given up. What it has sent stays in the set. */
    public void withdrawUnsent() {
        set.remove(holding -> holding.is(Standing.PLANNED));
    }

    /** The phone has been sent its final uplink ack. */
    public void sentFinalAck() {
        uplinkMayHaveEnded = true;
    }

    /** The network gives the TBF up, and the phone's own timers end it within this time. */
    public void drop(Direction direction, long holdNanos) {
        // The phone may have moved for the sake of a TBF that it never showed.
        lingering = shown(direction) != null || newest(direction) == null ? lingering : null;
        end(direction, hasTbf(direction) ? Standing.FAILED : Standing.DROPPED, holdNanos);
    }

    // What the phone shows.

    /** The phone has acknowledged this assignment, so it is on no earlier one. */
    public void confirm(Holding holding) {
        shown[holding.direction.ordinal()] = holding;
        if (lingering != null
                && (holding.direction == Direction.DOWNLINK || !answersAlike(holding.plan, lingering.plan))) {
            lingering = null;
        }
        set.prune(other -> other != holding && other.direction == holding.direction, Holding::isFromCcch);
    }

    /** The phone has used a TBF that was sent on CCCH, though maybe through a copy on PACCH. */
    public void onUsed(Direction direction) {
        shown[direction.ordinal()] = newest(direction);
        if (set.live(direction) == 1) {
            Objects.requireNonNull(newest(direction)).arrived();
            // It was idle when it heard that.
            List<Holding> earlier = List.copyOf(holdings.subList(0, holdings.indexOf(newest(direction))));
            set.prune(other -> !other.isRunning() && earlier.contains(other), other -> true);
        }
    }

    /** The phone has acknowledged the end of the TBF, whose TFI stays out of use for the given time. */
    public void onFinished(Direction direction, long holdNanos, long listensNanos) {
        if (direction == Direction.DOWNLINK) {
            lingering = shown(direction);
            lingersUntil = cell.nowNanos() + listensNanos;
        }
        end(direction, Standing.FINISHED, holdNanos);
    }

    /** The phone has taken a move for a new downlink TBF, and can be reached by its TFI for a while. */
    public void onRestarted(long holdNanos) {
        lingering = shown(Direction.DOWNLINK);
        lingersUntil = cell.nowNanos() + holdNanos / 2;
        end(Direction.DOWNLINK, Standing.RESTARTED, holdNanos);
    }

    /** The phone has no TBF in this direction, whatever became of those that the network gave up. */
    public void onLacks(Direction direction) {
        set.prune(holding -> holding.direction == direction && !holding.isRunning(), holding -> true);
    }

    /** The phone was in packet idle mode. */
    public void onIdle() {
        lingering = null;
        onLacks(Direction.DOWNLINK);
        onLacks(Direction.UPLINK);
    }

    /** The stranger of a one-phase access has turned out to be this phone. */
    public void takeOver(Beliefs stranger) {
        holdings.addAll(stranger.holdings);
        stranger.holdings.clear();
        indexes.takeOver(stranger.indexes);
        set.changed();
    }

    // What follows.

    /** Whether the phone is known to have the TBF, so that its silence counts. */
    public boolean hasTbf(Direction direction) {
        return shown(direction) != null && !(direction == Direction.UPLINK && uplinkMayHaveEnded);
    }

    public @Nullable Holding shown(Direction direction) {
        return shown[direction.ordinal()];
    }

    /** Whether the phone may be on more than one assignment of the TBF. */
    public boolean isInDoubt(Direction direction) {
        return set.live(direction) > 1;
    }

    /** The last assignment that was sent for the running TBF. */
    public @Nullable Holding newest(Direction direction) {
        return set.newest(direction);
    }

    /** The slots that the TBF has whichever assignment the phone is on. */
    public SlotSet usable(Direction direction) {
        return set.common(direction);
    }

    public boolean isUsable(Direction direction, Pdch pdch) {
        Holding holding = newest(direction);
        return holding != null && usable(direction).contains(pdch.timeslot()) && holding.isOn(pdch);
    }

    /** All slots that the phone may be working on in this direction, which count against its class. */
    public SlotSet binding(Direction direction) {
        SlotSet slots = SlotSet.NONE;
        for (Holding holding : holdings) {
            slots = binds(holding, direction) ? slots.union(holding.slots) : slots;
        }
        return slots;
    }

    /** Whether any TBF that the phone may have is in EGPRS mode, or the given choice if it has none. */
    public boolean isEgprs(boolean ifFree) {
        for (int i = holdings.size() - 1; i >= 0; i--) {
            if (holdings.get(i).binds()) {
                return holdings.get(i).egprs;
            }
        }
        return ifFree;
    }

    /** A window that a sender cannot overrun, whichever assignment the phone is on. */
    public int smallestWindow(Direction direction) {
        int window = Windows.EGPRS_MAX_SIZE;
        for (Holding holding : holdings) {
            window = holding.isLive(direction) ? Math.min(window, holding.window) : window;
        }
        return window;
    }

    /** Whether the phone can be polled as this plan says, whichever assignments it is on. */
    public boolean agreeWith(Allocation plan) {
        for (int i = 0; i < holdings.size(); i++) {
            Holding holding = holdings.get(i);
            // Under extended dynamic allocation a USF means other slots, and the answer does not tell which.
            if (holding.is(Standing.LIVE)
                    && hasTbf(holding.direction)
                    && isInDoubt(holding.direction)
                    && (holding.isExtendedDynamic()
                            || (holding == newest(holding.direction) && !answersAlike(holding.plan, plan)))) {
                return false;
            }
        }
        return true;
    }

    /** An assignment of the running TBF that has this PDCH. */
    public @Nullable Holding find(Direction direction, Pdch pdch) {
        for (int i = 0; i < holdings.size(); i++) {
            Holding holding = holdings.get(i);
            if (holding.isRunning() && holding.direction == direction && holding.isOn(pdch)) {
                return holding;
            }
        }
        return null;
    }

    /** Whether a PDCH of the running TBF has gone. */
    public boolean hasLostPdch(Direction direction) {
        boolean lost = false;
        for (int i = 0; i < holdings.size(); i++) {
            lost |= holdings.get(i).isLive(direction) && holdings.get(i).hasLostPdch();
        }
        return lost;
    }

    /** The fewest free identifiers of a kind on any PDCH of the running TBF. */
    public int fewestFree(Direction direction, Function<Pdch, Identifiers> kind) {
        Holding holding = newest(direction);
        int fewest = Integer.MAX_VALUE;
        for (int i = 0; holding != null && i < holding.pdchs().size(); i++) {
            fewest = Math.min(
                    fewest, Integer.bitCount(kind.apply(holding.pdchs().get(i)).free()));
        }
        return fewest;
    }

    /** Whether the phone surely has a TFI by which it can be named. */
    public boolean isReachable() {
        return hasTbf(Direction.DOWNLINK) || hasTbf(Direction.UPLINK) || lingers();
    }

    /** Such a TFI for a message on this PDCH. Where the phone's TBF is not, its TFI may be another phone's. */
    public @Nullable GlobalTfi nameOn(Pdch pdch) {
        for (Direction direction : List.of(Direction.DOWNLINK, Direction.UPLINK)) {
            Holding holding = hasTbf(direction) ? find(direction, pdch) : null;
            if (holding != null) {
                return new GlobalTfi(direction, holding.tfi);
            }
        }
        return lingering != null && lingers() && lingering.isOn(pdch)
                ? new GlobalTfi(Direction.DOWNLINK, lingering.tfi)
                : null;
    }

    /** Whether the phone has a downlink TBF that the next assignment is to replace. */
    public boolean hasRestarted() {
        return holdings.stream().anyMatch(holding -> holding.is(Standing.RESTARTED));
    }

    /** Whether an ack with this TFI repeats the phone's final one. */
    public boolean hasFinished(Tfi tfi, Pdch pdch) {
        return holdings.stream()
                .anyMatch(holding -> holding.is(Standing.FINISHED) && holding.tfi.equals(tfi) && holding.isOn(pdch));
    }

    /** For how long the phone may keep a failed downlink TBF, and would read a new one as its continuation. */
    public long downlinkBarredNanos() {
        long until = 0;
        for (int i = 0; i < holdings.size(); i++) {
            Holding holding = holdings.get(i);
            boolean bars = holding.is(Standing.FAILED) && holding.direction == Direction.DOWNLINK;
            until = bars ? Math.max(until, holding.expiresNanos()) : until;
        }
        return Math.max(0, until - cell.nowNanos());
    }

    /** The timing advance for an assignment, with an index on this PDCH if one is free. */
    public TimingAdvance timingOn(Pdch pdch) {
        return indexes.assignOn(pdch);
    }

    public TimingAdvance timing() {
        return indexes.current();
    }

    /** The live list, oldest first. */
    List<Holding> holdings() {
        return holdings;
    }

    private void end(Direction direction, Standing standing, long holdNanos) {
        shown[direction.ordinal()] = null;
        uplinkMayHaveEnded &= direction != Direction.UPLINK;
        set.end(direction, standing, holdNanos);
    }

    private boolean lingers() {
        return lingering != null && cell.nowNanos() < lingersUntil;
    }

    private static boolean answersAlike(Allocation one, Allocation other) {
        return one.trx() == other.trx() && sharedSlot(one) == sharedSlot(other);
    }

    private static boolean binds(Holding holding, Direction direction) {
        return holding.direction == direction && holding.binds();
    }

    @Override
    public String toString() {
        return holdings.toString();
    }
}
