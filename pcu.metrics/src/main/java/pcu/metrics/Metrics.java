package pcu.metrics;

import com.sun.net.httpserver.HttpExchange;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ReferenceCardinality;
import org.osgi.service.component.annotations.ReferencePolicy;
import org.slf4j.LoggerFactory;
import pcu.api.command.Command;
import pcu.api.command.CommandProvider;
import pcu.api.command.Invocation;
import pcu.api.command.Listing;
import pcu.api.command.Node;
import pcu.api.command.Setting;
import pcu.api.metrics.MetricSink;
import pcu.api.metrics.MetricSource;
import pcu.api.runtime.RadioThread;
import pcu.api.runtime.Slices;
import pcu.api.runtime.Timer;
import pcu.faces.HttpListener;

/** Takes snapshots on the radio thread and leaves all sending to a thread of its own. */
@Component(immediate = true)
public final class Metrics implements CommandProvider {
    private static final int MOST_WAITING_TASKS = 8;

    private final ReporterSettings settings = new ReporterSettings();
    private final Sources sources = new Sources();
    private final Rates rates = new Rates();
    private final Reports reports = new Reports();
    private final ShowCommands show = new ShowCommands(sources, rates);
    private final HttpListener prometheus = new HttpListener(
            "The Prometheus endpoint", "stats prometheus", LoggerFactory.getLogger("pcu.lstats"), this::answer);
    private final ThreadPoolExecutor worker = new ThreadPoolExecutor(
            1,
            1,
            0,
            TimeUnit.SECONDS,
            new ArrayBlockingQueue<>(MOST_WAITING_TASKS),
            HttpListener.daemon("pcu-metrics"));
    private final RadioThread radio;
    private final Background sampling;
    private final Background reporting;
    private final Timer secondTimer;
    private final Timer reportTimer;
    private long nextSecondNanos;
    private long resets;
    private int resetsUnderWay;
    private boolean running;

    @Activate
    public Metrics(@Reference RadioThread radio) {
        this.radio = radio;
        sampling = new Background(radio);
        reporting = new Background(radio);
        secondTimer = radio.newTimer(this::everySecond);
        reportTimer = radio.newTimer(() -> {
            scheduleReport();
            report();
        });
        sources.add(reports);
        settings.interval.onChange(this::scheduleReport);
        settings.prometheus.onChange(this::followPrometheus);
        settings.reporters.onChange(() -> {
            List<Reporter> active = activeReporters();
            submit(() -> reports.keepOnly(active));
        });
        // A thread that the radio thread started would inherit its real-time priority.
        worker.prestartCoreThread();
    }

    @Reference(cardinality = ReferenceCardinality.MULTIPLE, policy = ReferencePolicy.DYNAMIC, unbind = "unbind")
    public void bind(MetricSource source) {
        radio.runAndWait(() -> sources.add(source));
    }

    public void unbind(MetricSource source) {
        radio.runAndWait(() -> sources.remove(source));
    }

    @Deactivate
    public void deactivate() {
        radio.runAndWait(() -> {
            running = false;
            sampling.stop();
            reporting.stop();
            secondTimer.stop();
            reportTimer.stop();
        });
        worker.shutdown();
        prometheus.close();
    }

    @Override
    public List<Setting<?>> settings() {
        return List.of(settings.interval, settings.reporters, settings.prometheus);
    }

    @Override
    public List<Command> commands() {
        List<Command> commands = new ArrayList<>(show.commands());
        commands.add(Command.of(Node.ENABLE, "stats report", "Make every reporter report now", call -> report()));
        commands.add(Command.of(Node.ENABLE, "stats reset", "Set all counters to zero; gauges stay true", this::reset));
        return commands;
    }

    @Override
    public List<Listing> listings() {
        return List.of(show.listing());
    }

    @Override
    public void configured() {
        running = true;
        // A first run links the code, which must not wait until the BTS asks for blocks.
        sources.report(new Rates()).finish();
        sources.report(new Snapshot(MetricSink.Level.GLOBAL, Snapshot.ALL_GROUPS, rates))
                .finish();
        nextSecondNanos = radio.nowNanos();
        scheduleSecond();
        scheduleReport();
        followPrometheus();
        for (Reporter reporter : settings.reporters.get()) {
            if (reporter.enabled() && !reporter.hasDestination()) {
                LoggerFactory.getLogger("pcu.lstats")
                        .warn("'{}' sends nothing without remote-ip and remote-port", reporter.header());
            }
        }
    }

    private void everySecond() {
        scheduleSecond();
        if (!sampling.isBusy()) {
            rates.beginSample();
            sampling.start(sources.report(rates), rates::endSample);
        }
        if (settings.prometheus.get().isPresent() != prometheus.isListening()
                && worker.getQueue().isEmpty()) {
            followPrometheus();
        }
    }

    private void scheduleSecond() {
        nextSecondNanos = Math.max(nextSecondNanos + TimeUnit.SECONDS.toNanos(1), radio.nowNanos());
        secondTimer.startNanos(nextSecondNanos - radio.nowNanos());
    }

    private void scheduleReport() {
        reportTimer.stop();
        if (running && settings.interval.get() > 0) {
            reportTimer.startNanos(TimeUnit.SECONDS.toNanos(settings.interval.get()));
        }
    }

    private List<Reporter> activeReporters() {
        return settings.reporters.get().stream()
                .filter(reporter -> reporter.enabled() && reporter.hasDestination())
                .toList();
    }

    private void report() {
        List<Reporter> active = activeReporters();
        if (active.isEmpty()) {
            return;
        }
        if (reporting.isBusy() || resetsUnderWay > 0) {
            reports.skipped.incrementAndGet();
            return;
        }
        MetricSink.Level level =
                Collections.max(active, Comparator.comparing(Reporter::level)).level();
        Snapshot snapshot = new Snapshot(level, Snapshot.ALL_GROUPS, rates);
        long resetsSoFar = resets;
        reporting.start(sources.report(snapshot), () -> {
            reports.groupsLeftOut.addAndGet(snapshot.groupsLeftOut());
            if (!submit(() -> reports.send(active, snapshot.groups(), resetsSoFar))) {
                reports.skipped.incrementAndGet();
            }
        });
    }

    /** A snapshot that was taken beside a reset would mix values from before and after it. */
    private void reset(Invocation call) {
        reporting.stop();
        resetsUnderWay++;
        call.finishLater(
                sources.reset().then(() -> {
                    rates.reset();
                    resets++;
                    resetsUnderWay--;
                    return false;
                }),
                List::of);
    }

    private void followPrometheus() {
        submit(() -> prometheus.follow(settings.prometheus.get()));
    }

    private HttpListener.Reply answer(HttpExchange request) {
        return "/metrics".equals(request.getRequestURI().getPath())
                ? new HttpListener.Reply(200, "text/plain; version=0.0.4", PrometheusFormat.of(scrape()))
                : HttpListener.Reply.refusal(404, "Only /metrics is served here");
    }

    /** A series for each phone would swamp Prometheus; {@code pcu:sgsn} has that level but only one instance. */
    private List<Group> scrape() {
        Snapshot snapshot = new Snapshot(MetricSink.Level.SUBSCRIBER, "pcu:sgsn"::equals, rates);
        Slices.inTurn(List.of(snapshot), sources::report).runOn(radio);
        return snapshot.groups();
    }

    private boolean submit(Runnable task) {
        // Only the radio thread adds to the queue, so the room cannot vanish.
        boolean accepted = running && worker.getQueue().remainingCapacity() > 0;
        if (accepted) {
            worker.execute(task);
        }
        return accepted;
    }
}
