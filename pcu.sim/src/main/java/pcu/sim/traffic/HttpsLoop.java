package pcu.sim.traffic;

import java.time.Duration;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;
import pcu.api.runtime.RadioThread;
import pcu.api.runtime.Timer;

/** A user who repeats one HTTPS exchange, each time on a new connection. Every method is for the loop's thread. */
public final class HttpsLoop implements Flow {
    /** The bodies of an exchange, and the mean pause after it. */
    public record Errand(int requestOctets, int responseOctets, Duration pause) {
        public static final Errand DOWNLOAD = new Errand(0, 2_000_000, Duration.ZERO);
        public static final Errand UPLOAD = new Errand(2_000_000, 0, Duration.ZERO);
        public static final Errand PAGES = new Errand(0, 20_000, Duration.ofSeconds(3));
    }

    private final RadioThread thread;
    private final Host host;
    private final Errand errand;
    private final SplittableRandom random;
    private final Timer next;
    private final Samples times = new Samples();
    private @Nullable Https current;
    private long earlierOctets;

    /** Starts within a second. */
    public HttpsLoop(RadioThread thread, Host host, Errand errand, long seed) {
        this.thread = thread;
        this.host = host;
        this.errand = errand;
        random = new SplittableRandom(seed);
        next = thread.newTimer(this::begin);
        next.startMillis(random.nextInt(1000));
    }

    /** What has arrived in order, at both ends. */
    public long octets() {
        return earlierOctets + (current == null ? 0 : current.received());
    }

    /** Of the exchanges that have ended. */
    public Samples times() {
        return times;
    }

    @Override
    public void stop() {
        next.stop();
        if (current != null) {
            earlierOctets += current.received();
            current.close();
            current = null;
        }
    }

    private void begin() {
        stop();
        long start = thread.nowNanos();
        current = new Https(host);
        current.exchange(errand.requestOctets, errand.responseOctets, () -> {
            times.add(thread.nowNanos() - start);
            next.startNanos(random.nextLong(2 * errand.pause.toNanos() + 1));
        });
    }
}
