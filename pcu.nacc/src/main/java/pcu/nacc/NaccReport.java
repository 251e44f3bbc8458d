package pcu.nacc;

import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import pcu.api.CellIdentity;
import pcu.api.Octets;
import pcu.api.command.Listing;
import pcu.api.metrics.MetricSink;
import pcu.api.nacc.Neighbour;
import pcu.api.runtime.Slices;

/** Shows the caches and their counters to the operator. */
final class NaccReport {
    private final CachedQueries<Neighbour, CellIdentity> addresses;
    private final CachedQueries<CellIdentity, List<Octets>> systemInformation;
    private long servedLocally;

    NaccReport(CachedQueries<Neighbour, CellIdentity> addresses, CachedQueries<CellIdentity, List<Octets>> si) {
        this.addresses = addresses;
        this.systemInformation = si;
    }

    static String name(Neighbour neighbour) {
        return "BTS " + neighbour.bts() + " ARFCN " + neighbour.arfcn() + " BSIC " + neighbour.bsic();
    }

    void countLocal() {
        servedLocally++;
    }

    Listing listing() {
        return Listing.sliced(
                "nacc",
                "The caches of neighbour addresses and System Information.",
                List.of("cache", "key", "expires_ms", "value"),
                this::copy);
    }

    private Slices copy(Consumer<List<Object>> rows) {
        Slices ofAddresses = Slices.<ExpiringCache.Row<Neighbour, CellIdentity>>over(
                addresses.cache.rows(),
                row -> rows.accept(List.of("address", name(row.key()), row.millisLeft(), row.value())));
        return ofAddresses.then(Slices.<ExpiringCache.Row<CellIdentity, List<Octets>>>over(
                systemInformation.cache.rows(),
                row -> rows.accept(List.of("si", row.key(), row.millisLeft(), new Messages(row.value())))));
    }

    private record Messages(List<Octets> all) {
        @Override
        public String toString() {
            return all.stream().map(Octets::toString).collect(Collectors.joining(" "));
        }
    }

    void report(MetricSink sink) {
        if (sink.group("nacc:address", "Addresses of neighbour cells", 0, MetricSink.Level.GLOBAL)) {
            addresses.counters.report(sink);
        }
        if (sink.group("nacc:si", "System Information of neighbour cells", 0, MetricSink.Level.GLOBAL)) {
            systemInformation.counters.report(sink);
            sink.counter("local", "Look-ups for a cell of this PCU", servedLocally);
        }
    }

    void resetCounters() {
        addresses.counters.reset();
        systemInformation.counters.reset();
        servedLocally = 0;
    }
}
