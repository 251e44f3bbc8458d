package pcu.metrics;

import java.util.List;
import pcu.api.metrics.MetricSink;

/** One instance of a group, such as the counters of one cell. Its list no longer changes once the snapshot is taken. */
record Group(
        String name,
        String description,
        int index,
        String instanceName,
        String alias,
        MetricSink.Level level,
        List<Metric> metrics) {
    /** Its name if it has one, and otherwise its index. */
    String instance() {
        return instanceName.isEmpty() ? Integer.toString(index) : instanceName;
    }

    /** All that StatsD sends it as. */
    List<String> instances() {
        return alias.isEmpty() || alias.equals(instance()) ? List.of(instance()) : List.of(instance(), alias);
    }

    /** Its name, if it has one, between these two. */
    String named(String before, String after) {
        return instanceName.isEmpty() ? "" : before + instanceName + after;
    }
}
