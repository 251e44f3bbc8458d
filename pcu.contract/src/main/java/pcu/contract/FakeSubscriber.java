package pcu.contract;

import java.util.Optional;
import pcu.api.CodingScheme;
import pcu.api.Direction;
import pcu.api.Imsi;
import pcu.api.RadioCapability;
import pcu.api.Subscriber;

/** A subscriber in cell 0 of whom nothing is known yet, with normal priority and one slot in CS-1 each way. */
public final class FakeSubscriber implements Subscriber {
    private final CodingScheme[] schemes = {CodingScheme.CS1, CodingScheme.CS1};
    private final int[] slots = {1, 1};
    private int cell;
    private Optional<Imsi> imsi = Optional.empty();
    private RadioCapability capability = RadioCapability.UNKNOWN;
    private int precedence = 2;
    private long peakBitsPerSecond;

    public FakeSubscriber inCell(int bts) {
        cell = bts;
        return this;
    }

    public FakeSubscriber withImsi(String digits) {
        imsi = Optional.of(new Imsi(digits));
        return this;
    }

    public FakeSubscriber withCapability(RadioCapability announced) {
        capability = announced;
        return this;
    }

    public FakeSubscriber withPrecedence(int level) {
        precedence = level;
        return this;
    }

    public FakeSubscriber withPeakBitsPerSecond(long rate) {
        peakBitsPerSecond = rate;
        return this;
    }

    public FakeSubscriber withLink(Direction direction, int slotCount, CodingScheme scheme) {
        slots[direction.ordinal()] = slotCount;
        schemes[direction.ordinal()] = scheme;
        return this;
    }

    @Override
    public int cell() {
        return cell;
    }

    @Override
    public Optional<Imsi> imsi() {
        return imsi;
    }

    @Override
    public RadioCapability capability() {
        return capability;
    }

    @Override
    public int precedence() {
        return precedence;
    }

    @Override
    public long peakBitsPerSecond() {
        return peakBitsPerSecond;
    }

    @Override
    public CodingScheme scheme(Direction direction) {
        return schemes[direction.ordinal()];
    }

    @Override
    public int slots(Direction direction) {
        return slots[direction.ordinal()];
    }
}
