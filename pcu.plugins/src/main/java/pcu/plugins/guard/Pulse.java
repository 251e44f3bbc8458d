package pcu.plugins.guard;

import java.lang.management.ManagementFactory;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.locks.LockSupport;
import pcu.api.runtime.RadioThread;

/** Tells from another thread whether the radio thread takes its turns. */
final class Pulse {
    private final RadioThread radio;
    private final Runnable answer = this::answer;
    private volatile Thread thread = Thread.currentThread();
    private volatile boolean awaited;
    private volatile boolean frozen;
    private boolean interrupted;
    private long cpuNanos;

    Pulse(RadioThread radio) {
        this.radio = radio;
        radio.runAndWait(answer);
    }

    private void answer() {
        thread = Thread.currentThread();
        synchronized (this) {
            if (interrupted) {
                Thread.interrupted();
            }
            interrupted = false;
        }
        awaited = false;
        while (frozen) {
            LockSupport.park(this);
        }
    }

    /** Whether the thread has answered since the last call. */
    boolean beats() {
        if (awaited) {
            return false;
        }
        cpuNanos = cpuNanos();
        awaited = true;
        try {
            radio.execute(answer);
        } catch (RejectedExecutionException | OutOfMemoryError full) {
            awaited = false;
            return false;
        }
        return true;
    }

    /** The loop itself waits in native code, which counts as running. */
    boolean isBlocked() {
        return thread.getState() != Thread.State.RUNNABLE;
    }

    StackTraceElement[] stack() {
        return thread.getStackTrace();
    }

    /** How much of the time since the last look the thread was busy or waiting, rather than kept off the CPU. */
    long heldNanos(StackTraceElement top, long lookNanos) {
        long before = cpuNanos;
        cpuNanos = cpuNanos();
        return isBlocked() || top.isNativeMethod() ? lookNanos : cpuNanos - before;
    }

    private long cpuNanos() {
        return ManagementFactory.getThreadMXBean().getThreadCpuTime(thread.getId());
    }

    synchronized void interrupt() {
        interrupted = true;
        thread.interrupt();
    }

    /** Ends the thread's work for good after its present turn. */
    void freeze() {
        frozen = true;
        beats();
    }
}
