package pcu.web;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import pcu.api.metrics.Histogram;
import pcu.api.metrics.MetricSink;
import pcu.web.History.Point;

class HistoryTest {
    private final History history = new History();
    private final Histogram delay = new Histogram();
    private long seconds;

    /** Two cells have each carried this many octets down, and a tenth of it up. */
    private void read(long octets) {
        Totals totals = new Totals();
        for (String group : new String[] {"bts", "bts", "a vendor's"}) {
            totals.group(group, "", 0, MetricSink.Level.GLOBAL);
            totals.counter("llc:dl_bytes", "", octets);
            totals.counter("llc:ul_bytes", "", octets / 10);
        }
        totals.group("pcu:engine", "", 0, MetricSink.Level.GLOBAL);
        totals.histogram("queue:delay", "", delay);
        history.add(totals, seconds++ * 1_000_000_000);
    }

    @Test
    void sumsTheCellsOverThreeSeconds() {
        read(50_000);
        delay.record(100_000_000);
        delay.record(300_000_000);
        for (int i = 0; i < 4; i++) {
            read(57_500);
        }
        assertThat(history.points())
                .containsExactly(
                        new Point(120, 12, 200),
                        new Point(60, 6, 200),
                        new Point(40, 4, 200),
                        new Point(0, 0, Double.NaN));
    }

    @Test
    void aResetOfTheCountersLeavesAGap() {
        read(50_000);
        read(0);
        read(1000);
        assertThat(history.points()).extracting(Point::downKbps).containsExactly(Double.NaN, 16.0);
        assertThat(Graphs.goodput(history.points()).appendTo(new StringBuilder()))
                .contains("<span>20</span>", "class=\"line dl\" d=\"M59 200L59 200\"");
    }

    @Test
    void keepsFiveMinutes() {
        for (int i = 0; i < 400; i++) {
            read(i);
        }
        assertThat(history.points()).hasSize(300);
    }
}
