package pcu.bench.demo;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import pcu.sim.phone.PhoneSpec;
import pcu.sim.testbed.Handset;
import pcu.sim.testbed.TestCell;
import pcu.sim.testbed.Testbed;
import pcu.sim.traffic.Flow;
import pcu.sim.traffic.HttpsLoop;
import pcu.sim.traffic.Pinger;

/** A phone of the demo and what it does. */
final class Actor {
    /** What a phone had achieved at some time. */
    record Tally(long nanos, long octets, int pings) {
        boolean isAheadOf(Tally earlier) {
            return octets > earlier.octets || pings > earlier.pings;
        }

        double kbitPerSecondSince(Tally earlier) {
            return (octets - earlier.octets) * 8e6 / (nanos - earlier.nanos);
        }
    }

    final char letter;
    final String role;
    final Handset phone;

    private final Function<Handset, Flow> activity;
    private volatile Optional<Pinger> pinger = Optional.empty();
    private volatile Optional<HttpsLoop> https = Optional.empty();

    Actor(char letter, String role, TestCell cell, PhoneSpec spec, Function<Handset, Flow> activity) {
        this(letter, role, cell.addDetachedPhone(spec), activity);
    }

    Actor(char letter, String role, Handset phone, Function<Handset, Flow> activity) {
        this.letter = letter;
        this.role = role;
        this.activity = activity;
        this.phone = phone;
    }

    static List<Tally> tallies(Testbed bed, List<Actor> actors) {
        return bed.get(() -> actors.stream().map(Actor::tally).toList());
    }

    void begin() {
        Flow flow = activity.apply(phone);
        if (flow instanceof Pinger started) {
            pinger = Optional.of(started);
        } else if (flow instanceof HttpsLoop started) {
            https = Optional.of(started);
        }
    }

    /** Whether it moves bulk data rather than pings. Known once it has begun. */
    boolean transfers() {
        return pinger.isEmpty();
    }

    Optional<Pinger> pinger() {
        return pinger;
    }

    /** For the simulator's thread. */
    Tally tally() {
        long octets = phone.downlink().deliveredOctets()
                + phone.uplink().deliveredOctets()
                + https.map(HttpsLoop::octets).orElse(0L);
        return new Tally(System.nanoTime(), octets, pinger.map(Pinger::answered).orElse(0));
    }

    @Override
    public String toString() {
        return letter + " " + role;
    }
}
