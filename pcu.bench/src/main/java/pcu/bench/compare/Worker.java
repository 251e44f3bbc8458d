package pcu.bench.compare;

import java.util.Arrays;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicBoolean;
import pcu.bench.process.RunFailure;

/** Runs foreign code on a thread that can be left behind, so that a plug-in that hangs is named and ends the run. */
final class Worker {
    private static final int PATIENCE_SECONDS = 10;

    private final AtomicBoolean moved = new AtomicBoolean();

    /** The task is getting on. */
    void beat() {
        moved.set(true);
    }

    /** @param subject starts the message of a failure */
    <R> R call(String subject, Callable<R> task) {
        FutureTask<R> result = new FutureTask<>(task);
        Thread thread = new Thread(result, "pcu-virtual");
        thread.setDaemon(true);
        thread.start();
        while (true) {
            try {
                return result.get(PATIENCE_SECONDS, TimeUnit.SECONDS);
            } catch (TimeoutException e) {
                if (!moved.getAndSet(false)) {
                    throw new RunFailure(subject + "it hangs in " + whereabouts(thread), e);
                }
            } catch (ExecutionException e) {
                // The testbed throws IllegalStateException when it has waited in vain.
                Throwable cause = Objects.requireNonNullElse(e.getCause(), e);
                boolean explained = cause instanceof RunFailure || cause instanceof IllegalStateException;
                throw new RunFailure(subject + (explained ? cause.getMessage() : cause.toString()), e);
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
                throw new RunFailure("interrupted", e);
            }
        }
    }

    /** The innermost frame outside the JDK. */
    private static String whereabouts(Thread thread) {
        return Arrays.stream(thread.getStackTrace())
                .filter(frame -> frame.getModuleName() == null)
                .map(StackTraceElement::toString)
                .findFirst()
                .orElse("the JDK");
    }
}
