package pcu.web;

import pcu.api.metrics.Histogram;
import pcu.api.metrics.MetricSink;

/** One reading of the counters behind the graphs, summed over the cells. */
final class Totals implements MetricSink {
    long downOctets;
    long upOctets;
    long waitedFrames;
    long waitedNanos;
    private boolean wanted;

    @Override
    public boolean wants(Level level) {
        return level == Level.GLOBAL;
    }

    @Override
    public boolean group(String name, String description, int index, Level level) {
        wanted = name.equals("bts") || name.equals("pcu:engine");
        return wanted;
    }

    @Override
    public void counter(String name, String description, long value) {
        if (wanted && name.equals("llc:dl_bytes")) {
            downOctets += value;
        } else if (wanted && name.equals("llc:ul_bytes")) {
            upOctets += value;
        }
    }

    @Override
    public void gauge(String name, String description, long value) {}

    @Override
    public void histogram(String name, String description, Histogram histogram) {
        if (wanted && name.equals("queue:delay")) {
            waitedNanos += histogram.sumNanos();
            for (int bucket = 0; bucket < Histogram.BUCKETS; bucket++) {
                waitedFrames += histogram.count(bucket);
            }
        }
    }
}
