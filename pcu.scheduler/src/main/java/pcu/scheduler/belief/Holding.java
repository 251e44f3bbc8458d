package pcu.scheduler.belief;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import pcu.api.Direction;
import pcu.api.SlotSet;
import pcu.api.Tfi;
import pcu.api.Tlli;
import pcu.api.Usf;
import pcu.api.alloc.Allocation;
import pcu.scheduler.channel.Pdch;

/** One TBF as one assignment describes it. Its TFI and USFs are reserved for as long as {@link Beliefs} keeps it. */
public final class Holding {
    enum Standing {
        /** Not sent yet. */
        PLANNED,
        /** Sent, for a TBF that runs. */
        LIVE,
        /** The network has given the TBF up before the phone showed that it had it. */
        DROPPED,
        /** The network has given the TBF up, and the phone may go on with its sequence numbers. */
        FAILED,
        /** The network has given the TBF up, and the phone keeps it only until any other is assigned. */
        RESTARTED,
        /** Ended in order. After a downlink TBF the phone listens until T3192 ends (TS 44.060 9.3.2.6). */
        FINISHED,
        /** The phone does not have it, but a message with it may still be on its way. */
        STRAY
    }

    public final Direction direction;

    /** The allocation of both directions that it is part of. */
    public final Allocation plan;

    public final SlotSet slots;
    public final Tfi tfi;
    public final boolean egprs;
    public final int window;

    private final List<Pdch> pdchs = new ArrayList<>(4);
    private final int[] usfs = new int[8];
    private Standing standing = Standing.PLANNED;
    private long expiresNanos = Long.MAX_VALUE;
    private long arrivesByNanos;
    private int ccchCopies;
    private int copiesInBts;
    private @Nullable Tlli tlli;

    Holding(Direction direction, Allocation plan, SlotSet slots, Tfi tfi, boolean egprs, int window) {
        this.direction = direction;
        this.plan = plan;
        this.slots = slots;
        this.tfi = tfi;
        this.egprs = egprs;
        this.window = window;
    }

    /** Takes its identifiers on one PDCH, with the USF that an earlier assignment of the TBF has there. */
    void reserve(Pdch pdch, @Nullable Holding earlier) {
        int timeslot = pdch.timeslot();
        usfs[timeslot] =
                earlier == null ? Integer.numberOfTrailingZeros(pdch.usfs().free()) : earlier.usfs[timeslot];
        pdchs.add(pdch);
        hold(pdch, 1);
    }

    void release() {
        pdchs.forEach(pdch -> hold(pdch, -1));
    }

    private void hold(Pdch pdch, int change) {
        pdch.tfis(direction).hold(tfi.value(), change);
        pdch.countGprsHoldings(egprs ? 0 : change);
        if (direction == Direction.UPLINK) {
            pdch.usfs().hold(usfs[pdch.timeslot()], change);
        }
    }

    /** Lowest timeslot first. Not to be changed. */
    public List<Pdch> pdchs() {
        return pdchs;
    }

    boolean isOn(Pdch pdch) {
        return slots.contains(pdch.timeslot()) && pdchs.contains(pdch);
    }

    public boolean hasLostPdch() {
        boolean lost = false;
        for (int i = 0; i < pdchs.size(); i++) {
            lost |= !pdchs.get(i).isEnabled();
        }
        return lost;
    }

    public Usf usf(int timeslot) {
        return Usf.of(usfs[timeslot]);
    }

    public boolean isExtendedDynamic() {
        return direction == Direction.UPLINK && plan.extendedDynamic();
    }

    /** The TLLI under which the phone got it, which the phone may keep for this TBF (TS 44.060 5.5.1.8). */
    public @Nullable Tlli tlli() {
        return tlli;
    }

    public void name(@Nullable Tlli name) {
        tlli = name;
    }

    boolean is(Standing wanted) {
        return standing == wanted;
    }

    boolean isLive(Direction wanted) {
        return standing == Standing.LIVE && direction == wanted;
    }

    /** Whether it belongs to the TBF that the network runs in its direction. */
    boolean isRunning() {
        return standing == Standing.PLANNED || standing == Standing.LIVE;
    }

    /** Whether the phone may be working on its slots, so that they count against the phone's class. */
    boolean binds() {
        return standing != Standing.FINISHED && standing != Standing.STRAY;
    }

    void become(Standing next, long expiryNanos) {
        standing = next;
        expiresNanos = expiryNanos;
    }

    long expiresNanos() {
        return expiresNanos;
    }

    /** The latest time at which a message with it can reach the phone. */
    long arrivesByNanos() {
        return arrivesByNanos;
    }

    void sent(long latestArrivalNanos, boolean onCcch) {
        become(Standing.LIVE, Long.MAX_VALUE);
        arrivesByNanos = latestArrivalNanos;
        ccchCopies += onCcch ? 1 : 0;
        copiesInBts += onCcch && direction == Direction.DOWNLINK ? 1 : 0;
    }

    boolean isFromCcch() {
        return ccchCopies > 0;
    }

    /** The phone has heard a copy from the CCCH. If that was the only one, none is on its way. */
    void arrived() {
        if (ccchCopies == 1) {
            copiesInBts = 0;
            arrivesByNanos = 0;
        }
    }

    /** Takes the BTS's word that a copy is on the air, and returns whether it had one. */
    boolean leftBts(long nowNanos) {
        if (copiesInBts == 0) {
            return false;
        }
        if (--copiesInBts == 0) {
            // A repeat that was not needed reaches a phone whose TBF ends just now.
            arrivesByNanos = nowNanos + (ccchCopies > 1 ? Beliefs.IN_FLIGHT_NANOS : 0);
        }
        return true;
    }

    @Override
    public String toString() {
        return standing + " " + direction + " tfi=" + tfi + " trx=" + plan.trx() + " ts=" + slots + " ws=" + window;
    }
}
