package pcu.rig.counters;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import pcu.api.runtime.RadioThread;
import pcu.api.runtime.Timer;

/** The radio thread as a face sees it. It counts the turns that the face takes, and the most memory that one fills. */
final class TurnMeter implements RadioThread {
    private static final ThreadMXBean THREADS = (ThreadMXBean) ManagementFactory.getThreadMXBean();

    private final RadioThread radio;
    int turns;
    long mostOctets;

    /** Runs after each turn for which a thread waits. */
    Runnable between = () -> {};

    TurnMeter(RadioThread radio) {
        this.radio = radio;
    }

    void clear() {
        turns = 0;
        mostOctets = 0;
    }

    private void meter(Runnable task) {
        long before = THREADS.getCurrentThreadAllocatedBytes();
        task.run();
        mostOctets = Math.max(mostOctets, THREADS.getCurrentThreadAllocatedBytes() - before);
        turns++;
    }

    @Override
    public long nowNanos() {
        return radio.nowNanos();
    }

    @Override
    public Timer newTimer(Runnable task) {
        return radio.newTimer(() -> meter(task));
    }

    @Override
    public void execute(Runnable task) {
        radio.execute(() -> meter(task));
    }

    @Override
    public void runAndWait(Runnable task) {
        meter(task);
        between.run();
    }
}
