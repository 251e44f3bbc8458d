package pcu.gb.bssgp;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToLongFunction;
import pcu.api.gb.CellLoad;
import pcu.api.runtime.Timer;
import pcu.gb.codec.PduWriter;

/** FLOW-CONTROL-BVC of one cell (TS 48.018 8.2.3). The load is sampled every second, whatever the interval. */
final class FlowControl {
    final PhoneFlowControl phones;

    private final Bvc bvc;
    private final BssgpContext context;
    private final Timer tick;
    private final Headroom headroom = new Headroom();
    private final List<CellLoad> unreported = new ArrayList<>();
    private int announcedPdchs;
    private Bucket cell = Bucket.NONE;
    private int tag;
    private boolean answerDue;
    private boolean sentOnlyOnce;

    /** How many samples an unanswered PDU waits for its repeat. It doubles, for an SGSN that never answers. */
    private int patience = 1;

    FlowControl(Bvc bvc) {
        this.bvc = bvc;
        context = bvc.entity.context;
        phones = new PhoneFlowControl(bvc);
        tick = context.thread.newTimer(() -> sample(false));
    }

    /** The SGSN sends nothing until it has the first PDU. */
    void start() {
        onAck();
        unreported.clear();
        sample(true);
    }

    void stop() {
        tick.stop();
    }

    void onFrame(int octets) {
        headroom.onFrame(octets, context.thread.nowNanos(), cell);
    }

    void onAck() {
        answerDue = false;
        patience = 1;
    }

    Bucket announced() {
        return cell;
    }

    private void sample(boolean first) {
        tick.startMillis(1000);
        CellLoad load = bvc.entity.events.sampleLoad(bvc.cell.bts());
        unreported.add(load);
        if (first || unreported.size() >= samplesBetweenPdus() || load.pdchs() != announcedPdchs) {
            announce(total(load));
            sentOnlyOnce = first;
        }
        phones.review(load, Bucket.ofOrdinaryPhone(load, context.flow, cell));
    }

    /** osmo-gbproxy acknowledges the first PDU, but drops it unless the SGSN has answered its own BVC-RESET by then. */
    private int samplesBetweenPdus() {
        int interval = context.flow.intervalSeconds.get();
        return answerDue || sentOnlyOnce ? Math.min(patience, interval) : interval;
    }

    private void announce(CellLoad load) {
        if (answerDue) {
            context.counters.increment(GbCounter.FLOW_CONTROL_UNANSWERED);
            bvc.entity.nse.probe();
            patience = Math.min(2 * patience, context.flow.intervalSeconds.get());
        }
        answerDue = true;
        unreported.clear();
        announcedPdchs = load.pdchs();
        cell = Bucket.ofCell(load, context.flow, headroom.factor(load, Bucket.ofCell(load, context.flow, 1)));
        PduWriter pdu = context.writer.begin(Pdu.FLOW_CONTROL_BVC).element(Iei.TAG, 1, ++tag);
        cell.write(pdu, Iei.BVC_BUCKET_SIZE, Iei.BUCKET_LEAK_RATE);
        Bucket.ofOrdinaryPhone(load, context.flow, cell).write(pdu, Iei.BMAX_DEFAULT_MS, Iei.R_DEFAULT_MS);
        // All ones would mean an infinite delay.
        bvc.send(
                bvc.cell.bvci(),
                pdu.element(Iei.BVC_MEASUREMENT, 2, Math.min(0xfffe, load.meanQueueDelayCentiseconds())));
    }

    /** The latest sample with the counts of all since the last PDU. */
    private CellLoad total(CellLoad latest) {
        return new CellLoad(
                latest.pdchs(),
                latest.octetsPerBlock(),
                latest.slotsPerPhone(),
                sum(CellLoad::scheduledBlocks),
                sum(CellLoad::reportedBlocks),
                sum(CellLoad::acknowledgedOctets),
                (int) (sum(load -> weight(load) * load.meanQueueDelayCentiseconds()) / sum(FlowControl::weight)),
                latest.lifetimeCentiseconds(),
                latest.phones());
    }

    /** A sample's delay counts by the octets that it delivered. */
    private static long weight(CellLoad load) {
        return 1 + load.acknowledgedOctets();
    }

    private long sum(ToLongFunction<CellLoad> part) {
        return unreported.stream().mapToLong(part).sum();
    }
}
