package pcu.contract;

import pcu.api.Subscriber;
import pcu.api.queue.QueueHead;

/** A frame that leaves a queue. */
public record FakeQueueHead(
        long nowNanos,
        long sojournNanos,
        int octets,
        int octetsBehind,
        TrafficClass trafficClass,
        long intervalNanos,
        Subscriber subscriber)
        implements QueueHead {
    /** For a new {@link FakeSubscriber}. */
    public FakeQueueHead(
            long nowNanos,
            long sojournNanos,
            int octets,
            int octetsBehind,
            TrafficClass trafficClass,
            long intervalNanos) {
        this(nowNanos, sojournNanos, octets, octetsBehind, trafficClass, intervalNanos, new FakeSubscriber());
    }

    /** 500 octets of user data, with the default interval. */
    public static FakeQueueHead data(long nowMillis, long sojournMillis, int octetsBehind) {
        return new FakeQueueHead(
                nowMillis * 1_000_000, sojournMillis * 1_000_000, 500, octetsBehind, TrafficClass.DATA, 4_000_000_000L);
    }

    public FakeQueueHead in(TrafficClass other) {
        return new FakeQueueHead(nowNanos, sojournNanos, octets, octetsBehind, other, intervalNanos, subscriber);
    }

    public FakeQueueHead withIntervalMillis(long millis) {
        return new FakeQueueHead(
                nowNanos, sojournNanos, octets, octetsBehind, trafficClass, millis * 1_000_000, subscriber);
    }

    public FakeQueueHead to(Subscriber other) {
        return new FakeQueueHead(nowNanos, sojournNanos, octets, octetsBehind, trafficClass, intervalNanos, other);
    }
}
