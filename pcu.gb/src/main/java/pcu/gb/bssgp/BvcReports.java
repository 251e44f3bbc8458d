package pcu.gb.bssgp;

import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;
import pcu.api.command.Listing;
import pcu.api.metrics.MetricSink;
import pcu.gb.timing.StateGraph;

/** Shows BVCs to the operator. */
public final class BvcReports {
    private BvcReports() {}

    public static Listing listing(Supplier<Collection<Bvc>> bvcs) {
        return new Listing(
                "bvcs",
                "Each cell's BVC, with what flow control last announced.",
                List.of("bts", "nsei", "bvci", "state", "bucket_octets", "leak_bit_rate", "phones_with_own_bucket"),
                () -> bvcs.get().stream().map(BvcReports::row).toList());
    }

    public static void report(Bvc bvc, MetricSink sink) {
        if (sink.group("bssgp:bss_ctx", "BSSGP Peer Statistics", bvc.cell.bvci(), MetricSink.Level.PEER)) {
            String withNsei = Integer.toUnsignedString(bvc.entity.nse.spec.nsei() << 16 | bvc.cell.bvci());
            switch (bvc.entity.context.statsdIndex.get()) {
                case BOTH -> sink.instanceAlias(withNsei);
                case NSEI_BVCI -> sink.instanceName(withNsei);
                case BVCI -> {}
            }
            bvc.counters.report(sink);
        }
    }

    public static StateGraph<?> graph() {
        return Bvc.GRAPH;
    }

    public static void resetCounters(Bvc bvc) {
        bvc.counters.reset();
    }

    private static List<Object> row(Bvc bvc) {
        return List.of(
                bvc.cell.bts(),
                bvc.entity.nse.spec.nsei(),
                bvc.cell.bvci(),
                bvc.state().name().toLowerCase(Locale.ROOT),
                bvc.flow.announced().octets(),
                bvc.flow.announced().bitsPerSecond(),
                bvc.flow.phones.told().size());
    }
}
