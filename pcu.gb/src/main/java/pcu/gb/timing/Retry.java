package pcu.gb.timing;

import java.util.concurrent.TimeUnit;
import java.util.function.IntSupplier;
import java.util.function.LongSupplier;
import pcu.api.runtime.RadioThread;
import pcu.api.runtime.Timer;

/** Sends a request again and again until it is stopped or its repeats are used up. */
public final class Retry {
    /** Keeps a timer that is set to 0 from flooding the peer. */
    private static final long SHORTEST_NANOS = TimeUnit.MILLISECONDS.toNanos(100);

    /** Longer than a round trip by satellite. */
    private static final long FIRST_EARLY_NANOS = TimeUnit.SECONDS.toNanos(2);

    private final Timer timer;
    private final Timer early;
    private final LongSupplier intervalNanos;
    private final IntSupplier repeats;
    private final Runnable send;
    private final Runnable giveUp;
    private int sent;
    private long earlyNanos;
    private boolean eager;

    public Retry(RadioThread thread, LongSupplier intervalNanos, IntSupplier repeats, Runnable send, Runnable giveUp) {
        this.timer = thread.newTimer(this::expire);
        this.early = thread.newTimer(this::repeatEarly);
        this.intervalNanos = intervalNanos;
        this.repeats = repeats;
        this.send = send;
        this.giveUp = giveUp;
    }

    /** Also repeats the request 2, 6, 14... seconds into its first interval, so that a long one does not delay service. */
    public Retry eager() {
        eager = true;
        return this;
    }

    public void start() {
        sent = 0;
        expire();
    }

    public void startAfter(long nanos) {
        stop();
        timer.startNanos(Math.max(SHORTEST_NANOS, nanos));
    }

    public void stop() {
        sent = 0;
        timer.stop();
        early.stop();
    }

    public boolean isRunning() {
        return timer.isRunning();
    }

    /** How often the present request has gone out, without its early repeats. */
    public int sent() {
        return sent;
    }

    private void expire() {
        early.stop();
        if (sent > repeats.getAsInt()) {
            sent = 0;
            giveUp.run();
        } else {
            sent++;
            timer.startNanos(Math.max(SHORTEST_NANOS, intervalNanos.getAsLong()));
            if (eager && sent == 1) {
                earlyNanos = FIRST_EARLY_NANOS;
                early.startNanos(earlyNanos);
            }
            send.run();
        }
    }

    private void repeatEarly() {
        earlyNanos *= 2;
        early.startNanos(earlyNanos);
        send.run();
    }
}
