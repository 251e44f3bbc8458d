package pcu.gb;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import pcu.api.gb.GbConfig;
import pcu.api.metrics.Histogram;
import pcu.api.metrics.MetricSink;

class StatsdIndexTest extends GbFixture implements MetricSink {
    private final List<String> indexes = new ArrayList<>();

    @ParameterizedTest
    @CsvSource({", 257, 2 16842754", "both, 65535, 2 4294901762", "bvci, 257, 2", "nsei-bvci, 257, 16842754"})
    void aBvcIsSentUnderEitherIndexOfLibosmocore(String choice, int nsei, String expected) {
        if (choice != null) {
            run("gb statsd-index", choice);
        }
        link.cellUp(0, CELL, new GbConfig(nsei, 2, config(2, sgsn).nsvcs()));
        loop.runForMillis(0);

        transport.report(this);

        assertThat(String.join(" ", indexes)).isEqualTo(expected);
    }

    @Override
    public boolean group(String name, String description, int index, MetricSink.Level level) {
        return name.equals("bssgp:bss_ctx") && indexes.add(Integer.toString(index));
    }

    @Override
    public void instanceName(String name) {
        indexes.set(0, name);
    }

    @Override
    public void instanceAlias(String alias) {
        indexes.add(alias);
    }

    @Override
    public boolean wants(MetricSink.Level level) {
        return true;
    }

    @Override
    public void counter(String name, String description, long value) {}

    @Override
    public void gauge(String name, String description, long value) {}

    @Override
    public void histogram(String name, String description, Histogram histogram) {}
}
