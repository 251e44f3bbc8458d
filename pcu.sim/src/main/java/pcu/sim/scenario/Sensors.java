package pcu.sim.scenario;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.UnaryOperator;
import pcu.api.runtime.Cancellable;
import pcu.sim.air.Channel;
import pcu.sim.bts.BtsTap;
import pcu.sim.bts.SimCell;
import pcu.sim.codec.SentBlock;
import pcu.sim.phone.Phone;
import pcu.sim.scenario.Users.User;
import pcu.sim.stack.PhoneStack;
import pcu.sim.testbed.Handset;
import pcu.sim.traffic.Pinger;

/** Scripts for phones that say little: a ping now and then, or an attach after a power cut. */
final class Sensors {
    static final int PINGS = 10;

    /** A phone that is not online by then counts with this time. */
    private static final Duration ATTACH_PATIENCE = Duration.ofMinutes(2);

    private static final Duration PING_PATIENCE = Duration.ofSeconds(10);
    private static final int CROWD = 100;
    private static final int ARRIVAL_MILLIS = 5000;

    private Sensors() {}

    /** The median round trip, and the mean of the uplink blocks for a ping and the rest after it. */
    static List<Measurement> pingAfterRest(Users users) {
        User user = users.one();
        AtomicLong blocks = new AtomicLong();
        Cancellable tap = users.bed.get(() -> users.bed.bts().tap(new BtsTap() {
            @Override
            public void onUplink(SimCell cell, int trx, int timeslot, SentBlock block, Phone phone) {
                blocks.incrementAndGet();
            }
        }));
        List<Pinger> pingers = new ArrayList<>();
        while (pingers.size() < users.stage.scaled(PINGS)) {
            Pinger once = user.ping(Duration.ofDays(1));
            pingers.add(once);
            users.bed.runUntil(() -> once.answered() > 0, PING_PATIENCE);
            users.rest();
        }
        users.bed.run(tap::cancel);
        Measurement pings = Pings.conclude(users.bed, pingers, 50);
        int served = Math.min(1, pings.served());
        return List.of(
                new Measurement(pings.value(), served, 1),
                new Measurement((double) blocks.get() / pingers.size(), served, 1));
    }

    /** The time from the first request until the last phone has its address. */
    static List<Measurement> attachCrowd(Users users) {
        List<Handset> phones = new ArrayList<>();
        long start = users.bed.nowNanos();
        for (int millis : users.random.ints(CROWD, 0, ARRIVAL_MILLIS).sorted().toArray()) {
            users.bed.runFor(Duration.ofNanos(Math.max(0, start + millis * 1_000_000L - users.bed.nowNanos())));
            phones.add(users.attach(UnaryOperator.identity(), Channel.CLEAN));
        }
        users.stage.runUntil(() -> online(phones) == CROWD, ATTACH_PATIENCE);
        return List.of(
                users.bed.get(() -> new Measurement((users.bed.nowNanos() - start) / 1e6, online(phones), CROWD)));
    }

    private static int online(List<Handset> phones) {
        return (int) phones.stream()
                .filter(phone -> phone.stack().state() == PhoneStack.State.ONLINE)
                .count();
    }
}
