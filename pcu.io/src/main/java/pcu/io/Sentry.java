package pcu.io;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.locks.LockSupport;

/**
 * A thread that reads connections while their loop does not. OsmoBTS gives up on a PCU that leaves about 190 messages
 * unread, which 64 PDCHs send in one block period.
 */
final class Sentry {
    static final long LONGEST_REST_NANOS = 20_000_000;

    private static final long SHORTEST_REST_NANOS = 5_000_000;
    private static final int PACKETS_PER_REST = 48;
    private static final long RATE_WINDOW_NANOS = 60_000_000;

    /** A turn of the loop that takes longer is held up. */
    private static final long TURN_NANOS = 2_000_000;

    /** Longer than the silence between two blocks: a loop that has not read for so long may be kept off the CPU. */
    private static final long SILENCE_NANOS = 25_000_000;

    private static final long WAITING = Long.MAX_VALUE;
    private static final int BATCH = 8;

    private final List<Intake> guarded = new CopyOnWriteArrayList<>();
    private final PacketBuffers buffers = new PacketBuffers(BATCH);
    private final Runnable wakeLoop;
    private final Thread thread;
    private volatile long turnStartNanos = WAITING;
    private volatile int loopPriority;
    private volatile boolean stopping;
    private long restNanos = LONGEST_REST_NANOS;
    private long windowStartNanos = System.nanoTime();

    Sentry(String threadName, Runnable wakeLoop) {
        this.wakeLoop = wakeLoop;
        thread = new Thread(this::run, threadName);
        thread.setDaemon(true);
    }

    void start() {
        thread.start();
    }

    void stop() {
        stopping = true;
        LockSupport.unpark(thread);
    }

    void guard(Intake intake) {
        guarded.add(intake);
        LockSupport.unpark(thread);
    }

    void loopWorks() {
        turnStartNanos = System.nanoTime();
    }

    void loopWaits() {
        turnStartNanos = WAITING;
    }

    /** The loop now has this real-time priority. */
    void outrank(int priority) {
        loopPriority = priority;
        LockSupport.unpark(thread);
    }

    private void run() {
        int outranked = 0;
        while (!stopping) {
            if (outranked != loopPriority) {
                outranked = loopPriority;
                // A loop that spins would keep an equal off its core for a whole time slice.
                if (Libc.setRealtimePriority(outranked + 1) < 0) {
                    Libc.setRealtimePriority(outranked);
                }
            }
            if (guarded.isEmpty()) {
                LockSupport.park(this);
            } else {
                look(System.nanoTime());
                LockSupport.parkNanos(this, restNanos);
            }
        }
    }

    private void look(long now) {
        long turnStart = turnStartNanos;
        boolean heldUp = turnStart != WAITING && now - turnStart > TURN_NANOS;
        for (int i = guarded.size() - 1; i >= 0; i--) {
            Intake intake = guarded.get(i);
            intake.pauses.attend(now);
            if (intake.isClosed()) {
                guarded.remove(i);
            } else if ((heldUp || now - intake.servedNanos() > SILENCE_NANOS) && intake.keepAll(buffers)) {
                wakeLoop.run();
            }
        }
        if (now - windowStartNanos >= RATE_WINDOW_NANOS) {
            pace(now);
        }
    }

    /** Each look costs CPU time, so a small cell gets few. */
    private void pace(long now) {
        long packets = 1;
        for (int i = 0; i < guarded.size(); i++) {
            packets = Math.max(packets, guarded.get(i).takeCount());
        }
        long fitting = (now - windowStartNanos) * PACKETS_PER_REST / packets;
        restNanos = Math.max(SHORTEST_REST_NANOS, Math.min(fitting, Math.min(2 * restNanos, LONGEST_REST_NANOS)));
        windowStartNanos = now;
        for (int i = 0; i < guarded.size(); i++) {
            guarded.get(i).pauses.expect(restNanos);
        }
    }
}
