package pcu.metrics;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Remembers what a reporter last sent, and picks what it sends next. */
final class Changes {
    /** @param rise of a counter, since the last report */
    record Change(Group group, Metric metric, long rise) {}

    private record Key(String group, int index, List<String> instances, Metric.Kind kind, String name) {}

    private Map<Key, Long> reported = new HashMap<>();
    private long reports;
    private long resets;

    /** @param resetsSoFar how often the counters have been set to zero */
    List<Change> next(List<Group> groups, Reporter reporter, long resetsSoFar) {
        int period = reporter.number("flush-period");
        boolean everything = reports == 0 || (period > 0 && reports % period == 0);
        reports++;
        Map<Key, Long> now = new HashMap<>();
        List<Change> changes = new ArrayList<>();
        for (Group group : groups) {
            List<String> instances = group.instances();
            for (Metric metric : group.level().compareTo(reporter.level()) <= 0 ? group.metrics() : List.<Metric>of()) {
                Key key = new Key(group.name(), group.index(), instances, metric.kind(), metric.name());
                if (metric.kind() == Metric.Kind.HISTOGRAM || now.putIfAbsent(key, metric.value()) != null) {
                    continue;
                }
                long before = reported.getOrDefault(key, 0L);
                boolean restarted =
                        metric.kind() == Metric.Kind.COUNTER && (resetsSoFar != resets || metric.value() < before);
                long rise = metric.value() - (restarted ? 0 : before);
                if (everything || rise != 0) {
                    changes.add(new Change(group, metric, rise));
                }
            }
        }
        reported = now;
        resets = resetsSoFar;
        return changes;
    }
}
