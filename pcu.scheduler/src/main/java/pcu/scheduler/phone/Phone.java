package pcu.scheduler.phone;

import pcu.api.Direction;
import pcu.api.Subscriber;
import pcu.api.gb.DownlinkFrame;
import pcu.api.queue.QueueHead;
import pcu.scheduler.belief.Beliefs;
import pcu.scheduler.cell.Cell;
import pcu.scheduler.count.CellCounter;
import pcu.scheduler.count.EngineCounter;
import pcu.scheduler.history.Cause;
import pcu.scheduler.history.Sighting;
import pcu.scheduler.history.Story;
import pcu.scheduler.queue.LlcQueue;

/** One handset in one cell, with the frames that wait for it. */
public final class Phone implements LlcQueue.Listener {
    public final Identity identity = new Identity();
    public final Conduct conduct = new Conduct();
    public final Subscriber facts;
    public final PhoneRadio radio;
    public final Beliefs beliefs;
    public final LlcQueue queue;
    public final Story story;
    public final int index;

    private final Cell cell;
    private final long[] octets = new long[2];
    private long heardNanos = -1;
    private long requestsIgnoredUntil;
    private int precedence = 2;
    private long peakBitsPerSecond;
    private long controlMessages;

    public Phone(Cell cell) {
        this.cell = cell;
        this.story = new Story(cell.shared.chronicle, cell.bts);
        this.facts = new PhoneFacts(cell.bts, this);
        this.radio = new PhoneRadio(cell, conduct, facts);
        this.beliefs = new Beliefs(cell, radio.timing());
        this.queue = new LlcQueue(cell.shared.queues, facts, this);
        this.index = cell.shared.nextIndex();
    }

    /** Queues a frame from the SGSN, or reports it as discarded. Returns whether no other was waiting. */
    public boolean enqueue(DownlinkFrame frame) {
        precedence = frame.precedence();
        story.onFrame(Direction.DOWNLINK, frame.data(), frame.offset(), frame.length());
        peakBitsPerSecond = frame.peakBitsPerSecond();
        conduct.onDownlinkFrame(cell.nowNanos());
        boolean wasEmpty = queue.isEmpty();
        if (!queue.offer(frame, wasHeard())) {
            cell.count(EngineCounter.REFUSED_FRAMES);
            story.blame(Cause.QUEUE_FULL);
            dropped(1, frame.length(), 0);
        }
        if (queue.frames(QueueHead.TrafficClass.SIGNALLING) > 0) {
            identity.onSignalling(cell.nowNanos());
        }
        if (queue.frames(QueueHead.TrafficClass.DATA) > 0) {
            radio.onUserData();
        }
        return wasEmpty;
    }

    /** Whether frames wait, and a new downlink TBF may be assigned on PACCH. */
    public boolean wantsDownlink() {
        return !queue.isEmpty() && beliefs.downlinkBarredNanos() == 0;
    }

    /** Whether a running TBF can be given other slots. A phone that does not even name its class is not trusted to. */
    public boolean followsMoves() {
        return radio.namesClass() && conduct.followsMoves(cell.nowNanos());
    }

    public void onHeard() {
        heardNanos = cell.nowNanos();
    }

    /** When a block from the phone last came; negative if none ever has. */
    public long heardNanos() {
        return heardNanos;
    }

    public boolean wasHeard() {
        return heardNanos >= 0;
    }

    public void ignoreRequestsFor(long nanos) {
        requestsIgnoredUntil = cell.nowNanos() + nanos;
    }

    public boolean mayRequest() {
        return cell.nowNanos() >= requestsIgnoredUntil;
    }

    /** How it is just now, for its story. */
    public Sighting sighting(boolean inTransfer) {
        Measurements measured = radio.measurements();
        boolean egprs = radio.prefersEgprs();
        Sighting.Signal signal = !measured.hasUplink()
                ? null
                : new Sighting.Signal(
                        measured.rssiDbm(),
                        measured.qualityCb() / 10,
                        measured.lossPercent(),
                        radio.link(Direction.DOWNLINK, egprs).initial(),
                        radio.link(Direction.UPLINK, egprs).initial());
        return new Sighting(cell.nowNanos(), heardNanos, signal, inTransfer, queue.frames());
    }

    public int precedence() {
        return precedence;
    }

    long peakBitsPerSecond() {
        return peakBitsPerSecond;
    }

    /** The octets of all frames that have been delivered in a direction. */
    public long octets(Direction direction) {
        return octets[direction.ordinal()];
    }

    public void countOctets(Direction direction, int delivered) {
        octets[direction.ordinal()] += delivered;
        cell.shared.counters.add(EngineCounter.DELIVERED_DL_BYTES, direction == Direction.DOWNLINK ? delivered : 0);
    }

    /** Control messages sent to it on PACCH. */
    public long controlMessages() {
        return controlMessages;
    }

    public void countControlMessage() {
        controlMessages++;
    }

    public void resetCounters() {
        controlMessages = 0;
    }

    @Override
    public void scheduled(int length, long delayNanos) {
        cell.count(CellCounter.LLC_SCHEDULED);
        cell.load.frameWaited(delayNanos);
    }

    @Override
    public void dropped(int frames, int length, int expired) {
        story.onDropped(frames, expired);
        cell.counters.add(CellCounter.LLC_DROPPED, frames);
        cell.counters.add(CellCounter.LLC_TIMEOUT, expired);
        cell.gb.reportDiscarded(cell.bts, identity.forSgsn(), frames, length);
    }

    @Override
    public String toString() {
        return "bts=" + cell.bts + " " + identity;
    }
}
