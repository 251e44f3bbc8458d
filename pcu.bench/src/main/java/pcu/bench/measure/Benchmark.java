package pcu.bench.measure;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import pcu.bench.process.Contestant;
import pcu.bench.process.RunFailure;
import pcu.bench.process.Scratch;
import pcu.bench.report.Machine;
import pcu.bench.report.Report;
import pcu.bench.report.Row;
import pcu.bench.text.Screen;
import pcu.bench.text.Text;

/** Runs experiments against our PCU and perhaps a peer, each time with a fresh process. */
public final class Benchmark {
    /** A BTS that waits for more than this part of the time lowers the figures noticeably. */
    private static final double DOUBTFUL_HELD_SHARE = 0.01;

    /** A start takes a core for about this long, and several at once would hold up the runs beside them. */
    private static final long START_GAP_NANOS = TimeUnit.SECONDS.toNanos(1);

    private final Contestant ours;
    private final Optional<Contestant> peer;
    private final double scale;
    private final int jobs;
    private long nextStartNanos = System.nanoTime();

    /** {@code scale} stretches every run, and {@code jobs} of the light ones go side by side. */
    public Benchmark(Contestant ours, Optional<Contestant> peer, double scale, int jobs) {
        this.ours = ours;
        this.peer = peer;
        this.scale = scale;
        this.jobs = jobs;
    }

    public Report run(List<Experiment> experiments, Screen screen) throws IOException {
        Optional<Report.Program> peerProgram = peer.isPresent() ? Optional.of(describe(peer.get())) : Optional.empty();
        Report.Program ourProgram = describe(ours);
        List<Trial> trials = experiments.stream()
                .flatMap(experiment -> Stream.concat(Stream.of(ours), peer.stream())
                        .map(contestant -> new Trial(experiment, contestant, scale)))
                .toList();
        screen.println("Measuring in real time, for about " + expectedLength(trials) + ".");
        Map<Trial, Outcome> outcomes = runAll(trials, screen);

        List<Row> rows = new ArrayList<>();
        for (Experiment experiment : experiments) {
            List<Outcome> pair = trials.stream()
                    .filter(trial -> trial.experiment().equals(experiment))
                    .map(outcomes::get)
                    .toList();
            rows.addAll(experiment.rows(pair.get(0), pair.stream().skip(1).findFirst()));
        }
        List<String> notes = new ArrayList<>();
        boolean failed = false;
        for (Trial trial : trials) {
            Outcome outcome = Objects.requireNonNull(outcomes.get(trial));
            remarks(outcome).forEach(remark -> notes.add(trial + ": " + remark));
            failed |= outcome.failure().isPresent()
                    || (trial.contestant().isOurs() && !outcome.faults().isEmpty());
        }
        return new Report(Machine.current(), scale, ourProgram, peerProgram, rows, notes, failed);
    }

    private Map<Trial, Outcome> runAll(List<Trial> trials, Screen screen) {
        Map<Trial, Outcome> outcomes = new ConcurrentHashMap<>();
        ExecutorService pool = Executors.newFixedThreadPool(jobs);
        try (Progress progress = new Progress(screen, trials.size())) {
            Consumer<Trial> run = trial -> {
                awaitTurnToStart();
                progress.started(trial);
                Outcome outcome = trial.run();
                if (Scratch.isShuttingDown()) {
                    throw new RunFailure("interrupted");
                }
                outcomes.put(trial, outcome);
                progress.finished(trial, outcome);
            };
            CompletableFuture.allOf(trials.stream()
                            .filter(trial -> !trial.isHeavy())
                            .map(trial -> CompletableFuture.runAsync(() -> run.accept(trial), pool))
                            .toArray(CompletableFuture<?>[]::new))
                    .join();
            trials.stream().filter(Trial::isHeavy).forEach(run);
        } finally {
            pool.shutdownNow();
        }
        return outcomes;
    }

    private synchronized void awaitTurnToStart() {
        LockSupport.parkNanos(nextStartNanos - System.nanoTime());
        nextStartNanos = System.nanoTime() + START_GAP_NANOS;
    }

    private String expectedLength(List<Trial> trials) {
        Map<Boolean, LongSummaryStatistics> byWeight = trials.stream()
                .collect(Collectors.partitioningBy(
                        Trial::isHeavy,
                        Collectors.summarizingLong(
                                trial -> trial.expectedLength().toSeconds() + 3)));
        LongSummaryStatistics light = Objects.requireNonNull(byWeight.get(false));
        long seconds = Math.max(light.getSum() / jobs, light.getMax())
                + Objects.requireNonNull(byWeight.get(true)).getSum();
        return seconds < 120 ? seconds + " s" : seconds / 60 + " minutes";
    }

    private static List<String> remarks(Outcome outcome) {
        List<String> remarks = new ArrayList<>(outcome.failure().stream().toList());
        if (!outcome.faults().isEmpty()) {
            remarks.add("it broke rules; the first: " + outcome.faults().get(0));
        }
        if (outcome.heldShare() > DOUBTFUL_HELD_SHARE) {
            remarks.add(
                    "the BTS lost " + Text.figure(100 * outcome.heldShare()) + " % of the time; is the machine busy?");
        }
        return remarks;
    }

    private static Report.Program describe(Contestant contestant) throws IOException {
        return new Report.Program(contestant.name(), contestant.version());
    }
}
