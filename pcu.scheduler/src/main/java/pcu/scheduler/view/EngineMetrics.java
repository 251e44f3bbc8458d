package pcu.scheduler.view;

import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import pcu.api.CodingScheme;
import pcu.api.metrics.MetricSink;
import pcu.api.metrics.MetricSource;
import pcu.api.runtime.Slices;
import pcu.scheduler.cell.Shared;
import pcu.scheduler.channel.Flow;
import pcu.scheduler.channel.Pdch;
import pcu.scheduler.downlink.DownlinkTbf;
import pcu.scheduler.phone.Phone;
import pcu.scheduler.station.Station;
import pcu.scheduler.station.Stations;
import pcu.scheduler.tbf.Tbf;
import pcu.scheduler.transfer.Transfer;

/** The engine's counters and gauges, in OsmoPCU's groups and one of our own. */
public final class EngineMetrics implements MetricSource {
    static final String CONTROL_MESSAGES = "Amount of DL CTRL messages scheduled";
    static final String NACKED = "RLC Nacked ";

    private static final Walk.Visitor<MetricSink, Station> CELL = (sink, station, same) -> {
        if (sink.group("bts", "BTS Statistics", station.cell.bts, MetricSink.Level.GLOBAL)) {
            station.cell.counters.report(sink);
            reportGauges(sink, station);
        }
    };
    private static final Walk.Visitor<MetricSink, Phone> PHONE = (sink, station, phone) -> {
        if (sink.group("pcu:ms", "MS Statistics", phone.index, MetricSink.Level.SUBSCRIBER)) {
            sink.counter("ms:dl_ctrl_msg_sched", CONTROL_MESSAGES, phone.controlMessages());
        }
    };
    private static final Walk.Visitor<MetricSink, Transfer> TBFS = (sink, station, transfer) -> {
        for (Tbf tbf : Tbfs.of(transfer)) {
            reportTbf(sink, tbf);
        }
    };
    private static final Walk.Visitor<Object, Phone> RESET_PHONE = (unused, station, phone) -> phone.resetCounters();
    private static final Walk.Visitor<Object, Transfer> RESET_TRANSFER = (unused, station, transfer) -> {
        transfer.phone().resetCounters();
        for (Tbf tbf : Tbfs.of(transfer)) {
            tbf.resetCounters();
        }
    };

    private final Shared shared;
    private final Stations stations;

    public EngineMetrics(Shared shared, Stations stations) {
        this.shared = shared;
        this.stations = stations;
    }

    @Override
    public void report(MetricSink sink) {
        reportInSlices(sink).finish();
    }

    @Override
    public Slices reportInSlices(MetricSink sink) {
        Slices global = Walk.CELLS.visit(stations, sink, CELL).then(() -> {
            reportEngine(sink);
            return false;
        });
        Slices subscribers = Walk.PHONES.visit(stations, sink, PHONE).then(Walk.TRANSFERS.visit(stations, sink, TBFS));
        return global.then(() -> sink.wants(MetricSink.Level.SUBSCRIBER) && subscribers.next());
    }

    private void reportEngine(MetricSink sink) {
        if (sink.group("pcu:engine", "Limits and faults of the engine", 0, MetricSink.Level.GLOBAL)) {
            shared.counters.report(sink);
            sink.gauge("queue:memory", "Octets that queued downlink frames take", shared.queues.footprint());
            sink.histogram("queue:delay", "How long downlink frames waited for the radio", shared.queues.delays());
        }
    }

    private static void reportGauges(MetricSink sink, Station station) {
        List<Pdch> pdchs = station.cell.pdchs();
        sink.gauge(
                "ms.present",
                "MS Present           ",
                station.directory.phones().size());
        sink.gauge("pdch.available", "PDCH available       ", pdchs.size());
        sink.gauge("pdch.occupied", "PDCH occupied (all)  ", occupied(pdchs, flow -> true));
        sink.gauge("pdch.occupied.gprs", "PDCH occupied (GPRS) ", occupied(pdchs, flow -> !flow.isEgprs()));
        sink.gauge("pdch.occupied.egprs", "PDCH occupied (EGPRS)", occupied(pdchs, Flow::isEgprs));
    }

    // Without streams, because this runs every second.
    private static long occupied(List<Pdch> pdchs, Predicate<Flow> kind) {
        long count = 0;
        for (int i = 0; i < pdchs.size(); i++) {
            count += carries(pdchs.get(i), kind) ? 1 : 0;
        }
        return count;
    }

    private static boolean carries(Pdch pdch, Predicate<Flow> kind) {
        for (int i = 0; i < pdch.occupants().size(); i++) {
            Transfer transfer = (Transfer) pdch.occupants().get(i);
            if (isOn(transfer.uplink(), pdch, kind) || isOn(transfer.downlink(), pdch, kind)) {
                return true;
            }
        }
        return false;
    }

    private static boolean isOn(@Nullable Tbf tbf, Pdch pdch, Predicate<Flow> kind) {
        return tbf != null && tbf.isOn(pdch) && kind.test(tbf);
    }

    private static void reportTbf(MetricSink sink, Tbf tbf) {
        if (sink.group("pcu:tbf", "TBF Statistics", tbf.index, MetricSink.Level.SUBSCRIBER)) {
            sink.counter("rlc:nacked", NACKED, tbf instanceof DownlinkTbf down ? down.lostUnits() : 0);
        }
        String mode = tbf.isEgprs() ? "egprs" : "gprs";
        if (sink.group("tbf:" + mode, "Data Blocks", tbf.index, MetricSink.Level.SUBSCRIBER)) {
            String prefix = mode + ":" + Tbfs.word(tbf.direction) + (tbf.isEgprs() ? ":mcs" : ":cs");
            for (CodingScheme scheme : Tbfs.schemes(tbf)) {
                sink.counter(prefix + scheme.number(), ShowFields.schemeLabel(scheme), tbf.blocks(scheme));
            }
        }
    }

    @Override
    public void resetCounters() {
        resetInSlices().finish();
    }

    @Override
    public Slices resetInSlices() {
        shared.counters.reset();
        shared.queues.delays().reset();
        for (Station station : stations.all()) {
            station.cell.counters.reset();
        }
        return Walk.PHONES
                .visit(stations, this, RESET_PHONE)
                .then(Walk.TRANSFERS.visit(stations, this, RESET_TRANSFER));
    }
}
