package pcu.sim.scenario;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BiConsumer;
import pcu.sim.scenario.Users.User;
import pcu.sim.traffic.Host;
import pcu.sim.traffic.Https;
import pcu.sim.traffic.Samples;

/** Scripts that time a short piece of HTTPS from rest, several times over, and give the median. */
final class Errands {
    static final int PAGES = 4;
    static final int POSTS = 8;

    /** An errand that takes longer counts with this time. */
    private static final Duration PATIENCE = Duration.ofSeconds(60);

    private static final int DOCUMENT_OCTETS = 20_000;
    private static final int OBJECT_OCTETS = 10_000;
    private static final int OBJECTS = 8;
    private static final int CONNECTIONS = 4;
    private static final int POST_OCTETS = 200;

    private final Host host;
    private final List<Https> connections = new ArrayList<>();

    private Errands(Host host) {
        this.host = host;
    }

    static List<Measurement> page(Users users) {
        return median(users, PAGES, Errands::loadPage);
    }

    static List<Measurement> post(Users users) {
        return median(users, POSTS, (errand, done) -> errand.open().exchange(POST_OCTETS, 0, done));
    }

    /** Stops early once the time of one patience has gone by, so that a slow PCU does not hold up the benchmark. */
    private static List<Measurement> median(Users users, int runs, BiConsumer<Errands, Runnable> script) {
        User user = users.one();
        Samples times = new Samples();
        boolean served = false;
        long end = users.bed.nowNanos() + PATIENCE.toNanos();
        for (int run = 0; run < users.stage.scaled(runs) && users.bed.nowNanos() < end; run++) {
            if (run > 0) {
                users.rest();
            }
            Errands errand = new Errands(user.host());
            AtomicLong nanos = new AtomicLong(PATIENCE.toNanos());
            users.bed.run(() -> {
                long start = users.bed.nowNanos();
                script.accept(errand, () -> nanos.set(users.bed.nowNanos() - start));
            });
            served |= users.bed.runUntil(() -> nanos.get() < PATIENCE.toNanos(), PATIENCE);
            users.bed.run(() -> errand.connections.forEach(Https::close));
            times.add(nanos.get());
        }
        return List.of(new Measurement(times.medianMillis(), served ? 1 : 0, 1));
    }

    /** The document names the objects. Each connection then asks for the next one as soon as it is free. */
    private void loadPage(Runnable done) {
        AtomicInteger unasked = new AtomicInteger(OBJECTS);
        AtomicInteger missing = new AtomicInteger(OBJECTS);
        Runnable onObject = () -> {
            if (missing.decrementAndGet() == 0) {
                done.run();
            }
        };
        open().exchange(0, DOCUMENT_OCTETS, () -> {
            while (connections.size() < CONNECTIONS) {
                open();
            }
            connections.forEach(connection -> fetch(connection, unasked, onObject));
        });
    }

    private static void fetch(Https connection, AtomicInteger unasked, Runnable onObject) {
        if (unasked.getAndDecrement() > 0) {
            connection.exchange(0, OBJECT_OCTETS, () -> {
                onObject.run();
                fetch(connection, unasked, onObject);
            });
        }
    }

    private Https open() {
        Https connection = new Https(host);
        connections.add(connection);
        return connection;
    }
}
