package pcu.plugins.guard;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import pcu.api.runtime.RadioThread;
import pcu.launcher.spi.Custody;
import pcu.plugins.PluginSlot;

/**
 * Looks at the heap and, while bundles are deployed, at the radio thread. The stack tells whose code holds that thread,
 * so no caller has to take part.
 */
final class Patrol {
    private static final Logger LOG = LoggerFactory.getLogger("pcu.pcu");

    private static final long LOOK_NANOS = 20_000_000;
    private static final long IDLE_LOOK_NANOS = 250_000_000;
    private static final long LOG_FLUSH_NANOS = 100_000_000;

    /** Long enough for a slot's watchdog to try its interrupt. Looks are counted, so a paused process does not age. */
    private static final int LOOKS_UNTIL_STUCK = 80;

    private static final int RESERVE_OCTETS = 2 << 20;
    private static final int OUT_OF_MEMORY = 3;

    private final byte[] lastWords = "pcu: the heap is full\n".getBytes(StandardCharsets.US_ASCII);
    private final FileOutputStream standardError = new FileOutputStream(FileDescriptor.err);
    private final HeapGauge heap = new HeapGauge();
    private final Custody custody;
    private final BundleContext context;
    private final Suspects suspects;
    private final Pulse pulse;
    private @Nullable Rebirth rebirth;

    /** Given up when the heap is full, to find the culprit with. */
    @SuppressWarnings("UnusedVariable")
    private byte @Nullable [] reserve;

    private int missedLooks;

    Patrol(RadioThread radio, Custody custody, BundleContext context) {
        this.custody = custody;
        this.context = context;
        suspects = new Suspects(custody);
        pulse = new Pulse(radio);
    }

    /** Looks until its thread is interrupted. */
    void run() {
        while (!Thread.currentThread().isInterrupted()) {
            LockSupport.parkNanos(suspects.isEmpty() ? IDLE_LOOK_NANOS : LOOK_NANOS);
            if (heap.hasRunOut() || (!suspects.isEmpty() && HeapGauge.isNearlyFull())) {
                endForLackOfMemory();
            }
            try {
                look();
            } catch (OutOfMemoryError | IllegalStateException e) {
                // The heap is full, or a bundle has just gone. The next look sees which.
            }
        }
    }

    private void look() {
        suspects.refresh();
        if (suspects.isEmpty()) {
            reserve = null;
            return;
        }
        if (reserve == null) {
            reserve = new byte[RESERVE_OCTETS];
            prepareRebirth();
        }
        missedLooks = pulse.beats() ? 0 : missedLooks + 1;
        if (missedLooks > 0 || pulse.isBlocked()) {
            judge(pulse.stack());
        }
    }

    private void prepareRebirth() {
        try {
            rebirth = new Rebirth();
        } catch (IOException e) {
            LOG.warn("If a bundle takes the PCU down, it will exit instead of restarting: {}", e.toString());
        }
    }

    private void judge(StackTraceElement[] stack) {
        boolean stuck = missedLooks >= LOOKS_UNTIL_STUCK;
        Suspects.Sighting sighting = suspects.in(stack, stuck);
        if (sighting == null) {
            return;
        }
        Suspect suspect = sighting.suspect();
        if (!suspect.debt.add(pulse.heldNanos(stack[0], LOOK_NANOS), System.nanoTime())) {
            return;
        }
        boolean outlivesItsBundle = suspect.bundle.getState() == Bundle.UNINSTALLED;
        if (stuck || outlivesItsBundle) {
            setAside(suspect, "it stopped the radio, at " + sighting.frame());
            restart(suspect, 1);
        } else if (!isInSlot(stack)) {
            setAside(suspect, "it held the radio thread for over " + Debt.LIMIT_MILLIS + " ms, at " + sighting.frame());
            pulse.interrupt();
        }
    }

    /** A slot sets its plug-in aside by itself, and leaves the rest of the bundle running. */
    private static boolean isInSlot(StackTraceElement[] stack) {
        return Arrays.stream(stack)
                .anyMatch(frame -> frame.getClassName().equals(PluginSlot.class.getName())
                        && frame.getMethodName().equals("call"));
    }

    private void setAside(Suspect suspect, String reason) {
        if (!suspect.isSetAside) {
            try {
                custody.setAside(suspect.bundle, reason);
            } catch (IOException e) {
                LOG.error("The next start will run {} again: {}", suspect.name, e.toString());
            }
            suspect.isSetAside = true;
            LOG.error(
                    "The bundle {} is set aside because {}. 'plugin restore {}' or a new version puts it back",
                    suspect.name,
                    reason,
                    suspect.name);
        }
    }

    private void endForLackOfMemory() {
        try {
            if (!suspects.isEmpty()) {
                pulse.freeze();
                LockSupport.parkNanos(LOG_FLUSH_NANOS);
                reserve = null;
                blameForMemory(suspects.list());
            }
        } finally {
            try {
                standardError.write(lastWords);
            } catch (IOException closed) {
                // The exit status says it too.
            }
            Runtime.getRuntime().halt(OUT_OF_MEMORY);
        }
    }

    private void blameForMemory(List<Suspect> all) {
        // Weighing runs foreign code, which may hang.
        HeapGauge.Charge charge = CompletableFuture.supplyAsync(
                        () -> HeapGauge.heaviest(all, context), task -> new Thread(task, "pcu-weigh").start())
                .exceptionally(failure -> null)
                .completeOnTimeout(null, 1, TimeUnit.SECONDS)
                .join();
        if (charge == null && !all.isEmpty()) {
            Suspect likeliest =
                    all.stream().filter(each -> each.isSetAside).findFirst().orElse(all.get(0));
            charge = new HeapGauge.Charge(likeliest, "the heap filled up, and it is the newest deployed bundle");
        }
        if (charge != null) {
            setAside(charge.suspect(), charge.reason());
            restart(charge.suspect(), OUT_OF_MEMORY);
        }
    }

    private void restart(Suspect culprit, int statusIfNot) {
        Rebirth way = custody.isMeantToServe() ? rebirth : null;
        try {
            LOG.error(
                    "Java cannot get rid of {}, so the PCU {}",
                    culprit.name,
                    way == null ? "ends" : "starts anew without it");
            LockSupport.parkNanos(LOG_FLUSH_NANOS);
        } finally {
            if (way != null && custody.isMeantToServe()) {
                way.run();
            }
            Runtime.getRuntime().halt(statusIfNot);
        }
    }
}
