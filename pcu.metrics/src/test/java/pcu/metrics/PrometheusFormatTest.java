package pcu.metrics;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import pcu.api.metrics.MetricSink;

class PrometheusFormatTest {
    @Test
    void helpTextHasNoControlCharacters() {
        Metric metric = new Metric(Metric.Kind.GAUGE, "g", "a\033[2J\rb\0c\u009bd\ne\\", 1, List.of(), Rate.Rises.NONE);
        String text =
                PrometheusFormat.of(List.of(new Group("x", "", 0, "", "", MetricSink.Level.GLOBAL, List.of(metric))));
        assertThat(text).startsWith("# HELP pcu_x_g a [2J b c d\\ne\\\\\n# TYPE");
    }
}
