package pcu.web;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;

/** The last five minutes of goodput and queue delay. */
final class History {
    static final int SECONDS = 300;

    /** A full frame takes a slow phone about a second, so single seconds would show only noise. */
    private static final int SMOOTHING_SECONDS = 3;

    /** @param delayMillis the mean; NaN if no frame left a queue */
    record Point(double downKbps, double upKbps, double delayMillis) {}

    private record Reading(Totals totals, long nanos) {}

    private final Deque<Reading> readings = new ArrayDeque<>();
    private final Deque<Point> points = new ArrayDeque<>();

    /** Called once a second. */
    synchronized void add(Totals now, long nowNanos) {
        if (!readings.isEmpty() && fell(readings.getLast().totals, now)) {
            readings.clear();
            points.add(new Point(Double.NaN, Double.NaN, Double.NaN));
        } else if (!readings.isEmpty()) {
            points.add(between(readings.getFirst().totals, now, nowNanos - readings.getFirst().nanos));
        }
        readings.add(new Reading(now, nowNanos));
        if (readings.size() > SMOOTHING_SECONDS) {
            readings.removeFirst();
        }
        if (points.size() > SECONDS) {
            points.removeFirst();
        }
    }

    /** As when the counters are reset or a cell goes. */
    private static boolean fell(Totals before, Totals now) {
        return now.downOctets < before.downOctets
                || now.upOctets < before.upOctets
                || now.waitedFrames < before.waitedFrames
                || now.waitedNanos < before.waitedNanos;
    }

    private static Point between(Totals before, Totals now, long nanos) {
        long frames = now.waitedFrames - before.waitedFrames;
        return new Point(
                (now.downOctets - before.downOctets) * 8e6 / nanos,
                (now.upOctets - before.upOctets) * 8e6 / nanos,
                frames == 0 ? Double.NaN : (now.waitedNanos - before.waitedNanos) / 1e6 / frames);
    }

    /** The oldest first. */
    synchronized List<Point> points() {
        return List.copyOf(points);
    }
}
