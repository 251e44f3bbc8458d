package pcu.sim.bts;

import pcu.api.FrameNumber;
import pcu.api.runtime.RadioThread;
import pcu.api.runtime.Timer;

/**
 * Starts the block periods. On real time it waits for a PCU that is late, and then catches up. Meanwhile it sends as
 * many messages as a BTS that went on would, so a PCU must still read.
 */
final class FrameClock {
    private static final long BLOCK_NANOS = 20_000_000;
    /** Three blocks take 13 frames, and the third is followed by an idle or PTCCH frame. */
    private static final long[] PERIOD_NANOS = {18_461_538, 18_461_538, 23_076_924};

    private static final long LONGEST_HOLD_NANOS = 3_000_000_000L;
    private static final long LONGEST_CATCH_UP_NANOS = 10 * BLOCK_NANOS;
    /** Lets a real PCU read the uplink first, so that this work does not count as the time of an answer. */
    private static final long READING_NANOS = 3_000_000;

    private final RadioThread thread;
    private final boolean waits;
    private final Requests requests;
    private final Runnable period;
    private final Runnable heldPeriod;
    private final Timer tick;
    private final Timer asking;
    private FrameNumber frame;
    private long dueNanos;
    private boolean holding;
    private long holdEndNanos;

    FrameClock(RadioThread thread, BtsSpec spec, Requests requests, Runnable period, Runnable heldPeriod) {
        this.thread = thread;
        this.requests = requests;
        this.period = period;
        this.heldPeriod = heldPeriod;
        waits = spec.holdsItsClock();
        tick = thread.newTimer(this::tick);
        asking = thread.newTimer(requests::ask);
        frame = before(spec.startFrame);
    }

    FrameNumber frame() {
        return frame;
    }

    void start() {
        dueNanos = thread.nowNanos();
        tick.startNanos(0);
    }

    void stop() {
        holding = false;
        tick.stop();
        asking.stop();
    }

    void jumpTo(FrameNumber next) {
        frame = before(next);
    }

    /** No answer is outstanding any more. */
    void resume() {
        if (holding) {
            tick.startNanos(0);
        }
    }

    private static FrameNumber before(FrameNumber next) {
        return FrameNumber.ofBlock(next.block() - 1);
    }

    private void tick() {
        long now = thread.nowNanos();
        if (waits && requests.areOutstanding() && (!holding || now < holdEndNanos)) {
            tick.startNanos(BLOCK_NANOS);
            if (holding) {
                heldPeriod.run();
            } else {
                holding = true;
                holdEndNanos = now + LONGEST_HOLD_NANOS;
            }
            return;
        }
        holding = false;
        frame = FrameNumber.ofBlock(frame.block() + 1);
        dueNanos = Math.max(dueNanos, now - LONGEST_CATCH_UP_NANOS) + PERIOD_NANOS[frame.block() % 3];
        tick.startNanos(Math.max(0, dueNanos - now));
        period.run();
        if (waits) {
            asking.startNanos(READING_NANOS);
        } else {
            requests.ask();
        }
    }
}
