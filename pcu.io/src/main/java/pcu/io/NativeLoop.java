package pcu.io;

import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import pcu.api.metrics.MetricSource;
import pcu.api.runtime.Cancellable;
import pcu.api.runtime.RadioThread;
import pcu.api.runtime.Timer;

/** A radio thread and its sockets on real time, for Linux. What a task throws is logged, and the thread lives on. */
public final class NativeLoop implements RadioThread, Network, AutoCloseable {
    /** Keeps a timer that restarts itself without delay from starving the sockets. */
    private static final int TIMERS_PER_TURN = 256;

    /** A quarter of a block period, which no protocol timer notices. */
    private static final long LONGEST_DEFERRAL_NANOS = 5_000_000;

    private static final long CLOSE_WAIT_MILLIS = 5000;

    private final long originNanos = System.nanoTime();
    private final TimerQueue timers = new TimerQueue();
    private final Orphanage orphanage = new Orphanage(timers);
    private final Poller poller = new Poller();
    private final TaskQueue tasks = new TaskQueue(poller);
    private final Sentry sentry;
    private final Thread thread;
    private final long lullNanos;
    private long busyUntilNanos;
    private boolean stopping;

    private NativeLoop(String threadName, Duration lull) throws IOException {
        lullNanos = lull.toNanos();
        sentry = new Sentry(threadName + "-sentry", tasks::wake);
        thread = new Thread(this::run, threadName);
        thread.setDaemon(true);
    }

    /** Starts a loop on a new daemon thread. Open its sockets and start its timers from a task. */
    public static NativeLoop start(String threadName) throws IOException {
        return start(threadName, Duration.ZERO);
    }

    /** The same, but a timer that is due waits up to 5 ms until the sockets have been quiet for as long as {@code lull}. */
    public static NativeLoop start(String threadName, Duration lull) throws IOException {
        NativeLoop loop = new NativeLoop(threadName, lull);
        loop.sentry.start();
        loop.thread.start();
        return loop;
    }

    /** Puts the thread under SCHED_RR at a priority of 1 to 99, and its sentry just above. Any thread. */
    public void setRealtimePriority(int priority) throws IOException {
        AtomicReference<String> error = new AtomicReference<>();
        runAndWait(() -> {
            if (Libc.setRealtimePriority(priority) < 0) {
                error.set(Libc.lastError());
            }
        });
        if (error.get() != null) {
            throw new IOException(error.get());
        }
        sentry.outrank(priority);
    }

    /** How many exceptions tasks and listeners have thrown. */
    public long faults() {
        return poller.faults.count();
    }

    /** How long commands and other tasks hold the thread. */
    public MetricSource metrics() {
        return tasks;
    }

    private void run() {
        try {
            while (!stopping) {
                turn();
            }
        } finally {
            tasks.close();
            poller.closeAll();
            sentry.stop();
        }
    }

    private void turn() {
        sentry.loopWaits();
        poller.await(Math.max(0, nextTimerNanos() - clockNanos()));
        sentry.loopWorks();
        timers.advanceTo(clockNanos());
        if (poller.serve()) {
            busyUntilNanos = timers.nowNanos() + lullNanos;
        }
        for (int i = 0; i < TIMERS_PER_TURN && nextTimerNanos() <= timers.nowNanos(); i++) {
            poller.faults.guard(timers.takeFirst());
        }
    }

    private long nextTimerNanos() {
        long due = timers.nextDueNanos();
        return due >= busyUntilNanos ? due : Math.min(busyUntilNanos, due + LONGEST_DEFERRAL_NANOS);
    }

    private long clockNanos() {
        return System.nanoTime() - originNanos;
    }

    @Override
    public long nowNanos() {
        return timers.nowNanos();
    }

    @Override
    public long packetAgeNanos() {
        return poller.buffers.ageNanos(poller.packetSentNanos);
    }

    @Override
    public Timer newTimer(Runnable task) {
        return timers.newTimer(task);
    }

    @Override
    public void execute(Runnable task) {
        tasks.add(task);
    }

    @Override
    public void runAndWait(Runnable task) {
        if (thread.equals(Thread.currentThread())) {
            task.run();
            return;
        }
        CompletableFuture<@Nullable Throwable> outcome = new CompletableFuture<>();
        tasks.addAwaited(() -> {
            try {
                task.run();
                outcome.complete(null);
            } catch (Throwable e) {
                outcome.complete(e);
            }
        });
        Throwable thrown = outcome.join();
        if (thrown instanceof Error error) {
            throw error;
        }
        if (thrown != null) {
            throw thrown instanceof RuntimeException exception ? exception : new IllegalStateException(thrown);
        }
    }

    @Override
    public Connection connect(String path, ConnectionListener listener) throws IOException {
        NativeConnection connection = orphanage.adopt(path, NativeConnection.class, listener);
        if (connection == null) {
            connection = new NativeConnection(
                    poller, orphanage, path, NativeConnection.connectTo(SocketAddresses.ofPath(path)));
            connection.own(listener);
            connection.guardBy(sentry);
        }
        return connection;
    }

    @Override
    public Cancellable listen(String path, Function<Connection, ConnectionListener> acceptor) throws IOException {
        NativeServer server = new NativeServer(poller, path, fd -> {
            NativeConnection connection = new NativeConnection(poller, orphanage, path, fd);
            connection.own(acceptor.apply(connection));
        });
        return server::close;
    }

    @Override
    public DatagramPort bind(InetSocketAddress local, DatagramListener listener) throws IOException {
        NativePort port = orphanage.adopt(local, NativePort.class, listener);
        if (port == null) {
            orphanage.freePort(local);
            port = NativePort.bind(poller, orphanage, local);
            port.own(listener);
        }
        return port;
    }

    @Override
    public InetAddress sourceAddressFor(InetSocketAddress remote) throws IOException {
        return NativePort.sourceAddressFor(remote);
    }

    /** Runs the tasks that are queued, closes every socket and ends the thread. Any thread. */
    @Override
    public void close() {
        try {
            tasks.addAwaited(() -> stopping = true);
            if (!thread.equals(Thread.currentThread())) {
                thread.join(CLOSE_WAIT_MILLIS);
            }
        } catch (RejectedExecutionException alreadyEnded) {
            // Closing twice is harmless.
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
