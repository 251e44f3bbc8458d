package pcu.sim.phone;

import org.jspecify.annotations.Nullable;
import pcu.api.CodingScheme;
import pcu.api.Direction;
import pcu.sim.air.Rule;
import pcu.sim.air.Tuning;
import pcu.sim.codec.Assignment;
import pcu.sim.codec.DownlinkBlock;
import pcu.sim.codec.Schemes;
import pcu.sim.codec.UplinkCoding;
import pcu.sim.codec.UplinkDataEncoder;

/** Chooses the units and the scheme of each uplink data block (TS 44.060 8.1.1, 9.1.3). */
final class UplinkSender {
    /** How often the last unit is sent again in unacknowledged mode (9.3.3.3). */
    private static final int LAST_UNIT_REPEATS = 4;

    private final Station station;
    private final TransmitWindow window;
    private final Segmenter segmenter;
    private final Contention contention;
    private final boolean commandedWithTlli;
    private final boolean unacknowledged;
    private final UplinkDataEncoder encoder = new UplinkDataEncoder();
    private UplinkCoding coding;
    private boolean preemptive = true;
    private @Nullable SentUnit halfSent;
    private @Nullable SentUnit newest;
    private int repeatsLeft;

    UplinkSender(
            Station station,
            TransmitWindow window,
            Segmenter segmenter,
            Contention contention,
            Assignment.Uplink order,
            boolean unacknowledged) {
        this.unacknowledged = unacknowledged;
        this.station = station;
        this.window = window;
        this.segmenter = segmenter;
        this.contention = contention;
        commandedWithTlli = order.commandedWithTlli();
        coding = order.coding();
    }

    void command(UplinkCoding next) {
        if (next.scheme() != CodingScheme.CS1 && !station.cell().schemes().contains(next.scheme())) {
            station.violate(Rule.ANNOUNCED_FEATURE, "the BTS does not allow " + next.scheme() + " in the uplink");
        }
        coding = next;
    }

    void setPreemptive(boolean allowed) {
        preemptive = allowed;
    }

    void endAtFrameBoundary() {
        segmenter.endAtFrameBoundary();
    }

    /** Whether every unit has been sent at least once. */
    boolean isExhausted() {
        return !segmenter.hasData();
    }

    /** Returns false if there is nothing to send. */
    boolean send(int timeslot, Tuning.Holding tbf) {
        CodingScheme scheme = encode(tbf);
        if (scheme != null) {
            station.air.sendBlock(
                    timeslot, encoder.block(), Schemes.octets(Direction.UPLINK, scheme), station.timing.value());
        }
        if (unacknowledged) {
            window.confirmAll();
        }
        return scheme != null;
    }

    private @Nullable CodingScheme encode(Tuning.Holding tbf) {
        SentUnit unit = halfSent;
        if (unit != null) {
            halfSent = null;
            encoder.egprs(halved(unit), tbf.tfi(), window.isStalled(), unit, DownlinkBlock.Part.SECOND_HALF, true);
            return halved(unit);
        }
        unit = choose(null, tbf);
        if (unit == null) {
            return null;
        }
        if (!unit.firstScheme.isEgprs()) {
            unit.markSent(unit.firstScheme, station.block());
            encoder.gprs(unit.firstScheme, tbf.tfi(), window.isStalled(), unit);
            return unit.firstScheme;
        }
        CodingScheme paired = paired(unit);
        SentUnit partner = paired != null && commanded().compareTo(paired) >= 0 ? choose(unit, tbf) : null;
        return paired != null && partner != null ? encodePair(paired, unit, partner, tbf) : encodeOne(unit, tbf);
    }

    private CodingScheme encodePair(CodingScheme scheme, SentUnit one, SentUnit other, Tuning.Holding tbf) {
        boolean resent = one.wasSent() || other.wasSent();
        one.markSent(scheme, station.block());
        other.markSent(scheme, station.block());
        boolean inOrder = one.number < other.number;
        encoder.egprs(scheme, tbf.tfi(), window.isStalled(), inOrder ? one : other, inOrder ? other : one, resent);
        return scheme;
    }

    private CodingScheme encodeOne(SentUnit unit, Tuning.Holding tbf) {
        boolean resent = unit.wasSent();
        CodingScheme whole = alone(unit);
        boolean split = coding.resegment()
                && whole.compareTo(CodingScheme.MCS4) >= 0
                && commanded().compareTo(whole) < 0;
        CodingScheme scheme = split ? halved(unit) : whole;
        halfSent = split ? unit : null;
        unit.markSent(scheme, station.block());
        encoder.egprs(
                scheme,
                tbf.tfi(),
                window.isStalled(),
                unit,
                split ? DownlinkBlock.Part.FIRST_HALF : DownlinkBlock.Part.WHOLE,
                resent);
        return scheme;
    }

    /** What was asked for again goes first, then new data, then what has not been acknowledged yet. */
    private @Nullable SentUnit choose(@Nullable SentUnit partner, Tuning.Holding tbf) {
        SentUnit unit = window.takeNacked(partner == null ? 0 : partner.size());
        if (unit != null) {
            return unit;
        }
        CodingScheme scheme = commanded();
        if (unacknowledged && !segmenter.hasData()) {
            return partner == null && repeatsLeft-- > 0 ? newest : null;
        }
        if (!segmenter.hasData() || window.isStalled()) {
            return preemptive ? window.nextPending(partner) : null;
        }
        if (partner != null && partner.size() != scheme.unitOctets()) {
            return null;
        }
        unit = window.append(scheme);
        segmenter.fill(unit, contention.tlli(), tbf.slots().size() * scheme.units());
        newest = unit;
        repeatsLeft = LAST_UNIT_REPEATS;
        return unit;
    }

    private CodingScheme commanded() {
        if (contention.isResolved() || commandedWithTlli) {
            return coding.scheme();
        }
        return coding.scheme().isEgprs() ? CodingScheme.MCS1 : CodingScheme.CS1;
    }

    /** The scheme of its family that carries two units of this size (table 8.1.1.1). */
    private static @Nullable CodingScheme paired(SentUnit unit) {
        return switch (unit.firstScheme) {
            case MCS5, MCS7 -> CodingScheme.MCS7;
            case MCS8 -> CodingScheme.MCS8;
            case MCS6, MCS9 -> CodingScheme.MCS9;
            default -> null;
        };
    }

    private static CodingScheme alone(SentUnit unit) {
        return switch (unit.firstScheme) {
            case MCS7 -> CodingScheme.MCS5;
            case MCS8, MCS9 -> CodingScheme.MCS6;
            default -> unit.firstScheme;
        };
    }

    private static CodingScheme halved(SentUnit unit) {
        return switch (alone(unit)) {
            case MCS4 -> CodingScheme.MCS1;
            case MCS5 -> CodingScheme.MCS2;
            default -> CodingScheme.MCS3;
        };
    }
}
