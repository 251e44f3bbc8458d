package pcu.bench.compare;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import pcu.api.Plugin;
import pcu.api.command.CommandProvider;
import pcu.api.command.CommandTable;
import pcu.api.runtime.RadioThread;
import pcu.api.runtime.Timer;
import pcu.assembly.Assembly;
import pcu.bench.compare.VendorBundles.Offer;
import pcu.bench.process.RunFailure;
import pcu.io.VirtualLoop;
import pcu.plugins.PluginSlot;
import pcu.plugins.trial.Reading;
import pcu.sim.bts.BtsSpec;
import pcu.sim.scenario.Measurement;
import pcu.sim.testbed.Testbed;

/** Plays cases, each in a new PCU on virtual time that opens no socket. */
final class VirtualPcu {
    private static final String SOCKET = "bts";
    private static final long LOOK_MILLIS = 1000;

    private final VendorBundles vendor;
    private final Runnable onProgress;
    private final Complaints complaints = new Complaints();
    private final Path settings;
    private final Path sockets;
    private int expectedPlugins = 1;

    /** @param onProgress runs for each second of virtual time */
    VirtualPcu(VendorBundles vendor, List<String> configuration, Path folder, Runnable onProgress) throws IOException {
        this.vendor = vendor;
        this.onProgress = onProgress;
        settings = Files.write(folder.resolve("settings.cfg"), configuration);
        sockets = Files.write(folder.resolve("sockets.cfg"), List.of("pcu", " pcu-socket " + SOCKET));
    }

    /** The plug-ins of the vendor's jars. */
    List<Offer> offers() {
        List<Offer> offers = within(
                new VirtualLoop(),
                pcu -> vendor.plugins().keySet().stream()
                        .sorted(Comparator.comparing(Offer::kind).thenComparing(Offer::name))
                        .toList());
        expectedPlugins = offers.size();
        return offers;
    }

    /** Plays with the vendor's plug-in, or without one with the shipped plug-in that the configuration leads to. */
    Run play(Case played, long seed, Kind kind, Optional<Offer> offer) {
        VirtualLoop loop = new VirtualLoop();
        return within(loop, pcu -> {
            PluginSlot<?> slot = pcu.host.slot(kind.word).orElseThrow();
            offer.ifPresent(chosen -> install(chosen, pcu, slot));
            String name = slot.activeName();
            Object service = slot.active();
            Runnable check = () -> requireInCharge(slot, service);
            watch(loop, check);
            try (Testbed bed = Testbed.onVirtualTime(loop, new BtsSpec(SOCKET))) {
                List<Measurement> figures = played.script().play(bed, seed);
                check.run();
                Reading total = Reading.of(pcu.scheduler, slot, loop.nowNanos());
                return new Run(
                        name,
                        figures,
                        total.droppedFrames(),
                        total.sentFrames(),
                        total.calls() == 0 ? Double.NaN : total.callNanos() / 1e3 / total.calls(),
                        bed.faults(Set.of()),
                        complaints.take());
            }
        });
    }

    private <R> R within(VirtualLoop loop, Function<Assembly, R> action) {
        Assembly pcu = new Assembly(loop, new Stopwatch());
        vendor.lend(RadioThread.class, loop);
        vendor.lend(CommandTable.class, pcu.table);
        try {
            vendor.start(expectedPlugins);
            vendor.providers().forEach(provider -> pcu.offer(CommandProvider.class, "", provider));
            // The real PCU has checked the file. What fails here is for bundles that have no part in a cell.
            pcu.table.load(settings, true, true);
            pcu.table.load(sockets, true, false);
            return action.apply(pcu);
        } finally {
            pcu.stop();
            vendor.stop();
        }
    }

    private void install(Offer offer, Assembly pcu, PluginSlot<?> slot) {
        Object service = vendor.plugins().get(offer);
        if (service == null) {
            throw new RunFailure("it did not come back when its bundle was started again");
        }
        pcu.offer(offer.kind().type, offer.name(), service);
        slot.lendTo(offer.name());
        requireInCharge(slot, service);
    }

    private void watch(VirtualLoop loop, Runnable check) {
        Timer[] look = new Timer[1];
        look[0] = loop.newTimer(() -> {
            onProgress.run();
            check.run();
            look[0].startMillis(LOOK_MILLIS);
        });
        look[0].startMillis(LOOK_MILLIS);
    }

    @SuppressWarnings("ReferenceEquality")
    private void requireInCharge(PluginSlot<?> slot, @Nullable Object service) {
        if (slot.active() != service) {
            throw new RunFailure(String.join("; ", complaints.take())
                    .replaceFirst(".* (is set aside because .*)\\. In its place: .*", "it $1"));
        }
        if (Stopwatch.isTooSlow(slot.callTimes())) {
            throw new RunFailure(
                    "its calls keep taking " + Plugin.BUDGET_MILLIS + " ms or more, so the PCU would set it aside");
        }
    }
}
