package pcu.metrics;

import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import pcu.api.metrics.MetricSink;
import pcu.api.metrics.MetricSource;
import pcu.api.runtime.Slices;

/** The services that have metrics. One that throws costs only its own. Radio thread only. */
final class Sources {
    private static final Logger LOG = LoggerFactory.getLogger("pcu.lstats");

    private final List<MetricSource> all = new ArrayList<>();
    private final Set<MetricSource> blamed = Collections.newSetFromMap(new IdentityHashMap<>());

    void add(MetricSource source) {
        all.add(source);
    }

    void remove(MetricSource source) {
        all.remove(source);
        blamed.remove(source);
    }

    Slices report(MetricSink sink) {
        return inTurn(source -> source.reportInSlices(sink));
    }

    Slices reset() {
        return inTurn(MetricSource::resetInSlices);
    }

    private Slices inTurn(Function<MetricSource, Slices> begin) {
        return Slices.<MetricSource>inTurn(all, source -> new Guarded(source, begin));
    }

    /** A source's work, which ends when the source goes or throws. */
    private final class Guarded implements Slices {
        private final MetricSource source;
        private final Function<MetricSource, Slices> begin;
        private @Nullable Slices work;

        Guarded(MetricSource source, Function<MetricSource, Slices> begin) {
            this.source = source;
            this.begin = begin;
        }

        @Override
        public boolean next() {
            if (!all.contains(source)) {
                return false;
            }
            try {
                if (work == null) {
                    work = begin.apply(source);
                }
                return work.next();
            } catch (RuntimeException | Error e) {
                if (blamed.add(source)) {
                    LOG.error(
                            "The metrics of {} are incomplete",
                            source.getClass().getName(),
                            e);
                }
                return false;
            }
        }
    }
}
