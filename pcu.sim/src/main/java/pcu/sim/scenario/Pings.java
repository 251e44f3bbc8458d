package pcu.sim.scenario;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import pcu.sim.testbed.Handset;
import pcu.sim.testbed.Testbed;
import pcu.sim.traffic.Pinger;
import pcu.sim.traffic.Samples;

/** Scripts that measure round trips. Every ping counts, the first too. */
final class Pings {
    static final Duration WINDOW = Duration.ofSeconds(30);

    /** A ping that is not answered this long after the last was sent counts with this time. */
    private static final Duration PATIENCE = Duration.ofSeconds(10);

    private static final int CROWD = 24;
    private static final long SEED = 1;

    private Pings() {}

    static Measurement alone(Stage stage, boolean extendedUplinkTbf) {
        Handset phone = stage.add(stage.nextPhone().extendedUplinkTbf(extendedUplinkTbf));
        return percentile(stage, List.of(phone.ping()), 50);
    }

    /** The phones start at random moments within the first second. */
    static Measurement crowd(Stage stage) {
        List<Pinger> pingers = new ArrayList<>();
        int now = 0;
        for (int startMillis :
                new SplittableRandom(SEED).ints(CROWD, 0, 1000).sorted().toArray()) {
            stage.bed().runFor(Duration.ofMillis(startMillis - now));
            now = startMillis;
            pingers.add(stage.add(stage.nextPhone()).ping());
        }
        return percentile(stage, pingers, 99);
    }

    /** The median beside another phone's download, as a multiple of the median in the idle cell. */
    static Measurement besideDownload(Stage stage) {
        Handset phone = stage.add(stage.nextPhone());
        Measurement idle = percentile(stage, List.of(phone.ping()), 50);
        Handset other = stage.add(stage.nextPhone());
        other.requestDownload();
        stage.runFor(Transfers.START);
        Measurement busy = percentile(stage, List.of(phone.ping()), 50);
        boolean downloaded = stage.bed().get(() -> other.downlink().delivered() > 0);
        return new Measurement(busy.value() / idle.value(), busy.served() + (downloaded ? 1 : 0), 2);
    }

    private static Measurement percentile(Stage stage, List<Pinger> pingers, double percent) {
        stage.runFor(WINDOW);
        return conclude(stage.bed(), pingers, percent);
    }

    /** Stops the pingers, waits for what is under way and gives a percentile of all round trips. */
    static Measurement conclude(Testbed bed, List<Pinger> pingers, double percent) {
        bed.run(() -> pingers.forEach(Pinger::stop));
        bed.runUntil(() -> pingers.stream().allMatch(pinger -> pinger.answered() == pinger.sent()), PATIENCE);
        return bed.get(() -> {
            Samples all = new Samples();
            for (Pinger pinger : pingers) {
                all.addAll(pinger.roundTrips());
                IntStream.range(pinger.answered(), pinger.sent()).forEach(lost -> all.add(PATIENCE.toNanos()));
            }
            long served =
                    pingers.stream().filter(pinger -> pinger.answered() > 0).count();
            return new Measurement(all.percentileMillis(percent), (int) served, pingers.size());
        });
    }
}
