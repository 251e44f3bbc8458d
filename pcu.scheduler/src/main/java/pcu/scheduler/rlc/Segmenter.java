package pcu.scheduler.rlc;

import java.util.ArrayDeque;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import pcu.api.metrics.Counters;
import pcu.api.queue.QueueHead;
import pcu.rlcmac.data.UnitBuilder;
import pcu.scheduler.count.CellCounter;
import pcu.scheduler.queue.Frame;
import pcu.scheduler.queue.LlcQueue;

/** Cuts a phone's frames into units, and keeps each frame until the phone has all of it. */
public final class Segmenter {
    private final ArrayDeque<Frame> inFlight = new ArrayDeque<>();
    private final LlcQueue queue;
    private final boolean unacknowledged;
    private final Counters<CellCounter> counters;
    private @Nullable Frame current;
    private boolean currentIsSignalling;
    private int offset;
    private boolean takesFrames = true;

    Segmenter(LlcQueue queue, Counters<CellCounter> counters) {
        this.queue = queue;
        this.unacknowledged = queue.nextIsUnacknowledged();
        this.counters = counters;
    }

    public boolean hasData() {
        return current != null || hasNextFrame();
    }

    /** A frame that asks for the other RLC mode needs another TBF. */
    private boolean hasNextFrame() {
        takesFrames &= queue.isEmpty() || queue.nextIsUnacknowledged() == unacknowledged;
        return takesFrames && !queue.isEmpty();
    }

    public int waitingOctets() {
        return (current == null ? 0 : current.length() - offset) + queue.octets();
    }

    /** Those that this TBF is to send. */
    int ownOctets() {
        return waitingOctets() - (takesFrames ? 0 : queue.octets());
    }

    public boolean hasSignalling() {
        return queue.hasSignalling() || (current != null && currentIsSignalling);
    }

    /** Leaves all frames but the one under way to the next TBF. */
    public void takeNoMoreFrames() {
        takesFrames = false;
    }

    public boolean takesFrames() {
        return takesFrames;
    }

    /** Whether there is something to cut, now that the queue has dropped what it must. */
    boolean prepare() {
        if (current == null && hasNextFrame()) {
            current = queue.take();
            offset = 0;
            if (current != null) {
                currentIsSignalling = current.trafficClass() != QueueHead.TrafficClass.DATA;
                current.markSending();
                inFlight.addLast(current);
            }
        }
        return current != null;
    }

    void fill(UnitBuilder builder, long unit, long block) {
        while (builder.hasRoom() && prepare()) {
            Frame frame = Objects.requireNonNull(current);
            int taken = builder.append(frame.octets(), offset, frame.length() - offset);
            offset += taken;
            counters.add(CellCounter.RLC_DL_PAYLOAD_BYTES, taken);
            if (builder.frameEnded()) {
                frame.markSent(unit, block);
                counters.add(CellCounter.LLC_DL_BYTES, frame.length());
                current = null;
            }
        }
    }

    /** Forgets the frames that end before this unit, and returns their octets. */
    int deliveredBefore(long unit) {
        int octets = 0;
        while (!inFlight.isEmpty() && inFlight.getFirst().lastUnit() < unit) {
            Frame frame = inFlight.removeFirst();
            octets += frame.length();
            queue.delivered(frame);
        }
        return octets;
    }

    /**
     * Gives undelivered frames back to the queue. One that was sent whole before the given block may have arrived, so
     * it is reported rather than doubled, unless it is signalling, which phones take twice without harm.
     */
    public void giveBack(long unheardFromBlock) {
        List<Frame> frames = List.copyOf(inFlight);
        inFlight.clear();
        current = null;
        queue.takeBack(
                frames,
                i -> frames.get(i).sentInBlock() >= unheardFromBlock
                        || frames.get(i).trafficClass() == QueueHead.TrafficClass.SIGNALLING);
    }
}
