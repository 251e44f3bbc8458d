package pcu.scheduler.queue;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;
import pcu.api.Subscriber;
import pcu.api.gb.DownlinkFrame;
import pcu.api.queue.QueueHead.TrafficClass;

/** One phone's downlink frames, in traffic classes that are served in strict order. */
public final class LlcQueue {
    /** Hears of every frame that leaves. */
    public interface Listener {
        /** A frame leaves for the radio for the first time. */
        void scheduled(int octets, long delayNanos);

        /** Frames are gone for good, {@code expired} of them for their age. */
        void dropped(int frames, int octets, int expired);
    }

    /** Above the bucket that flow control gives a phone on eight slots. */
    public static final int DATA_OCTETS = 1 << 20;

    public static final int SIGNALLING_OCTETS = 64 << 10;

    private static final int CLASSES = TrafficClass.values().length;

    private final QueueCommons commons;
    private final Subscriber subscriber;
    private final Listener listener;
    private final @Nullable ClassQueue[] classes = new ClassQueue[CLASSES];
    private int frames;
    private int signallingFrames;
    private int octets;

    private int droppedFrames;
    private int droppedOctets;
    private int expiredFrames;

    public LlcQueue(QueueCommons commons, Subscriber subscriber, Listener listener) {
        this.commons = commons;
        this.subscriber = subscriber;
        this.listener = listener;
    }

    /** Copies a frame in, or returns false if there is no room for it. */
    public boolean offer(DownlinkFrame frame, boolean inTransfer) {
        TrafficClass trafficClass = Frame.classOf(frame.data()[frame.offset()]);
        int footprint = Frame.footprint(frame.length());
        int limit = trafficClass == TrafficClass.DATA ? DATA_OCTETS : SIGNALLING_OCTETS;
        if (frame.length() > Frame.MAX_OCTETS
                || queueOf(trafficClass).footprint() + footprint > limit
                || !commons.hasRoom(footprint, trafficClass, inTransfer)) {
            return false;
        }
        long now = commons.radio.nowNanos();
        long expiry = commons.settings.expiry(now, frame.lifetimeCentiseconds());
        addLast(commons.frames.take(frame.length()).fill(frame, commons.nextSequence(), now, expiry));
        return true;
    }

    /** The next frame for the radio, after dropping what the discipline or its age condemns. */
    public @Nullable Frame take() {
        Frame next = null;
        for (ClassQueue queue : classes) {
            if (queue != null && next == null) {
                next = takeFrom(queue);
            }
        }
        reportDrops();
        if (next != null && !next.isReturned()) {
            long delay = commons.radio.nowNanos() - next.arrivalNanos();
            commons.delays().record(delay);
            listener.scheduled(next.length(), delay);
        }
        return next;
    }

    private @Nullable Frame takeFrom(ClassQueue queue) {
        long now = commons.radio.nowNanos();
        for (Frame frame = poll(queue); frame != null; frame = poll(queue)) {
            long margin = droppedFrames > 0 && frame.isExpendable() ? commons.settings.hysteresisNanos() : 0;
            if (!frame.isReturned() && queue.disciplineDrops(frame)) {
                drop(frame);
            } else if (frame.expiryNanos() - margin < now) {
                expiredFrames++;
                drop(frame);
            } else {
                return frame;
            }
        }
        return null;
    }

    /** Takes back, in their order, frames that a TBF could not deliver; those that {@code resend} refuses are reported. */
    public void takeBack(List<Frame> undelivered, IntPredicate resend) {
        for (int i = undelivered.size() - 1; i >= 0; i--) {
            Frame frame = undelivered.get(i);
            if (resend.test(i)) {
                frame.markReturned();
                queueOf(frame.trafficClass()).addFirst(frame);
                count(frame, 1);
            } else {
                drop(frame);
            }
        }
        reportDrops();
    }

    /** The phone has this frame, which must not be used any more. */
    public void delivered(Frame frame) {
        commons.frames.give(frame);
    }

    /** Takes over another queue's frames, in the order in which all of them arrived. */
    public void absorb(LlcQueue other) {
        List<Frame> all = drain();
        all.addAll(other.drain());
        all.sort(Comparator.comparingLong(Frame::sequence));
        all.forEach(this::addLast);
    }

    /** Drops and reports everything. */
    public void discardAll() {
        drain().forEach(this::drop);
        reportDrops();
    }

    /** Drops and reports the frames that have outlived their lifetime. */
    public void discardExpired() {
        for (Frame frame : drain()) {
            if (frame.expiryNanos() < commons.radio.nowNanos()) {
                expiredFrames++;
                drop(frame);
            } else {
                addLast(frame);
            }
        }
        reportDrops();
    }

    /** Removes everything without a report. */
    public List<Frame> drain() {
        List<Frame> all = new ArrayList<>(frames);
        for (ClassQueue queue : classes) {
            while (queue != null && queue.size() > 0) {
                all.add(requireNonNull(poll(queue)));
            }
        }
        return all;
    }

    public void forgetDiscipline() {
        for (ClassQueue queue : classes) {
            if (queue != null) {
                queue.forgetDiscipline();
            }
        }
    }

    public boolean isEmpty() {
        return frames == 0;
    }

    public int frames() {
        return frames;
    }

    public int octets() {
        return octets;
    }

    public int frames(TrafficClass trafficClass) {
        ClassQueue queue = classes[trafficClass.ordinal()];
        return queue == null ? 0 : queue.size();
    }

    /** Whether the SGSN wants the next frame sent in RLC unacknowledged mode. */
    public boolean nextIsUnacknowledged() {
        ClassQueue data = classes[TrafficClass.DATA.ordinal()];
        return signallingFrames == 0 && data != null && data.nextIsUnacknowledged();
    }

    /** Whether GMM, SM or SMS frames are waiting. */
    public boolean hasSignalling() {
        return signallingFrames > 0;
    }

    public long longestWaitNanos() {
        long oldest = commons.radio.nowNanos();
        for (ClassQueue queue : classes) {
            oldest = queue == null ? oldest : Math.min(oldest, queue.oldestArrival());
        }
        return commons.radio.nowNanos() - oldest;
    }

    private ClassQueue queueOf(TrafficClass trafficClass) {
        ClassQueue queue = classes[trafficClass.ordinal()];
        if (queue == null) {
            queue = new ClassQueue(commons, subscriber, trafficClass);
            classes[trafficClass.ordinal()] = queue;
        }
        return queue;
    }

    private void addLast(Frame frame) {
        queueOf(frame.trafficClass()).addLast(frame);
        count(frame, 1);
    }

    private @Nullable Frame poll(ClassQueue queue) {
        Frame frame = queue.poll();
        if (frame != null) {
            count(frame, -1);
        }
        return frame;
    }

    private void count(Frame frame, int sign) {
        frames += sign;
        signallingFrames += frame.trafficClass() == TrafficClass.DATA ? 0 : sign;
        octets += sign * frame.length();
    }

    private void drop(Frame frame) {
        droppedFrames++;
        droppedOctets += frame.length();
        commons.frames.give(frame);
    }

    private void reportDrops() {
        if (droppedFrames > 0) {
            listener.dropped(droppedFrames, droppedOctets, expiredFrames);
            droppedFrames = 0;
            droppedOctets = 0;
            expiredFrames = 0;
        }
    }
}
