package pcu.metrics;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import pcu.api.metrics.Histogram;
import pcu.api.metrics.MetricSink;

/** Copies what the sources report, so that another thread can send it. */
final class Snapshot implements MetricSink {
    /** Bounds the memory that the groups of phones and TBFs take. */
    static final int MOST_SUBSCRIBER_GROUPS = 2048;

    static final Predicate<String> ALL_GROUPS = name -> true;

    private static final Rate UNOBSERVED = new Rate();

    private final List<Group> groups = new ArrayList<>();
    private final Level level;
    private final Predicate<String> subscriberGroups;
    private final Rates rates;
    private Map<String, Rate> currentRates = Map.of();
    private @Nullable Group current;
    private int subscribers;

    /** @param subscriberGroups which of the groups of that level are wanted, by name */
    Snapshot(Level level, Predicate<String> subscriberGroups, Rates rates) {
        this.rates = rates;
        this.level = level;
        this.subscriberGroups = subscriberGroups;
    }

    List<Group> groups() {
        return groups;
    }

    int groupsLeftOut() {
        return Math.max(0, subscribers - MOST_SUBSCRIBER_GROUPS);
    }

    @Override
    public boolean wants(Level asked) {
        return asked.compareTo(level) <= 0;
    }

    @Override
    public boolean group(String name, String description, int index, Level of) {
        current = null;
        if (wants(of)
                && (of != Level.SUBSCRIBER
                        || (subscriberGroups.test(name) && ++subscribers <= MOST_SUBSCRIBER_GROUPS))) {
            current = new Group(name, description, index, "", "", of, new ArrayList<>());
            groups.add(current);
            currentRates = rates.of(name, index);
        }
        return current != null;
    }

    @Override
    public void instanceName(String name) {
        if (current != null) {
            rename(current, name, current.alias());
        }
    }

    @Override
    public void instanceAlias(String alias) {
        if (current != null) {
            rename(current, current.instanceName(), alias);
        }
    }

    private void rename(Group old, String name, String alias) {
        current = new Group(old.name(), old.description(), old.index(), name, alias, old.level(), old.metrics());
        groups.set(groups.size() - 1, current);
    }

    @Override
    public void counter(String name, String description, long value) {
        add(new Metric(
                Metric.Kind.COUNTER,
                name,
                description,
                value,
                List.of(),
                currentRates.getOrDefault(name, UNOBSERVED).at(value)));
    }

    @Override
    public void gauge(String name, String description, long value) {
        add(new Metric(Metric.Kind.GAUGE, name, description, value, List.of(), Rate.Rises.NONE));
    }

    @Override
    public void histogram(String name, String description, Histogram histogram) {
        List<Long> buckets = new ArrayList<>();
        for (int bucket = 0; bucket < Histogram.BUCKETS; bucket++) {
            buckets.add(histogram.count(bucket));
        }
        add(new Metric(Metric.Kind.HISTOGRAM, name, description, histogram.sumNanos(), buckets, Rate.Rises.NONE));
    }

    private void add(Metric metric) {
        if (current != null) {
            current.metrics().add(metric);
        }
    }
}
