package pcu.sim.tcp;

import java.util.ArrayList;
import java.util.List;
import pcu.api.runtime.RadioThread;
import pcu.api.runtime.Timer;
import pcu.sim.tcp.Segment.Range;

/** One direction's sender. The path keeps the order, so a segment is lost once a later one has arrived (RFC 8985). */
final class Sender {
    /** The way out. */
    interface Wire {
        void send(Range octets, int stamp);
    }

    private static final int MAX_BACKOFF = 6;

    private static final class Sent {
        final Range range;
        int stamp;
        long nanos;
        boolean lost;

        Sent(Range range) {
            this.range = range;
        }
    }

    private final RadioThread thread;
    private final Wire wire;
    private final RoundTrip roundTrip;
    private final Cubic cubic = new Cubic();
    private final List<Sent> unacknowledged = new ArrayList<>();
    private final Timer silence;
    private int written;
    private int next;
    private int stamps;
    private boolean probed;
    private int backoff;

    /** While the ack is below this, a loss is being repaired and no other shrinks the window. */
    private int recoveryEnd;

    private int acknowledged;
    private int stampAtTimeout;
    private int windowAtTimeout;

    Sender(RadioThread thread, RoundTrip roundTrip, Wire wire) {
        this.thread = thread;
        this.roundTrip = roundTrip;
        this.wire = wire;
        silence = thread.newTimer(this::onSilence);
    }

    void write(int octets) {
        written += octets;
    }

    void onAck(Segment ack) {
        int flight = inFlight();
        int before = unacknowledged.size();
        for (Sent sent : unacknowledged) {
            if (sent.stamp == ack.echo()) {
                roundTrip.add(thread.nowNanos() - sent.nanos);
                cubic.onRoundTrip(thread.nowNanos() - sent.nanos, roundTrip.leastNanos());
            }
        }
        unacknowledged.removeIf(sent -> ack.acknowledges(sent.range));
        int arrived = before - unacknowledged.size();
        if (arrived == 0) {
            return;
        }
        undoSpuriousTimeout(ack);
        acknowledged = ack.ack();
        for (Sent sent : unacknowledged) {
            if (!sent.lost && sent.stamp < ack.echo()) {
                sent.lost = true;
                beginRecovery();
            }
        }
        boolean limited = cubic.window() <= (cubic.isInSlowStart() ? 2 * flight : flight);
        if (limited && (acknowledged >= recoveryEnd || cubic.isInSlowStart())) {
            cubic.grow(arrived, thread.nowNanos(), roundTrip.leastNanos());
        }
        probed = false;
        backoff = 0;
        silence.stop();
    }

    /** Sends what the window allows. */
    void flush() {
        boolean more = true;
        while (more && inFlight() < cubic.window()) {
            more = sendOne();
        }
        if (!unacknowledged.isEmpty() && !silence.isRunning()) {
            silence.startNanos(mayProbe() ? roundTrip.probeNanos(inFlight()) : roundTrip.timeoutNanos() << backoff);
        }
    }

    void stop() {
        silence.stop();
    }

    private boolean sendOne() {
        Sent chosen =
                unacknowledged.stream().filter(sent -> sent.lost).findFirst().orElse(null);
        if (chosen == null && next < written) {
            chosen = new Sent(new Range(next, Math.min(written, next + Segment.MSS)));
            next = chosen.range.to();
            unacknowledged.add(chosen);
        }
        if (chosen != null) {
            transmit(chosen);
        }
        return chosen != null;
    }

    private void transmit(Sent sent) {
        sent.lost = false;
        sent.stamp = ++stamps;
        sent.nanos = thread.nowNanos();
        wire.send(sent.range, sent.stamp);
    }

    private void onSilence() {
        if (mayProbe()) {
            probed = true;
            if (!sendOne()) {
                transmit(unacknowledged.get(unacknowledged.size() - 1));
            }
        } else {
            if (backoff == 0 && acknowledged >= recoveryEnd) {
                stampAtTimeout = stamps;
                windowAtTimeout = cubic.window();
            }
            beginRecovery();
            cubic.collapse();
            backoff = Math.min(MAX_BACKOFF, backoff + 1);
            unacknowledged.forEach(sent -> sent.lost = true);
        }
        flush();
    }

    /** The first ack after a timeout shows whether the first transmission arrived after all (RFC 3522). */
    private void undoSpuriousTimeout(Segment ack) {
        if (ack.echo() <= stampAtTimeout && ack.ack() > acknowledged) {
            cubic.restore(windowAtTimeout);
            unacknowledged.forEach(sent -> sent.lost = false);
            recoveryEnd = 0;
        }
        stampAtTimeout = 0;
    }

    private void beginRecovery() {
        if (acknowledged >= recoveryEnd) {
            recoveryEnd = next;
            cubic.onLoss();
        }
    }

    private boolean mayProbe() {
        return !probed && acknowledged >= recoveryEnd;
    }

    private int inFlight() {
        return (int) unacknowledged.stream().filter(sent -> !sent.lost).count();
    }
}
