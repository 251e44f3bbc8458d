package pcu.plugins;

import java.util.Arrays;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Names a plug-in that holds the radio thread, and interrupts it, which frees one that merely waits. */
final class Watchdog {
    private static final Logger LOG = LoggerFactory.getLogger("pcu.pcu");

    static final long LOOK_MILLIS = 250;

    // Looks are counted rather than time, because a pause of the whole process stops the watchdog too.
    static final int LOOKS_UNTIL_HUNG = 4;

    private static final long IDLE = 0;
    private static final long HUNG = -1;

    private final AtomicLong runningCall = new AtomicLong(IDLE);

    // Published by the write to runningCall.
    private @Nullable Candidate<?> callee;
    private @Nullable Thread caller;

    private long calls;
    private int depth;

    private long seenCall;
    private int looks;

    /** A call within a call is charged to the outer one. */
    void enter(Candidate<?> candidate) {
        if (depth++ == 0) {
            callee = candidate;
            caller = Thread.currentThread();
            runningCall.setRelease(++calls);
        }
    }

    /** Returns whether the call was found hanging. */
    boolean leave() {
        if (--depth > 0) {
            return false;
        }
        boolean hung = runningCall.getAndSet(IDLE) == HUNG;
        callee = null;
        if (hung) {
            clearInterrupt();
        }
        return hung;
    }

    private synchronized void clearInterrupt() {
        Thread.interrupted();
    }

    /** Watchdog thread. */
    synchronized void look() {
        long call = runningCall.get();
        looks = call > IDLE && call == seenCall ? looks + 1 : 0;
        seenCall = call;
        Candidate<?> suspect = callee;
        Thread thread = caller;
        if (looks >= LOOKS_UNTIL_HUNG && thread != null && runningCall.compareAndSet(call, HUNG)) {
            LOG.error(
                    "{} hangs and stops the radio, at {}",
                    suspect,
                    Arrays.stream(thread.getStackTrace()).limit(4).toList());
            thread.interrupt();
        }
    }

    /** Looks until its thread is interrupted. */
    void watch() {
        try {
            while (true) {
                Thread.sleep(LOOK_MILLIS);
                look();
            }
        } catch (InterruptedException stopped) {
            Thread.currentThread().interrupt();
        }
    }
}
