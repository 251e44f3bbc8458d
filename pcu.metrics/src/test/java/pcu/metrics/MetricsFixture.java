package pcu.metrics;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.io.TempDir;
import pcu.api.metrics.Histogram;
import pcu.api.metrics.MetricSink;
import pcu.api.metrics.MetricSource;
import pcu.io.VirtualLoop;
import pcu.vty.Table;

/** The bundle on virtual time, with one source like the engine's. */
abstract class MetricsFixture implements MetricSource {
    final VirtualLoop loop = new VirtualLoop();
    final Metrics metrics = new Metrics(loop);
    final Table table = new Table(loop);
    final Histogram delay = new Histogram();
    long assignments;
    long present = 3;
    int phones = 1;

    @TempDir
    Path folder;

    void start(String... lines) throws IOException {
        metrics.bind(this);
        table.bind(metrics);
        assertThat(table.load(Files.write(folder.resolve("pcu.cfg"), List.of(lines)), true, false))
                .isEmpty();
    }

    @AfterEach
    void stop() {
        metrics.deactivate();
    }

    void pass(int seconds) {
        // The slices of the last sample follow it by nanoseconds.
        loop.runFor(Duration.ofSeconds(seconds).plusNanos(100_000));
    }

    @Override
    public void report(MetricSink sink) {
        if (sink.group("bts", "BTS Statistics", 0, MetricSink.Level.GLOBAL)) {
            sink.counter("immediate:assignment_UL", "Assignments", assignments);
            sink.gauge("ms.present", "Phones", present);
            sink.histogram("queue:delay", "Delay", delay);
        }
        if (sink.group("pcu:sgsn", "SGSN Statistics", 0, MetricSink.Level.SUBSCRIBER)) {
            sink.counter("rx_paging_ps", "Pages", 0);
        }
        for (int i = 0; i < phones; i++) {
            if (sink.group("pcu:ms", "MS Statistics", i, MetricSink.Level.SUBSCRIBER)) {
                sink.counter("sched", "Messages", assignments);
            }
        }
    }

    @Override
    public void resetCounters() {
        assignments = 0;
    }
}
