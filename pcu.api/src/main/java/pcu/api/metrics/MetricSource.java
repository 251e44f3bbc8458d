package pcu.api.metrics;

import org.osgi.annotation.versioning.ConsumerType;
import pcu.api.runtime.Slices;

/** A service that has metrics. It is called on the radio thread. */
@ConsumerType
public interface MetricSource {
    /** Reports each group that {@link MetricSink#group} accepts. */
    void report(MetricSink sink);

    /** Sets counters to zero. Gauges stay true. */
    void resetCounters();

    /**
     * What the PCU calls in place of {@link #report}. A source with hundreds of groups returns the work that is left.
     *
     * @since 1.1
     */
    default Slices reportInSlices(MetricSink sink) {
        report(sink);
        return Slices.NONE;
    }

    /**
     * The same for {@link #resetCounters}.
     *
     * @since 1.1
     */
    default Slices resetInSlices() {
        resetCounters();
        return Slices.NONE;
    }
}
