package pcu.plugins.trial;

import java.util.HashMap;
import java.util.Map;
import java.util.stream.LongStream;
import pcu.api.metrics.Histogram;
import pcu.api.metrics.MetricSink;
import pcu.api.metrics.MetricSource;
import pcu.plugins.PluginSlot;

/**
 * What all cells have done, up to a moment or between two.
 *
 * @param downlinkOctets of frames that phones have acknowledged
 * @param sentFrames downlink frames that left their queue for the radio
 * @param waitNanos how long those had waited together
 * @param refusals TBFs that found no slots
 * @param calls of the plug-ins of one kind
 */
public record Reading(
        long nanos,
        long downlinkOctets,
        long uplinkOctets,
        long sentFrames,
        long waitNanos,
        long droppedFrames,
        long refusals,
        long calls,
        long callNanos) {

    /** On the radio thread. */
    public static Reading of(MetricSource engine, PluginSlot<?> slot, long nowNanos) {
        Sums sums = new Sums();
        engine.report(sums);
        return new Reading(
                nowNanos,
                sums.get("delivered:dl_bytes"),
                sums.get("llc:ul_bytes"),
                sums.get("llc:scheduled"),
                sums.get("queue:delay"),
                sums.get("llc:dropped"),
                sums.get("tbf:alloc:failed"),
                slot.callTimes().count(),
                slot.callTimes().sumNanos());
    }

    Reading since(Reading earlier) {
        return new Reading(
                nanos - earlier.nanos,
                downlinkOctets - earlier.downlinkOctets,
                uplinkOctets - earlier.uplinkOctets,
                sentFrames - earlier.sentFrames,
                waitNanos - earlier.waitNanos,
                droppedFrames - earlier.droppedFrames,
                refusals - earlier.refusals,
                calls - earlier.calls,
                callNanos - earlier.callNanos);
    }

    /** Whether a counter has run backwards, as after a reset or when a cell has gone. */
    boolean isBroken() {
        return LongStream.of(downlinkOctets, uplinkOctets, sentFrames, waitNanos, droppedFrames, refusals)
                .anyMatch(count -> count < 0);
    }

    /** Whether phones wanted service and nothing at all arrived. */
    boolean isStalled() {
        return !hasDelivered() && droppedFrames + refusals > 0;
    }

    boolean hasDelivered() {
        return downlinkOctets + uplinkOctets > 0;
    }

    /** Adds each counter up over all cells. */
    private static final class Sums implements MetricSink {
        private final Map<String, Long> byName = new HashMap<>();

        long get(String name) {
            return byName.getOrDefault(name, 0L);
        }

        @Override
        public boolean wants(Level level) {
            return level == Level.GLOBAL;
        }

        @Override
        public boolean group(String name, String description, int index, Level level) {
            return wants(level);
        }

        @Override
        public void counter(String name, String description, long value) {
            byName.merge(name, value, Long::sum);
        }

        @Override
        public void gauge(String name, String description, long value) {}

        @Override
        public void histogram(String name, String description, Histogram histogram) {
            counter(name, description, histogram.sumNanos());
        }
    }
}
