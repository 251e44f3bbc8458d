package pcu.io;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.concurrent.RejectedExecutionException;
import org.jspecify.annotations.Nullable;
import pcu.api.metrics.MetricSink;
import pcu.api.metrics.MetricSource;

/** Tasks from other threads, with the eventfd that wakes the loop for them. */
final class TaskQueue implements Poller.Watched, MetricSource {
    static final int LIMIT = 4096;
    /** Few, so that a radio block never waits for many. */
    private static final int PER_TURN = 4;

    private final Deque<Runnable> tasks = new ArrayDeque<>();
    private final NativeBuffer one = new NativeBuffer(Long.BYTES);
    private final NativeBuffer sink = new NativeBuffer(Long.BYTES);
    private final NativeBuffer clock = new NativeBuffer(2 * NativeBuffer.WORD);
    private final Poller poller;
    private final int fd;
    private boolean ended;
    private long longestNanos;

    TaskQueue(Poller poller) throws IOException {
        this.poller = poller;
        fd = Libc.check(Libc.eventfd(0, Libc.NONBLOCK_CLOEXEC));
        one.bytes.putLong(0, 1);
        poller.add(this);
    }

    synchronized void add(Runnable task) {
        if (tasks.size() >= LIMIT) {
            throw new RejectedExecutionException("The radio thread has " + LIMIT + " tasks waiting");
        }
        addAwaited(task);
    }

    /** Needs no limit, since each thread waits for its one task. */
    synchronized void addAwaited(Runnable task) {
        if (ended) {
            throw new RejectedExecutionException("The radio thread has ended");
        }
        tasks.add(task);
        if (tasks.size() == 1) {
            Libc.write(fd, one.pointer, Long.BYTES);
        }
    }

    /** Makes the loop take a turn. */
    synchronized void wake() {
        if (!ended && tasks.isEmpty()) {
            addAwaited(() -> {});
        }
    }

    private synchronized @Nullable Runnable take() {
        if (tasks.size() == 1) {
            Libc.read(fd, sink.pointer, Long.BYTES);
        }
        return tasks.poll();
    }

    private void run(int most) {
        for (int i = 0; i < most; i++) {
            Runnable task = take();
            if (task == null) {
                return;
            }
            long before = cpuNanos();
            poller.faults.guard(task);
            longestNanos = Math.max(longestNanos, cpuNanos() - before);
        }
    }

    private long cpuNanos() {
        Libc.clock_gettime(Libc.CLOCK_THREAD_CPUTIME_ID, clock.pointer);
        return clock.nanosAt(0);
    }

    @Override
    public void report(MetricSink sink) {
        if (sink.group("pcu:radio", "The radio thread", 0, MetricSink.Level.GLOBAL)) {
            sink.gauge(
                    "task:longest",
                    "CPU microseconds of the longest task since the counters were reset",
                    longestNanos / 1000);
        }
    }

    @Override
    public void resetCounters() {
        longestNanos = 0;
    }

    @Override
    public int fd() {
        return fd;
    }

    @Override
    public int interest() {
        return Libc.POLLIN;
    }

    @Override
    public void ready(int events) {
        run(PER_TURN);
    }

    /** Runs the tasks that were accepted, and refuses all others. */
    @Override
    public void close() {
        synchronized (this) {
            ended = true;
        }
        run(Integer.MAX_VALUE);
        poller.removeAndClose(this);
    }
}
