package pcu.rig;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import java.util.stream.Stream;
import pcu.api.command.CommandProvider;
import pcu.api.command.Listing;
import pcu.api.metrics.MetricSource;
import pcu.assembly.Assembly;
import pcu.io.VirtualLoop;
import pcu.scheduler.channel.Pdch;
import pcu.scheduler.station.Station;
import pcu.sim.bts.BtsSpec;
import pcu.sim.bts.CellSpec;
import pcu.sim.testbed.TestCell;
import pcu.sim.testbed.Testbed;
import pcu.testing.Metrics;

/**
 * The whole PCU in a {@link Testbed}, on virtual time.
 *
 * <pre>{@code
 * try (Rig rig = new Rig("cs 2")) {
 *     Handset phone = rig.serve(cell -> cell.gprsOnly()).addPhone(PhoneSpec.numbered(1));
 *     phone.download();
 *     rig.bed.runFor(Duration.ofSeconds(5));
 *     assertThat(rig.finish()).isEmpty();
 * }
 * }</pre>
 */
public final class Rig implements AutoCloseable {
    public static final String SOCKET = "/tmp/pcu_bts";

    public final VirtualLoop loop = new VirtualLoop();
    public final Logs logs = new Logs(loop);
    public final Assembly pcu;
    public final Testbed bed;

    /** The clock by which plug-in calls are timed. A plug-in that wants to overrun adds to it. */
    public final AtomicLong stopwatch = new AtomicLong();

    /** Starts the PCU with these lines in its {@code pcu} node. */
    public Rig(String... settings) {
        this(new BtsSpec(SOCKET), List.of(settings));
    }

    public Rig(BtsSpec bts, List<String> settings) {
        pcu = new Assembly(loop, stopwatch::get);
        pcu.table.configure(settings);
        pcu.table.load(Path.of("no-such-folder", "osmo-pcu.cfg"), false, false);
        logs.clear();
        bed = Testbed.onVirtualTime(loop, bts);
    }

    /** Adds a cell, starts the BTS and waits until the cell is in service. */
    public TestCell serve(Consumer<CellSpec> changes) {
        TestCell cell = bed.addCell(changes);
        bed.start();
        bed.awaitService();
        return cell;
    }

    public TestCell serve() {
        return serve(cell -> {});
    }

    /** Changes settings, starting in the {@code pcu} node. */
    public List<String> configure(String... lines) {
        return pcu.table.configure(List.of(lines));
    }

    /** Runs a command of enable mode. */
    public List<String> run(String line) {
        return pcu.table.run(line);
    }

    /** A counter or gauge by group and name, such as {@code bts/rlc:sent}. */
    public long counter(String name) {
        return pcu.services(MetricSource.class).stream()
                .map(source -> Metrics.of(source).get(name))
                .filter(Objects::nonNull)
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException("no metric is named " + name));
    }

    /** The rows of a listing, each by column name. */
    public List<Map<String, Object>> listing(String name) {
        return pcu.services(CommandProvider.class).stream()
                .flatMap(provider -> provider.listings().stream())
                .filter(listing -> listing.name().equals(name))
                .flatMap(listing -> listing.rows().get().stream().map(row -> byColumn(listing, row)))
                .toList();
    }

    private static Map<String, Object> byColumn(Listing listing, List<Object> row) {
        Map<String, Object> named = new LinkedHashMap<>();
        for (int i = 0; i < row.size(); i++) {
            named.put(listing.columns().get(i), row.get(i));
        }
        return named;
    }

    /** Drains, then lists all that went wrong: as {@link Testbed#finish}, and exceptions within the PCU. */
    public List<String> finish() {
        List<String> faults = bed.finish();
        return Stream.concat(logs.exceptions().stream(), faults.stream()).toList();
    }

    /** What the engine still holds. All of it is to be gone once the phones have been silent for long enough. */
    public List<String> heldResources() {
        List<String> held = new ArrayList<>();
        for (Station station : pcu.scheduler.stations().all()) {
            station.directory.phones().forEach(phone -> held.add("phone " + phone));
            station.transfers.all().forEach(transfer -> held.add("transfer " + transfer));
            for (Pdch pdch : station.cell.pdchs()) {
                if (pdch.hasTbf()
                        || pdch.usfs().takenCount()
                                        + pdch.singleBlocks()
                                        + pdch.occupants().size()
                                > 0
                        || !pdch.ledger().isEmpty()) {
                    held.add("PDCH " + pdch);
                }
            }
        }
        if (counter("pcu:engine/queue:memory") != 0) {
            held.add("queued frames");
        }
        return held;
    }

    @Override
    public void close() {
        bed.close();
        pcu.stop();
    }
}
