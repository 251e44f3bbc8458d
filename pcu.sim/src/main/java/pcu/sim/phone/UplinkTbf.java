package pcu.sim.phone;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import pcu.api.SlotSet;
import pcu.api.Tfi;
import pcu.api.Usf;
import pcu.sim.air.Count;
import pcu.sim.air.Rule;
import pcu.sim.air.Tuning;
import pcu.sim.codec.Address;
import pcu.sim.codec.Assignment;
import pcu.sim.codec.ChannelRequest;
import pcu.sim.codec.Message;
import pcu.sim.codec.UplinkMessages;

/** An uplink TBF: its allocation, its timers and its end (TS 44.060 8.1.1, 9.3.2.4, 9.3.1b). */
final class UplinkTbf {
    /** How a TBF ends. */
    enum Ending {
        RELEASED,
        /** Another phone has won the contention, so the network took nothing from this one. */
        OUTDONE,
        FAILED
    }

    /** T3164, T3180 and T3182. */
    private static final int TIMER_MILLIS = 5000;

    final Contention contention;

    private final Station station;
    private final boolean egprs;
    private final boolean extended;
    private final boolean unacknowledged;
    private final TransmitWindow window;
    private final UplinkSender sender;
    private final Deadline untilUsf;
    private final Deadline t3182;
    /** By timeslot: the block periods for which a USF still lets the phone send. */
    private final int[] granted = new int[8];

    private Assignment.Allocation allocation;
    private Tuning.Holding holding = new Tuning.Holding(Tfi.of(0), SlotSet.NONE);

    private int blocksSinceAck;

    UplinkTbf(Station station, Assignment.Uplink order, boolean onePhase, boolean unacknowledged) {
        this.station = station;
        this.unacknowledged = unacknowledged;
        egprs = order.coding().scheme().isEgprs();
        extended = station.spec.extendedUplink && station.cell().extendedUplink();
        allocation = order.allocation();

        contention = new Contention(station, onePhase);
        window = new TransmitWindow(station, egprs);
        sender = new UplinkSender(
                station, window, new Segmenter(station, egprs, extended), contention, order, unacknowledged);
        untilUsf = new Deadline(station.air);
        t3182 = new Deadline(station.air);
        station.counts.add(Count.UPLINK_TBFS);
    }

    void assign(Tfi tfi, Assignment.Uplink order, int windowSize) {
        if (!order.allocation().equals(allocation)) {
            Arrays.fill(granted, 0);
        }
        allocation = order.allocation();
        holding = new Tuning.Holding(tfi, allocation.slots());
        window.resize(windowSize);
        sender.command(order.coding());

        untilUsf.start(TIMER_MILLIS);
    }

    /** Returns false if no timeslot is left. */
    boolean keepWithin(SlotSet remaining) {
        allocation = allocation.within(remaining);
        holding = new Tuning.Holding(holding.tfi(), allocation.slots());
        return !allocation.slots().isEmpty();
    }

    Tuning.Holding holding() {
        return holding;
    }

    Assignment.Allocation allocation() {
        return allocation;
    }

    boolean isEgprs() {
        return egprs;
    }

    int windowSize() {
        return window.size();
    }

    void endAtFrameBoundary() {
        sender.endAtFrameBoundary();
    }

    boolean hasFailed() {
        return untilUsf.hasExpired() || t3182.hasExpired() || contention.hasFailed();
    }

    boolean isGrantedBy(int timeslot, Usf usf) {
        return allocation.slots().contains(timeslot) && allocation.usf(timeslot).value() == usf.value();
    }

    /** Under extended dynamic allocation a USF also grants the higher timeslots (8.1.1.2.1). */
    void grant(int timeslot) {
        Arrays.fill(granted, timeslot, allocation.extended() ? 8 : timeslot + 1, allocation.blocksPerUsf());
    }

    /** Sends in the granted blocks that no poll has taken, and returns their timeslots. */
    SlotSet transmit(SlotSet taken) {
        SlotSet used = SlotSet.NONE;
        SlotSet slots = allocation.slots();
        for (int ts = slots.first(); ts < 8; ts = slots.after(ts)) {
            if (granted[ts] > 0) {
                granted[ts]--;
                untilUsf.start(TIMER_MILLIS);
                if (!taken.contains(ts)) {
                    send(ts);
                    used = used.union(SlotSet.of(ts));
                }
            }
        }
        return used;
    }

    /** Returns true if the ack ends the TBF. */
    boolean acknowledge(Message.UplinkAck ack, int block) {
        if (ack.coding().scheme().isEgprs() != egprs) {
            station.violate(Rule.TBF_MODE, "an uplink ack of the other mode");
            return false;
        }
        sender.command(ack.coding());
        sender.setPreemptive(ack.preemptive());
        blocksSinceAck = 0;
        if (!ack.report().finalAck()) {
            if (unacknowledged || window.apply(ack.report(), block) || !window.isStalled()) {
                t3182.stop();
            }
        } else if (extended) {
            // Here the bitmap of a final ack counts (12.3), and what it leaves out goes into the next TBF.
            if (!unacknowledged) {
                window.apply(ack.report(), block);
            }
        } else if (sender.isExhausted()) {
            window.confirmAll();
        } else {
            station.violate(Rule.TRUE_ACKNOWLEDGEMENT, "a final ack before the last block");
        }
        return ack.report().finalAck();
    }

    /** A frame that the network may have is not sent again, unless the TBF has ended in order. */
    void end(Ending ending) {
        station.counts.add(Count.UPLINK_TBFS_ABORTED, ending == Ending.RELEASED ? 0 : 1);
        station.reallocation = null;
        station.queue.giveBack(ending == Ending.FAILED ? window.unconfirmedFrames() : 0);
    }

    private void send(int timeslot) {
        byte[] control = control();
        if (control != null) {
            station.sendControl(timeslot, control);
        } else if (sender.send(timeslot, holding)) {
            contention.onBlockSent();
            blocksSinceAck++;
        } else {
            station.sendControl(timeslot, UplinkMessages.dummy(station.signature()));
        }
        // Without a window to stall, the phone counts its blocks (9.3.3.2).
        boolean needsAck = unacknowledged ? blocksSinceAck >= window.size() : window.isStalled();
        if (!t3182.isStarted() && (needsAck || (!extended && sender.isExhausted()))) {
            t3182.start(TIMER_MILLIS);
        }
    }

    private byte @Nullable [] control() {
        if (!contention.isResolved()) {
            return null;
        }
        Address own = new Address(Address.Kind.UPLINK_TFI, holding.tfi().value());
        ChannelRequest change = station.reallocation;
        station.reallocation = null;
        return change == null
                ? station.takeReport(own)
                : UplinkMessages.resourceRequest(
                        own, null, false, change.inMode(unacknowledged), station.quality(), false);
    }
}
