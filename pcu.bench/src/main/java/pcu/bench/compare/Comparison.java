package pcu.bench.compare;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import pcu.bench.compare.VendorBundles.Offer;
import pcu.bench.process.Contestant;
import pcu.bench.process.RunFailure;
import pcu.bench.process.Scratch;
import pcu.bench.text.Screen;
import pcu.bench.text.Table;
import pcu.bench.text.Text;
import pcu.sim.scenario.Scenario;

/**
 * {@code pcu bench --plugin}: each plug-in of some jars beside the shipped one of its kind.
 *
 * @param named the cases to run; if empty, those of each kind
 */
public record Comparison(Contestant pcu, List<Path> jars, List<Case> named, int seeds) {
    public static void requireBundles(List<Path> jars) {
        jars.forEach(VendorBundles::requireBundle);
    }

    /** The cases, and the kinds for which each runs unasked. */
    public static String catalogue() {
        Table table = new Table(List.of("Scenario", "Runs for", "What it measures"));
        for (Case each : Case.ALL) {
            String kinds = Stream.of(Kind.values())
                    .filter(kind -> kind.cases().contains(each))
                    .map(kind -> kind.word)
                    .collect(Collectors.joining(", "));
            table.add(List.of(each.name(), kinds, each.figures().get(0).title()));
        }
        return table.asText();
    }

    /** Returns whether every plug-in came through without a fault. */
    public boolean run(PrintWriter out, Screen screen) throws IOException {
        List<String> usual =
                Stream.concat(Stream.of("pcu"), Scenario.SETTINGS.stream()).toList();
        try (Scratch scratch = Scratch.open()) {
            Worker worker = new Worker();
            VendorBundles vendor = new VendorBundles(pcu.home(), jars, scratch.resolve("felix"));
            VirtualPcu virtual = new VirtualPcu(vendor, pcu.file().orElse(usual), scratch.resolve(""), worker::beat);
            List<Offer> offers = worker.call("", virtual::offers);
            if (offers.isEmpty()) {
                throw new RunFailure("no allocator, queue discipline, link adaptation or scheduling policy with a"
                        + " name came up. A component may lack a service; other kinds cannot run on virtual time");
            }
            boolean clean = true;
            for (Offer offer : offers) {
                screen.println("Measuring " + offer + " on virtual time.");
                Columns columns = compare(offer, virtual, worker, screen);
                out.println(Text.printable("The " + offer + " beside the shipped one, with the same seeds"));
                out.println(columns.asText());
                clean &= !columns.hasFaults();
            }
            return clean;
        } finally {
            screen.show(List.of());
        }
    }

    private Columns compare(Offer offer, VirtualPcu virtual, Worker worker, Screen screen) {
        Columns columns = new Columns();
        List<Case> cases = named.isEmpty() ? offer.kind().cases() : named;
        // Whichever came first would pay for loading and compiling the code with its call time.
        play(cases.get(0), 1, offer, virtual, worker, new Columns());
        for (Case played : cases) {
            screen.show(List.of("[" + (cases.indexOf(played) + 1) + "/" + cases.size() + "] " + played.name()));
            play(played, played.takesSeed() ? seeds : 1, offer, virtual, worker, columns);
        }
        screen.show(List.of());
        return columns;
    }

    private static void play(Case played, int seeds, Offer offer, VirtualPcu virtual, Worker worker, Columns columns) {
        List<Run> shipped = new ArrayList<>();
        List<Run> vendors = new ArrayList<>();
        String where = " failed in " + played.name() + ": ";
        for (long seed : LongStream.rangeClosed(1, seeds).toArray()) {
            vendors.add(worker.call(offer + where, () -> virtual.play(played, seed, offer.kind(), Optional.of(offer))));
            shipped.add(worker.call(
                    "the shipped plug-in" + where, () -> virtual.play(played, seed, offer.kind(), Optional.empty())));
        }
        columns.add(played, shipped, vendors);
    }
}
