package pcu.bench.measure;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import pcu.bench.text.Screen;
import pcu.bench.text.Text;
import pcu.bench.text.Ticker;

/** Shows which trials run and what each has found. Any thread. */
final class Progress implements AutoCloseable {
    private static final int BAR_WIDTH = 24;

    private final Screen screen;
    private final int total;
    private final Map<Trial, Long> startNanos = new LinkedHashMap<>();
    private final Ticker ticker = new Ticker();
    private int finished;

    Progress(Screen screen, int total) {
        this.screen = screen;
        this.total = total;
        ticker.every(1000, this::redraw);
    }

    synchronized void started(Trial trial) {
        startNanos.put(trial, System.nanoTime());
        redraw();
    }

    synchronized void finished(Trial trial, Outcome outcome) {
        startNanos.remove(trial);
        String unit = trial.experiment().unit();
        String result =
                outcome.failure().isPresent() ? "failed" : outcome.figure(0).withUnit(unit);
        screen.println("[" + ++finished + "/" + total + "] " + trial + ": " + result);
        redraw();
    }

    @Override
    public void close() {
        ticker.close();
        screen.show(List.of());
    }

    private synchronized void redraw() {
        List<String> lines = new ArrayList<>();
        startNanos.forEach((trial, start) -> {
            double share = (double) (System.nanoTime() - start)
                    / trial.expectedLength().toNanos();
            lines.add(Text.bar(share, BAR_WIDTH) + " " + trial);
        });
        screen.show(lines);
    }
}
