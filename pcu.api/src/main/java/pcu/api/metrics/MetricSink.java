package pcu.api.metrics;

import org.osgi.annotation.versioning.ProviderType;

/** Collects metrics. Names are Osmocom's style, such as {@code tbf:dl:alloc}. */
@ProviderType
public interface MetricSink {
    /** How numerous a group's instances are; a reporter's {@code level} takes its own and those before it. */
    enum Level {
        GLOBAL,
        PEER,
        SUBSCRIBER
    }

    /** Whether groups of this level are wanted at all, which saves walking over every phone. */
    boolean wants(Level level);

    /** Starts a group, to which the following metrics belong. If it returns false they are ignored. */
    boolean group(String name, String description, int index, Level level);

    /** Gives the current group a name that StatsD uses in place of its index. */
    default void instanceName(String name) {}

    /** Makes StatsD send the current group a second time, with this in place of its index. */
    default void instanceAlias(String alias) {}

    void counter(String name, String description, long value);

    void gauge(String name, String description, long value);

    void histogram(String name, String description, Histogram histogram);
}
