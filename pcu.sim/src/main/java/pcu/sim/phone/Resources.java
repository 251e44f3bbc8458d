package pcu.sim.phone;

import org.jspecify.annotations.Nullable;
import pcu.api.SlotSet;
import pcu.api.Tfi;
import pcu.api.Tlli;
import pcu.sim.air.Count;
import pcu.sim.air.Tuning;
import pcu.sim.codec.Address;
import pcu.sim.codec.ChannelRequest;
import pcu.sim.codec.Frequency;

/** The TBFs that a phone holds during one transfer, and its request for an uplink TBF. */
final class Resources {
    private static final int REQUESTS = 4;

    Frequency frequency;

    @Nullable
    DownlinkTbf downlink;

    @Nullable
    UplinkTbf uplink;

    private final Station station;

    private final Deadline t3168;

    /** The request reference, for as long as another phone may share it. */
    private int claim;
    /** The PDCH on which a phone without a TBF waits for its assignment. */
    private SlotSet waitingOn = SlotSet.NONE;
    /** Requests since the last answer. */
    private int requests;
    /** The TLLI that the transfer began with, which the PCU may go on using. */
    private final Tlli firstTlli;

    /** What the last request said. Null if it was a burst. */
    private @Nullable ChannelRequest described;

    private boolean changed = true;
    private boolean givenUp;

    /** It has given up a TBF that another phone won, and has yet to tell the radio. */
    private boolean leavesToWinner;

    Resources(Station station, Frequency frequency, int claim) {
        this.station = station;
        this.frequency = frequency;
        this.claim = claim;
        t3168 = new Deadline(station.air);
        firstTlli = station.identity.tlli();
    }

    boolean isEmpty() {
        return downlink == null && uplink == null && waitingOn.isEmpty();
    }

    /** The downlink TBF, unless it only waits for T3192. */
    @Nullable
    DownlinkTbf runningDownlink() {
        return downlink == null || downlink.isFinished() ? null : downlink;
    }

    Slots slots() {
        return Slots.of(runningDownlink(), uplink);
    }

    /** An abnormal release (TS 44.060 8.7), with the next block period. */
    void giveUp() {
        givenUp = true;
    }

    boolean isOutdone() {
        return leavesToWinner || (uplink != null && uplink.contention.isOutdone());
    }

    boolean isGivenUp() {
        return givenUp;
    }

    boolean owns(@Nullable Address address, int timeslot) {
        if (address == null) {
            return false;
        }
        return switch (address.kind()) {
            case TLLI -> address.value() == firstTlli.value() || station.identity.owns(address);
            case UPLINK_TFI -> uplink != null && uplink.holding().covers(Tfi.of(address.value()), timeslot);
            case DOWNLINK_TFI -> downlink != null && downlink.holding().covers(Tfi.of(address.value()), timeslot);
            default -> false;
        };
    }

    /** Under extended dynamic allocation a phone is deaf above the lowest timeslot that it sends on (8.1.1.2.1). */
    boolean hears(int timeslot, SlotSet sending) {
        return timeslot <= sending.first() || isPacch(timeslot);
    }

    /** TS 44.060 8.1.1.1.1, 8.1.1.2.2. */
    boolean isPacch(int timeslot) {
        return uplink == null
                || !uplink.allocation().extended()
                || timeslot == uplink.allocation().slots().first()
                || (downlink != null && downlink.holding().slots().contains(timeslot));
    }

    boolean mayRequest() {
        return uplink == null && !t3168.isStarted() && station.wantsUplink();
    }

    boolean hasRequested() {
        return requests > 0;
    }

    boolean awaitsUplink() {
        return uplink == null && hasRequested();
    }

    boolean hasRequestedByBurst() {
        return hasRequested() && described == null;
    }

    boolean hasRequestedUnacknowledged() {
        return described != null && described.unacknowledged();
    }

    /** A request goes out, or is about to. A burst has no description. */
    void requested(@Nullable ChannelRequest description) {
        described = description;
        requests++;
        t3168.start(station.cell().t3168Millis());
    }

    /** An assignment has come, and takes effect soon. */
    void granted() {
        t3168.start(Integer.MAX_VALUE);
    }

    /** The request has been answered, one way or the other. */
    void answered() {
        requests = 0;
        t3168.stop();
    }

    void waitOn(SlotSet slots) {
        waitingOn = slots;
        changed = true;
    }

    /** Returns false if the request has failed for good (TS 44.060 7.1.3.3, 8.1.2.5). */
    boolean superviseRequest() {
        if (!t3168.hasExpired()) {
            return true;
        }
        t3168.stop();
        return waitingOn.isEmpty() && requests < REQUESTS;
    }

    void endUplink(UplinkTbf.Ending ending) {
        UplinkTbf ended = uplink;
        uplink = null;
        changed = true;
        if (ended != null) {
            leavesToWinner = ended.contention.isOutdone();
            ended.end(ending);
        }
    }

    void endDownlink() {
        if (downlink != null && !downlink.isComplete()) {
            station.counts.add(Count.DOWNLINK_TBFS_ABORTED);
        }
        downlink = null;
        changed = true;
    }

    /** Packet PDCH Release (TS 44.060 8.2). */
    void keepWithin(SlotSet remaining) {
        waitOn(waitingOn.intersection(remaining));
        if (downlink != null && !downlink.keepWithin(remaining)) {
            endDownlink();
        }
        if (uplink != null && !uplink.keepWithin(remaining)) {
            endUplink(UplinkTbf.Ending.FAILED);
        }
    }

    void markChanged() {
        changed = true;
    }

    /** Tells the radio what has changed. */
    void tune() {
        if (claim >= 0 && uplink != null && uplink.contention.isResolved()) {
            claim = -1;
            changed = true;
        }
        if (!changed) {
            return;
        }
        changed = false;
        leavesToWinner = false;
        Tuning.Holding down = downlink == null ? null : downlink.holding();
        Tuning.Holding up = uplink == null ? null : uplink.holding();
        SlotSet heard = waitingOn
                .union(down == null ? SlotSet.NONE : down.slots())
                .union(up == null ? SlotSet.NONE : up.slots());
        station.timing.keepWithin(heard);
        station.tune(new Tuning(
                frequency,
                heard,
                down,
                up,
                uplink == null ? null : uplink.allocation(),
                claim,
                station.timing.continuous()));
    }
}
