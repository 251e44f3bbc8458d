package pcu.sim.phone;

import java.util.Objects;
import pcu.api.SlotSet;
import pcu.sim.air.Rule;
import pcu.sim.codec.Assignment;
import pcu.sim.codec.DownlinkBlock;
import pcu.sim.codec.Message;

/** A phone's stay on PDCHs, from an Immediate Assignment to its return to CCCH. */
final class Transfer {
    private final Station station;
    private final Resources resources;
    private final Polls polls;
    private final Assignments assignments;
    private final ControlReceiver control;
    private final GprsBlockWatch gprsBlocks;
    /** The timeslots on which it sends in the present period. */
    private SlotSet sending = SlotSet.NONE;

    Transfer(Station station, Assignment immediate, int claim) {
        this.station = station;
        resources = new Resources(station, Objects.requireNonNull(immediate.frequency()), claim);
        polls = new Polls(station, resources);
        assignments = new Assignments(station, resources, polls);
        control = new ControlReceiver(station, resources, polls, assignments);
        gprsBlocks = new GprsBlockWatch(station);
        assignments.onImmediate(immediate);
    }

    boolean isOutdone() {
        return resources.isOutdone();
    }

    void onBlock(int timeslot, DownlinkBlock block, int onAir) {
        int readable = station.absences.isAway() ? 0 : onAir;
        if (!resources.hears(timeslot, sending)) {
            return;
        }
        UplinkTbf uplink = resources.uplink;
        DownlinkTbf downlink = resources.downlink;
        boolean granted = uplink != null && uplink.isGrantedBy(timeslot, block.usf());
        boolean own = downlink != null && block.isData() && downlink.holding().covers(block.tfi(), timeslot);
        if (!station.capability.egprs()) {
            gprsBlocks.observe(timeslot, block, granted || own);
        }
        if (uplink != null && granted) {
            onUsf(uplink, timeslot, block, readable);
        }
        Message message = block.message();
        if (downlink != null && own) {
            if (downlink.receive(block, readable) && block.poll() > 0) {
                polls.add(timeslot, block, downlink.answerTo(block));
            }
        } else if (message != null && message != Message.Plain.DUMMY && resources.isPacch(timeslot)) {
            control.receive(timeslot, block, message, readable != 0);
        }
    }

    /** Returns false when the phone is back in packet idle mode. */
    boolean onBlockPeriod() {
        if (assignments.installDue()) {
            gprsBlocks.reset();
        }
        if (!supervise()) {
            abort();
            return false;
        }
        if (resources.isEmpty() && polls.isEmpty() && assignments.isEmpty()) {
            return false;
        }
        resources.tune();
        station.absences.onBlockPeriod();
        sending = polls.answerDue();
        if (resources.uplink != null) {
            sending = sending.union(
                    resources.uplink.transmit(station.maySendNormalBursts() ? sending : SlotSet.range(0, 7)));
        }
        if (!station.absences.isAway()) {
            station.timing.onBlockPeriod(station.frame);
        }
        return true;
    }

    void abort() {
        resources.endUplink(UplinkTbf.Ending.FAILED);
        resources.endDownlink();
    }

    private void onUsf(UplinkTbf uplink, int timeslot, DownlinkBlock block, int readable) {
        if (!station.capability.egprs() && !block.scheme().isGmsk()) {
            station.violate(Rule.ANNOUNCED_FEATURE, "its USF comes in " + block.scheme());
        } else if (readable != 0) {
            uplink.grant(timeslot);
        }
    }

    /** Returns false if a timer calls for an abnormal release (TS 44.060 8.7.2). */
    private boolean supervise() {
        DownlinkTbf downlink = resources.downlink;
        if (downlink != null && assignments.isEmpty()) {
            boolean leavesToSend = downlink.isFinished()
                    && resources.mayRequest()
                    && polls.isEmpty()
                    && !station.has(Habit.WAITS_OUT_T3192);
            if (downlink.hasExpired() || leavesToSend) {
                resources.endDownlink();
            }
        }
        return !resources.isGivenUp()
                && (resources.uplink == null || !resources.uplink.hasFailed())
                && resources.superviseRequest();
    }
}
