package pcu.alloc.dynamic;

import pcu.api.Direction;
import pcu.api.SlotSet;
import pcu.api.alloc.AllocationRequest;
import pcu.api.alloc.AllocationRequest.Demand;
import pcu.api.alloc.PdchLoad;
import pcu.api.alloc.TrxLoad;

/** What a phone could expect of each slot of one TRX. Reused from one TRX and request to the next. */
final class TrxOutlook {
    /** Turns {@code busy} back into a number of phones, for rivals of the usual width. */
    private static final double USUAL_SLOTS = 4;
    /** How much of a rival a phone is while it has nothing waiting. */
    private static final double IDLE_RIVAL = 0.1;
    /** What is left of an uplink slot's appeal for each USF in use there, and for each phone that may ask for one. */
    private static final double PER_USF = 0.9;

    private static final double PER_RESERVATION = 0.99;

    /** What is left of a TRX's appeal for each phone on it. One that has just come may be about to download. */
    private static final double PER_PHONE = 0.95;

    private final double[] downlinkShare = new double[8];
    private final double[] uplinkShare = new double[8];
    private final double[] usfRoom = new double[8];
    private final int[] downlinkTfis = new int[8];
    private final int[] uplinkTfis = new int[8];
    private double meanShare;

    void load(AllocationRequest request, TrxLoad trx) {
        boolean needsDownlink = request.needs(Direction.DOWNLINK);
        boolean needsUplink = request.needs(Direction.UPLINK);
        double sum = 0;
        int phones = 0;
        for (PdchLoad pdch : trx.pdchs()) {
            int ts = pdch.timeslot();
            downlinkShare[ts] = share(pdch.downlink());
            uplinkShare[ts] = share(pdch.uplink());
            usfRoom[ts] = power(PER_USF, 7 - pdch.freeUsfs())
                    * power(PER_RESERVATION, pdch.uplink().phones());
            downlinkTfis[ts] = needsDownlink ? pdch.downlink().freeTfis() : -1;
            uplinkTfis[ts] =
                    !needsUplink ? -1 : pdch.freeUsfs() == 0 ? 0 : pdch.uplink().freeTfis();
            sum += downlinkShare[ts];
            phones += pdch.uplink().phones();
        }
        meanShare = power(PER_PHONE, phones) * sum / Math.max(1, trx.pdchs().size());
    }

    /** The part of a downlink slot that a newcomer gets on average: 1 on an idle TRX. */
    double meanShare() {
        return meanShare;
    }

    /** How many slots' worth of blocks the phone would get. */
    double downlink(SlotSet slots) {
        return sum(downlinkShare, slots);
    }

    /**
     * How good the slots are for this demand, or 0 without a free TFI or USF. It is a product, so that a given part
     * more counts the same on a full TRX as on an empty one; the direction without bulk data enters by a root.
     */
    double worth(SlotSet downlink, SlotSet uplink, Demand demand) {
        if (!shareTfi(downlinkTfis, downlink) || !shareTfi(uplinkTfis, uplink)) {
            return 0;
        }
        double down = sum(downlinkShare, downlink);
        double up = sum(uplinkShare, uplink);
        double room = sum(usfRoom, uplink) / uplink.size();
        if (demand == Demand.LIGHT) {
            return room * up * Math.sqrt(down);
        }
        if (demand == Demand.BOTH) {
            return room * down * up;
        }
        return room * (demand == Demand.UPLINK ? up * eighthRoot(down) : down * eighthRoot(up));
    }

    static double eighthRoot(double value) {
        return Math.sqrt(Math.sqrt(Math.sqrt(value)));
    }

    private static double share(PdchLoad.Use use) {
        double busyRivals = Math.min(use.phones(), use.busy() * USUAL_SLOTS);
        return 1 / (1 + busyRivals + IDLE_RIVAL * use.phones());
    }

    private static double power(double base, int exponent) {
        return exponent == 0 ? 1 : Math.pow(base, exponent);
    }

    private static double sum(double[] values, SlotSet slots) {
        double sum = 0;
        for (int rest = slots.mask(); rest != 0; rest &= rest - 1) {
            sum += values[Integer.numberOfTrailingZeros(rest)];
        }
        return sum;
    }

    private static boolean shareTfi(int[] freeTfis, SlotSet slots) {
        int common = -1;
        for (int rest = slots.mask(); rest != 0; rest &= rest - 1) {
            common &= freeTfis[Integer.numberOfTrailingZeros(rest)];
        }
        return common != 0;
    }
}
