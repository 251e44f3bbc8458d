package pcu.bench.demo;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.ToLongFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import pcu.bench.text.Screen;
import pcu.bench.text.Table;
import pcu.sim.testbed.Testbed;
import pcu.sim.traffic.Ledger;

/** What the phones got in each act, and whether anything was lost on the way. */
final class Summary {
    private final Testbed bed;
    private final List<Actor> actors;
    private final boolean mayDrop;
    private final List<List<String>> acts = new ArrayList<>();

    /** @param mayDrop whether the user has chosen the queue settings, which may drop frames and report them */
    Summary(Testbed bed, List<Actor> actors, boolean mayDrop) {
        this.mayDrop = mayDrop;
        this.bed = bed;
        this.actors = actors;
    }

    void addAct(String title, List<Actor.Tally> before, List<Actor.Tally> after) {
        Stream<String> figures = IntStream.range(0, actors.size())
                .filter(i -> actors.get(i).transfers())
                .mapToObj(i -> Long.toString(Math.round(after.get(i).kbitPerSecondSince(before.get(i)))));
        acts.add(Stream.concat(Stream.of(title), figures).toList());
    }

    /** Returns whether all went well. For use once the traffic has drained. */
    boolean print(Screen screen) {
        List<String> faults = bed.faults(Set.of());
        long sent = total(Ledger::sent);
        long delivered = total(Ledger::delivered);
        long dropped = mayDrop ? total(Ledger::reportedDiscarded) : 0;
        screen.println("\n" + rates().asText());
        screen.println(bed.get(this::pings));
        screen.println("Frames: " + sent + " sent, " + delivered + " delivered"
                + (dropped > 0 ? ", " + dropped + " dropped and reported." : "."));
        faults.forEach(fault -> screen.println("Fault: " + fault));
        boolean clean = faults.isEmpty() && delivered + dropped == sent;
        screen.println(
                clean
                        ? "No frame was lost, repeated or reordered; the BTS got every block it asked for."
                        : "The demo has failed.");
        return clean;
    }

    private Table rates() {
        Stream<String> names = actors.stream().filter(Actor::transfers).map(Actor::toString);
        Table table = new Table(Stream.concat(Stream.of("kbit/s"), names).toList());
        acts.forEach(table::add);
        return table;
    }

    private String pings() {
        return actors.stream()
                .flatMap(actor -> actor.pinger().stream())
                .map(pinger -> "Pings: " + pinger.sent() + " sent, " + pinger.answered() + " answered, median "
                        + Math.round(pinger.roundTrips().medianMillis()) + " ms.")
                .collect(Collectors.joining("\n"));
    }

    private long total(ToLongFunction<Ledger> count) {
        return bed.get(() -> actors.stream()
                .flatMap(actor -> Stream.of(actor.phone.downlink(), actor.phone.uplink()))
                .mapToLong(count)
                .sum());
    }
}
