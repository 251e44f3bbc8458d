package pcu.scheduler.queue;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import org.jspecify.annotations.Nullable;
import pcu.api.Subscriber;
import pcu.api.queue.QueueController;
import pcu.api.queue.QueueDiscipline;
import pcu.api.queue.QueueHead;

/** The frames of one traffic class, and the discipline's view of the one that leaves. */
final class ClassQueue implements QueueHead {
    private final QueueCommons commons;
    private final Subscriber subscriber;
    private final TrafficClass trafficClass;
    private final ArrayDeque<Frame> frames = new ArrayDeque<>(4);
    private @Nullable QueueController controller;
    private int queuedOctets;
    private int footprint;
    private long leavingArrival;
    private int leavingOctets;

    ClassQueue(QueueCommons commons, Subscriber subscriber, TrafficClass trafficClass) {
        this.commons = commons;
        this.subscriber = subscriber;
        this.trafficClass = trafficClass;
    }

    void addLast(Frame frame) {
        frames.addLast(frame);
        account(frame, 1);
    }

    void addFirst(Frame frame) {
        frames.addFirst(frame);
        account(frame, 1);
    }

    @Nullable
    Frame poll() {
        Frame frame = frames.pollFirst();
        if (frame != null) {
            account(frame, -1);
        }
        return frame;
    }

    private void account(Frame frame, int sign) {
        queuedOctets += sign * frame.length();
        footprint += sign * frame.footprint();
        commons.charge(sign * frame.footprint());
    }

    int size() {
        return frames.size();
    }

    int footprint() {
        return footprint;
    }

    boolean nextIsUnacknowledged() {
        return !frames.isEmpty() && frames.getFirst().isUnacknowledged();
    }

    long oldestArrival() {
        return frames.isEmpty() ? Long.MAX_VALUE : frames.getFirst().arrivalNanos();
    }

    /** Asks the discipline about a frame that has just left. */
    boolean disciplineDrops(Frame frame) {
        leavingArrival = frame.arrivalNanos();
        leavingOctets = frame.length();
        return Boolean.TRUE.equals(commons.discipline.call(this, ClassQueue::ask));
    }

    private static Boolean ask(QueueDiscipline discipline, ClassQueue queue) {
        if (queue.controller == null) {
            queue.controller = requireNonNull(discipline.newController(), "newController() returned null");
        }
        return queue.controller.shouldDrop(queue);
    }

    void forgetDiscipline() {
        controller = null;
    }

    @Override
    public long nowNanos() {
        return commons.radio.nowNanos();
    }

    @Override
    public long sojournNanos() {
        return nowNanos() - leavingArrival;
    }

    @Override
    public int octets() {
        return leavingOctets;
    }

    @Override
    public int octetsBehind() {
        return queuedOctets;
    }

    @Override
    public TrafficClass trafficClass() {
        return trafficClass;
    }

    @Override
    public long intervalNanos() {
        return commons.settings.intervalNanos();
    }

    @Override
    public Subscriber subscriber() {
        return subscriber;
    }
}
