package pcu.sim.phone;

import java.util.ArrayDeque;
import java.util.Deque;
import pcu.sim.air.Count;
import pcu.sim.codec.ChannelRequest;

/** The LLC frames that a phone has to send, from their arrival to their ack. */
final class UplinkQueue {
    /** One LLC frame. */
    static final class Frame {
        final byte[] octets;
        final Traffic traffic;
        final int radioPriority;

        Frame(byte[] octets, Traffic traffic, int radioPriority) {
            this.octets = octets;
            this.traffic = traffic;
            this.radioPriority = radioPriority;
        }
    }

    private final Station station;
    private final Deque<Frame> waiting = new ArrayDeque<>();
    private final Deque<Frame> taken = new ArrayDeque<>();
    private int waitingOctets;
    private int backlogOctets;

    UplinkQueue(Station station) {
        this.station = station;
    }

    void add(Frame frame) {
        waiting.add(frame);
        waitingOctets += frame.octets.length;
        backlogOctets += frame.octets.length;
    }

    boolean isEmpty() {
        return waiting.isEmpty();
    }

    int waitingFrames() {
        return waiting.size();
    }

    int waitingOctets() {
        return waitingOctets;
    }

    int firstOctets() {
        return waiting.element().octets.length;
    }

    int backlogOctets() {
        return backlogOctets;
    }

    boolean startsWithSignalling() {
        return next().traffic == Traffic.SIGNALLING;
    }

    ChannelRequest request() {
        boolean unacknowledged = station.has(Habit.ASKS_FOR_UNACKNOWLEDGED_MODE) && !startsWithSignalling();
        return new ChannelRequest(next().radioPriority, waitingOctets, unacknowledged);
    }

    /** Hands the next frame to the TBF. */
    byte[] take() {
        Frame frame = waiting.remove();
        waitingOctets -= frame.octets.length;
        taken.add(frame);
        return frame.octets;
    }

    /** The oldest frames of the TBF have been acknowledged. */
    void confirm(int frames) {
        for (int i = 0; i < frames; i++) {
            byte[] frame = retire();
            station.counts.add(Count.UPLINK_FRAMES);
            station.counts.add(Count.UPLINK_OCTETS, frame.length);
            station.listener.onFrameSent(frame);
        }
    }

    /** The TBF has ended: its oldest frames are lost, and the rest wait for the next. */
    void giveBack(int lostFrames) {
        while (taken.size() > lostFrames) {
            waitingOctets += taken.getLast().octets.length;
            waiting.addFirst(taken.removeLast());
        }
        while (!taken.isEmpty()) {
            station.counts.add(Count.UPLINK_FRAMES_LOST);
            station.listener.onFrameLost(retire());
        }
    }

    /** The frame that a request is about: the first that waits, or else the last of the TBF. */
    private Frame next() {
        return waiting.isEmpty() ? taken.getLast() : waiting.element();
    }

    private byte[] retire() {
        byte[] frame = taken.remove().octets;
        backlogOctets -= frame.length;
        return frame;
    }
}
