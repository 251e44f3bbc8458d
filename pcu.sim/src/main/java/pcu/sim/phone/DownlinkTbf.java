package pcu.sim.phone;

import org.jspecify.annotations.Nullable;
import pcu.api.SlotSet;
import pcu.api.Tfi;
import pcu.sim.air.Air;
import pcu.sim.air.Count;
import pcu.sim.air.Rule;
import pcu.sim.air.Tuning;
import pcu.sim.codec.AckReport;
import pcu.sim.codec.Assignment;
import pcu.sim.codec.ChannelRequest;
import pcu.sim.codec.DownlinkBlock;
import pcu.sim.codec.EgprsDownlinkAck;
import pcu.sim.codec.UplinkMessages;

/** A downlink TBF: its timers and its acks (TS 44.060 8.1.2, 9.1.8, 9.3.2.6). */
final class DownlinkTbf {
    private static final int T3190_MILLIS = 5000;
    private static final int SHORT_BITMAP = 64;
    /** The values of the ES/P field that ask for the first partial bitmap, and for a quality report (9.1.8.2.1). */
    private static final int FIRST_BITMAP = 1;

    private static final int WITH_QUALITY = 3;

    private final Station station;
    private final boolean egprs;
    private final boolean unacknowledged;
    private final ReceiveWindow window;
    /** T3190, and from the final ack on T3192. */
    private final Deadline timer;

    private Tuning.Holding holding = new Tuning.Holding(Tfi.of(0), SlotSet.NONE);
    private boolean begun;
    private boolean finished;
    /** The unit that follows the last partial bitmap. */
    private int unreported;

    private boolean heardGmsk;
    private boolean heardPsk;

    /** @param outOfStep the phone starts afresh on a TBF that the PCU rightly carries on */
    DownlinkTbf(Station station, Assignment.Downlink order, boolean outOfStep) {
        this.station = station;
        egprs = order.egprs();
        unacknowledged = order.unacknowledged();
        begun = outOfStep;
        window = new ReceiveWindow(station, outOfStep ? Witness.CONFUSED : station, order);
        timer = new Deadline(station.air);
        station.counts.add(Count.DOWNLINK_TBFS);
    }

    void assign(Tuning.Holding next, int windowSize) {

        holding = next;
        window.resize(egprs ? windowSize : SHORT_BITMAP);
        if (!finished) {
            timer.start(T3190_MILLIS);
        }
    }

    /** Returns false if no timeslot is left. */
    boolean keepWithin(SlotSet remaining) {
        holding = new Tuning.Holding(holding.tfi(), holding.slots().intersection(remaining));
        return !holding.slots().isEmpty();
    }

    Tuning.Holding holding() {
        return holding;
    }

    boolean isEgprs() {
        return egprs;
    }

    boolean isUnacknowledged() {
        return unacknowledged;
    }

    /** Whether the PCU has sent any data in it. */
    boolean hasBegun() {
        return begun;
    }

    int windowSize() {
        return window.size();
    }

    /** Whether every unit up to the final one has arrived. */
    boolean isComplete() {
        return window.isComplete();
    }

    /** Whether the phone has also said so. */
    boolean isFinished() {
        return finished;
    }

    boolean hasExpired() {
        return timer.hasExpired();
    }

    /** Takes a data block with its TFI. Returns true if the phone could read the header. */
    boolean receive(DownlinkBlock block, int readable) {
        if (block.scheme().isEgprs() != egprs) {
            station.violate(Rule.TBF_MODE, block.scheme() + " in its downlink TBF");
            return false;
        }
        begun = true;
        // One checksum covers all of a GPRS block.
        boolean heard = egprs ? readable != 0 : (readable & Air.FIRST_UNIT) != 0;
        for (int unit = 0; unit < block.scheme().units(); unit++) {
            window.receive(block, unit, (readable & Air.FIRST_UNIT << unit) != 0);
        }
        heardGmsk |= heard && block.scheme().isGmsk();
        heardPsk |= heard && !block.scheme().isGmsk();
        if (heard && !finished) {
            timer.start(T3190_MILLIS);
        }
        return heard;
    }

    /** What a poll in this data block asks for. */
    Polls.Answer answerTo(DownlinkBlock block) {
        boolean last = block.isFinal(0) || block.isFinal(block.scheme().units() - 1);
        return unacknowledged && last && window.isComplete() ? Polls.Answer.DOWNLINK_END : Polls.Answer.DOWNLINK_ACK;
    }

    void finishIfComplete() {
        if (window.isComplete()) {
            finished = true;
            timer.start(station.cell().t3192Millis());
        }
    }

    /** The answer to a poll with this ES/P value. */
    byte[] acknowledge(int poll, @Nullable ChannelRequest request) {
        if (!unacknowledged) {
            finishIfComplete();
        }
        if (egprs) {
            return acknowledgeEgprs(poll, request);
        }
        AckReport report = window.report(window.highest() - SHORT_BITMAP, SHORT_BITMAP);
        return UplinkMessages.downlinkAck(holding.tfi(), report, request, station.quality());
    }

    private byte[] acknowledgeEgprs(int poll, @Nullable ChannelRequest request) {
        int oldest = window.oldestMissing() + 1;
        int first = poll != FIRST_BITMAP && unreported > oldest && unreported < window.highest() ? unreported : oldest;
        int length = Math.max(0, window.highest() - first);
        boolean mayCompress = !station.spec.shortBitmaps;
        AckReport report = window.report(first, mayCompress ? length : Math.min(length, SHORT_BITMAP));
        EgprsDownlinkAck.Measured measured = station.spec.qualityReports
                ? new EgprsDownlinkAck.Measured(station.quality(), heardGmsk, heardPsk)
                : null;
        EgprsDownlinkAck ack = new EgprsDownlinkAck(holding.tfi(), measured, request, mayCompress);
        if (poll != WITH_QUALITY && ack.covers(report) < report.length()) {
            ack = new EgprsDownlinkAck(holding.tfi(), null, request, mayCompress);
        } else {
            heardGmsk = false;
            heardPsk = false;
        }
        unreported = first + ack.covers(report);
        return ack.finish(report);
    }
}
