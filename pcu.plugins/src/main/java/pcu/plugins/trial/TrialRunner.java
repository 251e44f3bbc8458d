package pcu.plugins.trial;

import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.osgi.framework.BundleContext;
import org.osgi.framework.InvalidSyntaxException;
import org.osgi.framework.ServiceReference;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import pcu.api.command.CommandException;
import pcu.api.metrics.MetricSource;
import pcu.api.runtime.RadioThread;
import pcu.faces.Trials;
import pcu.plugins.PluginHost;
import pcu.plugins.PluginSlot;

/** Runs one trial at a time, on the thread of the user who asked for it. Immediate, so that all users share one. */
@Component(immediate = true)
public final class TrialRunner implements Trials {
    private static final String ENGINE = "(component.name=pcu.scheduler.Scheduler)";
    private static final Pattern TIME = Pattern.compile("([0-9]{1,6})([smh]?)");
    private static final int PROGRESS_LINES = 10;

    private final BundleContext context;
    private final PluginHost host;
    private final RadioThread radio;

    /** Two trials at once would measure each other. */
    private final Semaphore only = new Semaphore(1);

    @Activate
    public TrialRunner(BundleContext context, @Reference PluginHost host, @Reference RadioThread radio) {
        this.context = context;
        this.host = host;
        this.radio = radio;
    }

    @Override
    public List<String> names(String kind) {
        return slot(kind).names();
    }

    @Override
    public void run(String kind, String candidate, String time, boolean json, Consumer<List<String>> print) {
        Duration length = length(time);
        PluginSlot<?> slot = slot(kind);
        MetricSource engine = engine();
        Consumer<String> say = line -> print.accept(json ? List.of() : List.of(line));
        if (!only.tryAcquire()) {
            throw new CommandException("another trial is running");
        }
        try {
            AtomicReference<Trial> started = new AtomicReference<>();
            radio.runAndWait(() -> started.set(new Trial(radio, slot, engine, candidate, length)));
            Trial trial = requireNonNull(started.get());
            TrialReport report = new TrialReport(slot.kind(), trial.present, trial.candidate, await(trial, say));
            print.accept(json ? report.json() : report.text());
            if (slot.chosenName().equals(trial.present)) {
                say.accept("The choice is still '" + trial.present + "'. To change it: select " + slot.kind() + " "
                        + trial.candidate);
            }
        } finally {
            only.release();
        }
    }

    private Trial.Result await(Trial trial, Consumer<String> say) {
        long seconds = 2L * trial.pairs * trial.turnSeconds;
        try {
            say.accept("The present '" + trial.present + "' and the candidate '" + trial.candidate + "' take turns of "
                    + trial.turnSeconds + " s, for " + seconds + " s. Ctrl-C ends the trial.");
            long step = Math.max(2L * trial.turnSeconds, seconds / PROGRESS_LINES);
            // The radio thread's ticks run a little late, and never come if it has been stopped.
            for (long waited = step; waited <= 2 * seconds; waited += step) {
                try {
                    return trial.result().get(step, TimeUnit.SECONDS);
                } catch (TimeoutException e) {
                    if (waited < seconds) {
                        say.accept(waited + " s of " + seconds);
                    }
                }
            }
        } catch (InterruptedException | ExecutionException e) {
            // Ctrl-C, or the user has gone.
        } finally {
            radio.runAndWait(() -> trial.abandon("it was interrupted"));
        }
        return trial.result().join();
    }

    private static Duration length(String text) {
        Matcher time = TIME.matcher(text);
        Duration length = !time.matches()
                ? Duration.ZERO
                : Duration.ofSeconds(Long.parseLong(time.group(1))
                        * switch (time.group(2)) {
                            case "h" -> 3600;
                            case "m" -> 60;
                            default -> 1;
                        });
        if (length.compareTo(Trial.SHORTEST) < 0 || length.compareTo(Trial.LONGEST) > 0) {
            throw new CommandException("TIME is from " + Trial.SHORTEST.toSeconds() + "s to " + Trial.LONGEST.toHours()
                    + "h, such as 90s or 10m, not '" + text + "'");
        }
        return length;
    }

    /** As {@code select} does, it also takes the allocator by the name of its setting. */
    private PluginSlot<?> slot(String word) {
        String kind = word.equals("alloc-algorithm") ? "allocator" : word;
        return host.slot(kind)
                .filter(slot -> KINDS.contains(kind))
                .orElseThrow(() -> new CommandException(
                        "'" + word + "' is no kind that can be tried; those are " + String.join(", ", KINDS)));
    }

    private MetricSource engine() {
        try {
            for (ServiceReference<MetricSource> reference : context.getServiceReferences(MetricSource.class, ENGINE)) {
                MetricSource source = context.getService(reference);
                if (source != null) {
                    context.ungetService(reference);
                    return source;
                }
            }
        } catch (InvalidSyntaxException e) {
            throw new IllegalStateException(e);
        }
        throw new CommandException("the scheduler does not run; see 'lb' and 'scr:list'");
    }
}
