package pcu.scheduler.history;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import pcu.api.CodingScheme;
import pcu.api.Direction;
import pcu.api.Imsi;
import pcu.api.Tlli;
import pcu.scheduler.cell.Chronicle;

/** What has lately happened to one phone in one cell. Nothing is recorded for a block, or for a frame of user data. */
public final class Story implements Chronicle.Entry {
    private static final Logger LOG = LoggerFactory.getLogger("pcu.ms");

    static final int MOST_RADIO_EVENTS = 32;

    /** These are kept apart, so that a run of TBFs does not push out the attach. */
    static final int MOST_SIGNALLING_EVENTS = 12;

    /** Drops for one cause within this time are one event. */
    private static final long ONE_DROP_NANOS = TimeUnit.SECONDS.toNanos(10);

    private final Chronicle chronicle;
    private final int bts;
    private @Nullable Deque<Event> radio;
    private @Nullable Deque<Event> signalling;
    private @Nullable Tlli tlli;
    private @Nullable Tlli formerTlli;
    private @Nullable Imsi imsi;
    private @Nullable Standing standing;
    private @Nullable Sighting last;
    private Cause blamed = Cause.REPLACED;
    private long blamedNanos = -1;
    private long lostNanos = -1;
    private boolean heard;

    public Story(Chronicle chronicle, int bts) {
        this.chronicle = chronicle;
        this.bts = bts;
    }

    public void onNamed(Tlli name) {
        if (!name.equals(tlli)) {
            formerTlli = tlli;
            tlli = name;
        }
    }

    public void onNamed(Imsi name) {
        imsi = name;
    }

    public void onAccess() {
        heard = true;
        addRadio(new Event.Access(chronicle.nowNanos()));
    }

    public void onRejected() {
        addRadio(new Event.Reject(chronicle.nowNanos()));
    }

    /** Names the cause of what ends, or is dropped, in this turn of the radio thread. The first to be named counts. */
    public void blame(Cause cause) {
        if (blamedNanos != chronicle.nowNanos()) {
            blamedNanos = chronicle.nowNanos();
            blamed = cause;
        }
    }

    private Cause blamedOr(Cause otherwise) {
        return blamedNanos == chronicle.nowNanos() ? blamed : otherwise;
    }

    public void onTbfEnded(Direction direction, long millis, long octets, CodingScheme scheme, boolean aborted) {
        Cause cause = aborted ? blamedOr(Cause.REPLACED) : Cause.FINISHED;
        heard |= octets > 0;
        lostNanos = cause.isSilence() ? chronicle.nowNanos() : lostNanos;
        addRadio(new Event.TbfEnd(chronicle.nowNanos(), direction, millis, octets, scheme, cause));
    }

    /** Frames for which nothing is blamed were dropped for their age, or by the queue discipline. */
    public void onDropped(int frames, int expired) {
        drop(expired, Cause.EXPIRED);
        drop(frames - expired, blamedOr(Cause.DISCIPLINE));
    }

    private void drop(int frames, Cause cause) {
        if (frames == 0) {
            return;
        }
        long now = chronicle.nowNanos();
        if (radio != null
                && radio.peekLast() instanceof Event.Drop before
                && before.cause() == cause
                && now - before.nanos() < ONE_DROP_NANOS) {
            radio.removeLast();
            radio.addLast(new Event.Drop(before.nanos(), before.frames() + frames, cause));
        } else {
            addRadio(new Event.Drop(now, frames, cause));
        }
    }

    /** Takes each LLC frame on its way to or from the SGSN. */
    public void onFrame(Direction direction, byte[] data, int offset, int length) {
        if (direction == Direction.UPLINK && SignallingFrame.isUserData(data[offset])) {
            // Whatever was said before, it has a context.
            standing = null;
            return;
        }
        SignallingFrame frame = SignallingFrame.read(data, offset, length);
        if (frame == null) {
            return;
        }
        boolean news = frame.message() != Layer3.CIPHERED
                || signalling == null
                || !(signalling.peekLast() instanceof Event.Signalling before && before.message() == Layer3.CIPHERED);
        standing = Standing.after(standing, frame, chronicle.nowNanos());
        imsi = imsi == null ? frame.imsi() : imsi;
        if (news) {
            signalling = add(
                    signalling,
                    MOST_SIGNALLING_EVENTS,
                    new Event.Signalling(chronicle.nowNanos(), frame.message(), frame.cause()));
        }
    }

    /** The record of the phone is forgotten, and this was last known of it. */
    public void close(Sighting sighting) {
        last = sighting;
    }

    private void addRadio(Event event) {
        // A phone in contention resolution has no name by which to ask for it.
        if (tlli != null) {
            radio = add(radio, MOST_RADIO_EVENTS, event);
        }
    }

    private Deque<Event> add(@Nullable Deque<Event> present, int most, Event event) {
        Deque<Event> events = present == null ? new ArrayDeque<>() : present;
        if (events.size() == most) {
            events.removeFirst();
        }
        events.addLast(event);
        if (LOG.isInfoEnabled()) {
            LOG.info("bts={} tlli={}{} {}", bts, tlli, imsi == null ? "" : " imsi=" + imsi, event.text());
        }
        chronicle.touch(this);
        return events;
    }

    /** One word for what is wrong; null if nothing is known to be. */
    public @Nullable String label(long heardNanos) {
        String label = standing == null ? null : standing.label(chronicle.nowNanos());
        return label == null && lostNanos > heardNanos ? "lost" : label;
    }

    /** What another thread may read. The sighting is null for a phone that has gone. */
    public Chapter copy(@Nullable Sighting present) {
        List<Event> events = new ArrayList<>(radio == null ? List.of() : radio);
        events.addAll(signalling == null ? List.of() : signalling);
        Sighting sighting = present != null ? present : Objects.requireNonNull(last);
        return new Chapter(
                bts, tlli, imsi, events, standing, sighting, present == null, lostNanos > sighting.heardNanos());
    }

    public @Nullable Tlli tlli() {
        return tlli;
    }

    public @Nullable Imsi imsi() {
        return imsi;
    }

    public boolean isClosed() {
        return last != null;
    }

    @Override
    public boolean closedBefore(long nanos) {
        return last != null && last.nanos() < nanos;
    }

    @Override
    public boolean isOf(Object name) {
        return name instanceof Imsi asked
                ? imsi != null && imsi.digits().equals(asked.digits())
                : name.equals(tlli) || name.equals(formerTlli);
    }

    @Override
    public boolean wasHeard() {
        return heard;
    }

    @Override
    public void forgetEvents() {
        radio = null;
        signalling = null;
    }
}
