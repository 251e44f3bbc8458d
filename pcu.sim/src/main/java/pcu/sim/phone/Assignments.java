package pcu.sim.phone;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import pcu.api.SlotSet;
import pcu.api.Tfi;
import pcu.sim.air.Count;
import pcu.sim.air.Rule;
import pcu.sim.air.Tuning;
import pcu.sim.codec.Assignment;
import pcu.sim.codec.Blocks;
import pcu.sim.codec.TimingOrder;

/** Assignments, from their arrival to the block in which they take effect. */
final class Assignments {
    /** The longest that a phone may take (TS 45.010 6.11.1). */
    private static final int REACTION_BLOCKS = 3;

    /** The same, from the block that carries its ack. */
    private static final int BLOCKS_AFTER_ACK = 2;

    /** {@code changed} is the uplink TBF that ran when the message came, and {@code moved} the downlink TBF that it moves. */
    private record Pending(
            Assignment assignment,
            int block,
            boolean newUplink,
            @Nullable UplinkTbf changed,
            @Nullable DownlinkTbf moved) {}

    private final Station station;
    private final Resources resources;
    private final Polls polls;
    private final AssignmentRules rules;
    private final Deque<Pending> pending = new ArrayDeque<>();

    Assignments(Station station, Resources resources, Polls polls) {
        this.station = station;
        this.resources = resources;
        this.polls = polls;
        rules = new AssignmentRules(station);
    }

    boolean isEmpty() {
        return pending.isEmpty();
    }

    /** TS 44.018 3.5.2.1.3, 3.5.3.1.2. */
    void onImmediate(Assignment assignment) {
        int start = assignment.startBlock();
        boolean inTime = start >= 0 && Blocks.between(station.block(), start) > 1;
        SlotSet slots = SlotSet.NONE;
        if (assignment.downlink() != null) {
            slots = assignment.downlink().slots();
        } else if (assignment.uplink() != null) {
            slots = assignment.uplink().allocation().slots();
        }
        if (assignment.polled() && inTime) {
            polls.addAt(
                    start,
                    slots.first(),
                    station.timing.isKnown() || assignment.timing().value() >= 0
                            ? Polls.Answer.CONTROL_ACK
                            : Polls.Answer.ACCESS_BURSTS);
        }
        station.timing.obey(new TimingOrder(assignment.timing().value(), -1, -1));
        station.power.obey(assignment.power());
        if (assignment.grant() == null) {
            pending.add(new Pending(assignment, effective(assignment, station.block()), true, null, null));
        } else if (inTime) {
            takeGrant(assignment.grant(), start);
        }
    }

    /** Returns false if it asks for more than the phone can do, and the phone has reacted to that. */
    boolean admit(Assignment assignment) {
        if (!rules.isWrongGuess(resources.slots().after(assignment))) {
            return true;
        }
        station.counts.add(Count.ASSIGNMENTS_REFUSED);
        // Only a downlink TBF that is to join an uplink TBF fails alone (TS 44.060 8.1.1.1.3.1).
        if (assignment.uplink() != null || resources.uplink == null || resources.runningDownlink() != null) {
            resources.giveUp();
        }
        if (assignment.uplink() != null && resources.awaitsUplink()) {
            station.onAccessEnded(false);
        }
        return false;
    }

    /** {@code pollBlock} is -1 without a poll. */
    void onPacch(Assignment assignment, int heardBlock, int pollBlock) {
        if (restartsDownlink(assignment) && !changesFrequency(assignment)) {
            pending.addFirst(new Pending(assignment, Blocks.plus(heardBlock, 1), false, null, null));
            return;
        }
        boolean omits = station.has(Habit.OMITS_POLLS_WHILE_REACTING);
        int block = effective(assignment, heardBlock);
        if (pollBlock >= 0 && (omits || station.has(Habit.TAKES_FULL_REACTION_TIME))) {
            block = later(block, Blocks.plus(pollBlock, BLOCKS_AFTER_ACK));
        } else if (pollBlock >= 0 && changesFrequency(assignment)) {
            // The ack goes out on the old frequency.
            block = later(block, Blocks.plus(pollBlock, 1));
        }
        if (omits && assignment.grant() == null) {
            polls.omitAround(block);
        }
        boolean newUplink = assignment.uplink() != null && resources.awaitsUplink();
        if (newUplink) {
            resources.granted();
        }
        if (assignment.grant() != null && resources.hasRequested() && !changesFrequency(assignment)) {
            takeGrant(assignment.grant(), assignment.startBlock());
        }
        boolean moves = assignment.downlink() != null && !assignment.downlink().fresh();
        DownlinkTbf last = resources.downlink;
        if (moves && last != null && last.isFinished() && last.hasExpired()) {
            // T3192 has ended that TBF (TS 44.060 9.3.2.6), though another pending assignment kept the phone on its
            // slots.
            resources.endDownlink();
        }
        pending.add(new Pending(
                assignment, block, newUplink, resources.uplink, moves ? resources.runningDownlink() : null));
    }

    /** Returns true if any was due. */
    boolean installDue() {
        int before = pending.size();
        while (!pending.isEmpty() && Blocks.between(pending.element().block, station.block()) >= 0) {
            install(pending.remove());
        }
        return pending.size() < before;
    }

    private void takeGrant(Assignment.Grant grant, int start) {
        rules.checkMode(grant.egprs());
        polls.addAt(start, grant.timeslot(), Polls.Answer.RESOURCE_REQUEST);
        for (int i = 1; i < grant.blocks(); i++) {
            polls.addAt(Blocks.plus(start, i), grant.timeslot(), Polls.Answer.DUMMY);
        }
    }

    private static int effective(Assignment assignment, int heardBlock) {
        int ready = Blocks.plus(heardBlock, REACTION_BLOCKS);
        return assignment.startBlock() < 0 ? ready : later(ready, assignment.startBlock());
    }

    private static int later(int block, int other) {
        return Blocks.between(block, other) > 0 ? other : block;
    }

    private boolean restartsDownlink(Assignment assignment) {
        return assignment.kind() == Assignment.Kind.PACKET_DOWNLINK && station.has(Habit.RESTARTS_DOWNLINK);
    }

    private boolean changesFrequency(Assignment assignment) {
        return assignment.frequency() != null
                && !assignment.frequency().equals(resources.frequency)
                && !station.has(Habit.STAYS_ON_ITS_CARRIER);
    }

    private void install(Pending due) {
        Assignment assignment = due.assignment;
        boolean moves = changesFrequency(assignment);
        // A Packet TBF Release acts at once, and so also on a move that came just before it (TS 44.060 8.1.2.8).
        boolean released = due.moved != null && resources.downlink == null;
        boolean down = assignment.downlink() != null
                && !released
                && installDownlink(assignment.downlink(), restartsDownlink(assignment));
        boolean up = assignment.uplink() != null && installUplink(assignment.uplink(), due);
        if (!down && !up) {
            return;
        }
        if (moves) {
            if ((!down && resources.runningDownlink() != null) || (!up && resources.uplink != null)) {
                station.violate(Rule.REAL_CHANNEL, "its TBFs are on two frequencies");
            }
            resources.frequency = Objects.requireNonNull(assignment.frequency());
            polls.clear();
        }
        if (!down
                && resources.downlink != null
                && resources.downlink.isFinished()
                && (moves || !rules.fit(Slots.of(resources.downlink, resources.uplink)))) {
            resources.endDownlink();
        }
        if (!rules.checkTogether(resources.runningDownlink(), resources.uplink)) {
            resources.giveUp();
        }
        station.power.obey(assignment.power());
        station.timing.obey(assignment.timing());
        resources.markChanged();
    }

    /** TS 44.060 8.1.2.4, 9.3.2.6. */
    private boolean installDownlink(Assignment.Downlink order, boolean restarts) {
        DownlinkTbf tbf = resources.downlink;
        Tfi tfi = order.tfi() == null && tbf != null ? tbf.holding().tfi() : order.tfi();
        if (tfi == null || !rules.checkSlots(order.slots())) {
            return false;
        }
        boolean replaces = tbf != null
                && order.fresh()
                && (tbf.isComplete() || !tfi.equals(tbf.holding().tfi()));
        // The network is judged by the window that a phone which goes on would have (TS 44.060 9.1.9.2).
        int window = tbf == null || replaces ? 0 : tbf.windowSize();
        if (tbf == null || replaces || restarts) {
            boolean outOfStep = tbf != null && !replaces && tbf.hasBegun();
            station.counts.add(Count.DOWNLINK_RESTARTS, outOfStep ? 1 : 0);
            if (restarts) {
                polls.dropDownlinkAcks();
            }
            resources.endDownlink();
            rules.checkMode(order.egprs());
            rules.checkRlcMode(order.unacknowledged());
            tbf = new DownlinkTbf(station, order, outOfStep);
            resources.downlink = tbf;
        } else if (order.egprs() && !tbf.isEgprs()) {
            station.violate(Rule.TBF_MODE, "its downlink TBF turns to EGPRS");
        } else if (order.unacknowledged() != tbf.isUnacknowledged()) {
            station.violate(Rule.TBF_MODE, "its downlink TBF changes its RLC mode");
        }
        tbf.assign(new Tuning.Holding(tfi, order.slots()), rules.window(window, order.window(), order.slots()));
        return true;
    }

    private boolean installUplink(Assignment.Uplink order, Pending due) {
        UplinkTbf tbf = resources.uplink;
        Tfi tfi = order.tfi() == null && tbf != null ? tbf.holding().tfi() : order.tfi();
        boolean egprs = order.coding().scheme().isEgprs();
        if (due.newUplink) {
            resources.answered();
            resources.waitOn(SlotSet.NONE);
        }
        boolean wanted = tbf == null ? due.newUplink : due.changed == null || due.changed.equals(tbf);
        if (!wanted || tfi == null || !rules.checkUplink(order)) {
            return false;
        }
        if (tbf == null) {
            boolean onePhase = due.assignment.kind() == Assignment.Kind.IMMEDIATE;
            tbf = new UplinkTbf(station, order, onePhase, !onePhase && resources.hasRequestedUnacknowledged());
            station.onAccessEnded(true);
            resources.uplink = tbf;
        } else if (egprs != tbf.isEgprs()) {
            station.violate(Rule.TBF_MODE, "its uplink TBF changes its mode");
            return false;
        }
        tbf.assign(
                tfi,
                order,
                rules.window(
                        tbf.windowSize(), order.window(), order.allocation().slots()));
        return true;
    }
}
