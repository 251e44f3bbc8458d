package pcu.sim.phone;

import org.jspecify.annotations.Nullable;
import pcu.api.Tlli;
import pcu.sim.air.Rule;
import pcu.sim.codec.Assignment;
import pcu.sim.codec.Message;

/** Contention resolution at one-phase access (TS 44.060 7.1.2.3). */
final class Contention {
    private static final int T3166_MILLIS = 5000;

    private final Station station;
    private final Tlli tlli;
    private final Deadline t3166;
    private boolean resolved;
    private @Nullable Tlli winner;
    private int n3104;

    Contention(Station station, boolean onePhase) {
        this.station = station;
        tlli = station.identity.tlli();
        t3166 = new Deadline(station.air);
        resolved = !onePhase;
    }

    boolean isResolved() {
        return resolved;
    }

    boolean isOutdone() {
        return !resolved && winner != null && !winner.equals(tlli);
    }

    /** The TLLI for the next data block, or null once none is needed. */
    @Nullable
    Tlli tlli() {
        return resolved ? null : tlli;
    }

    void onBlockSent() {
        if (!resolved && n3104++ == 0) {
            t3166.start(T3166_MILLIS);
        }
    }

    boolean hasFailed() {
        return !resolved && (t3166.hasExpired() || n3104 >= 3 * (station.cell().bsCvMax() + 3));
    }

    /** Returns false if the network names another phone. */
    boolean resolve(@Nullable Tlli named) {
        resolved |= tlli.equals(named);
        return resolved || named == null;
    }

    /** Sees each message for this phone, the lost ones too. */
    void observe(Message message) {
        if (message instanceof Message.UplinkAck ack) {
            noteWinner(ack.contentionTlli());
        } else if (message instanceof Assignment assignment) {
            noteWinner(assignment.uplink() == null ? null : assignment.uplink().contentionTlli());
            if (assignment.downlink() != null && !resolved && winner == null) {
                station.violate(Rule.CONTENTION_FIRST, "a downlink assignment before any ack with a TLLI");
            }
        }
    }

    private void noteWinner(@Nullable Tlli named) {
        winner = winner == null ? named : winner;
    }
}
