package pcu.metrics;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import pcu.api.metrics.Histogram;
import pcu.api.metrics.MetricSink;

/** The rates of all counters. Those of phones and TBFs are followed only for a while after somebody looked at them. */
final class Rates implements MetricSink {
    private static final int WATCH_SECONDS = 600;

    private record Key(String group, int index) {}

    private Map<Key, Map<String, Rate>> groups = new HashMap<>();
    private Map<Key, Map<String, Rate>> previous = new HashMap<>();
    private @Nullable Map<String, Rate> current;
    private boolean subscriberLevel;
    private int subscribers;
    private int watchSeconds;

    /** Called once a second; the sources then report to this sink. */
    void beginSample() {
        Map<Key, Map<String, Rate>> emptied = previous;
        previous = groups;
        groups = emptied;
        subscribers = 0;
    }

    /** Forgets the groups that were not reported. */
    void endSample() {
        previous.clear();
        watchSeconds = Math.max(0, watchSeconds - 1);
    }

    void watchSubscribers() {
        watchSeconds = WATCH_SECONDS;
    }

    void reset() {
        groups.clear();
        previous.clear();
    }

    /** By the name of the counter. */
    Map<String, Rate> of(String group, int index) {
        Key key = new Key(group, index);
        return groups.getOrDefault(key, previous.getOrDefault(key, Map.of()));
    }

    @Override
    public boolean wants(Level level) {
        return level != Level.SUBSCRIBER || (watchSeconds > 0 && subscribers < Snapshot.MOST_SUBSCRIBER_GROUPS);
    }

    @Override
    public boolean group(String name, String description, int index, Level level) {
        current = null;
        subscriberLevel = level == Level.SUBSCRIBER;
        if (wants(level)) {
            subscribers += subscriberLevel ? 1 : 0;
            current = groups.computeIfAbsent(new Key(name, index), key -> {
                Map<String, Rate> known = previous.get(key);
                return known == null ? new HashMap<>() : known;
            });
        }
        return current != null;
    }

    @Override
    public void counter(String name, String description, long value) {
        if (current == null) {
            return;
        }
        Rate rate = current.get(name);
        if (rate == null) {
            rate = new Rate();
            rate.beginAt(subscriberLevel ? value : 0);
            current.put(name, rate);
        }
        rate.sample(value);
    }

    @Override
    public void gauge(String name, String description, long value) {}

    @Override
    public void histogram(String name, String description, Histogram histogram) {}
}
