package pcu.scheduler.queue;

import pcu.api.gb.DownlinkFrame;
import pcu.api.queue.QueueHead.TrafficClass;

/** A downlink LLC frame. It is used again once it has been delivered or dropped. */
public final class Frame {
    /** TS 44.064 allows 1520 octets of information and some 40 of header. */
    public static final int MAX_OCTETS = 2048;

    static final int STEP_OCTETS = 64;

    private static final int BOOKKEEPING_OCTETS = 96;
    private static final int SMALL_OCTETS = 60;

    final byte[] octets;
    private int length;
    private long sequence;
    private long arrivalNanos;
    private long expiryNanos;

    private boolean returned;
    private boolean unacknowledged;

    private long lastUnit = Long.MAX_VALUE;
    private long sentInBlock = Long.MAX_VALUE;

    Frame(int length) {
        this.octets = new byte[capacityFor(length)];
    }

    static int capacityFor(int length) {
        return (length + STEP_OCTETS - 1) / STEP_OCTETS * STEP_OCTETS;
    }

    Frame fill(DownlinkFrame source, long number, long nowNanos, long expiry) {
        length = source.length();
        System.arraycopy(source.data(), source.offset(), octets, 0, length);
        sequence = number;
        arrivalNanos = nowNanos;
        expiryNanos = expiry;
        returned = false;
        unacknowledged = source.unacknowledgedMode() && trafficClass() == TrafficClass.DATA;
        return this;
    }

    public int length() {
        return length;
    }

    /** The first {@link #length} octets are the frame. Not to be changed. */
    public byte[] octets() {
        return octets;
    }

    boolean isUnacknowledged() {
        return unacknowledged;
    }

    long sequence() {
        return sequence;
    }

    long arrivalNanos() {
        return arrivalNanos;
    }

    long expiryNanos() {
        return expiryNanos;
    }

    /** Whether it has left a queue before, and came back from a TBF that failed. */
    boolean isReturned() {
        return returned;
    }

    void markReturned() {
        returned = true;
    }

    /** A TBF has begun to send it. */
    public void markSending() {
        markSent(Long.MAX_VALUE, Long.MAX_VALUE);
    }

    /** Its end has gone out, in this unit of the TBF and this radio block. */
    public void markSent(long unit, long block) {
        lastUnit = unit;
        sentInBlock = block;
    }

    public long lastUnit() {
        return lastUnit;
    }

    public long sentInBlock() {
        return sentInBlock;
    }

    public TrafficClass trafficClass() {
        return classOf(octets[0]);
    }

    static TrafficClass classOf(byte address) {
        return switch (address & 0x0f) {
            case 1 -> TrafficClass.SIGNALLING;
            case 2, 7, 8 -> TrafficClass.MESSAGING;
            default -> TrafficClass.DATA;
        };
    }

    /** Whether dropping it early is cheap and helps: a large UI frame (TS 44.064 6.3) that is no signalling. */
    boolean isExpendable() {
        return length > SMALL_OCTETS && trafficClass() != TrafficClass.SIGNALLING && (octets[1] & 0xe0) == 0xc0;
    }

    int footprint() {
        return footprint(octets.length);
    }

    static int footprint(int length) {
        return capacityFor(length) + BOOKKEEPING_OCTETS;
    }
}
