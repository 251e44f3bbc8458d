package pcu.contract;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import pcu.api.Direction;
import pcu.api.Imsi;
import pcu.api.MultislotClass;
import pcu.api.SlotSet;
import pcu.api.Tlli;
import pcu.api.alloc.Allocation;
import pcu.api.alloc.AllocationRequest;
import pcu.api.alloc.Allocator;
import pcu.api.alloc.PdchLoad;
import pcu.api.alloc.TrxLoad;

/** A phone of a {@link FakeCell}, and the request that an allocator gets for it. */
public final class FakePhone implements AllocationRequest {
    private final FakeCell cell;
    private final Tlli tlli;
    private final FakeSubscriber subscriber = new FakeSubscriber();
    private final Set<Direction> tbfs = EnumSet.of(Direction.DOWNLINK);
    private final Set<Direction> fixed = EnumSet.noneOf(Direction.class);
    private final int[] tfiBits = new int[2];
    private MultislotClass multislotClass;
    private boolean extendedDynamic;
    private Demand demand = Demand.DOWNLINK;
    private @Nullable Allocation current;
    private List<TrxLoad> trxs = List.of();

    FakePhone(FakeCell cell, int number, MultislotClass multislotClass) {
        this.cell = cell;
        this.tlli = new Tlli(0xc0000000 + number);
        this.multislotClass = multislotClass;
    }

    public FakePhone withClass(int number) {
        multislotClass = new MultislotClass(number);
        return this;
    }

    public FakePhone withImsi(String digits) {
        subscriber.withImsi(digits);
        return this;
    }

    public FakePhone withExtendedDynamic(boolean announced) {
        extendedDynamic = announced;
        return this;
    }

    /** Sets the demand and the TBFs that it takes: one for a download or an upload, else both. */
    public FakePhone wanting(Demand wanted) {
        demand = wanted;
        tbfs.addAll(EnumSet.allOf(Direction.class));
        if (wanted == Demand.DOWNLINK || wanted == Demand.UPLINK) {
            tbfs.remove(wanted == Demand.DOWNLINK ? Direction.UPLINK : Direction.DOWNLINK);
        }
        return this;
    }

    /** Makes the next answer repeat the present slots of this direction. */
    public FakePhone fixing(Direction direction) {
        fixed.add(direction);
        return this;
    }

    /** Puts the phone on these slots, as another allocator might have. */
    public FakePhone on(Allocation allocation) {
        return ask(request -> Optional.of(allocation)).map(placed -> this).orElseThrow();
    }

    /** Asks, fails the test on an illegal answer, and takes a legal one. A refused phone keeps what it has. */
    public Optional<Allocation> ask(Allocator allocator) {
        trxs = cell.seenBy(this);
        for (Direction direction : Direction.values()) {
            int slots = current != null && needs(direction)
                    ? current.slots(direction).size()
                    : 0;
            subscriber.withLink(direction, slots, subscriber.scheme(direction));
        }
        if (current != null && !fixed.isEmpty()) {
            trxs = List.of(trxs.get(current.trx()));
        }
        Optional<Allocation> answer = allocator.allocate(this);
        answer.ifPresent(this::take);
        fixed.clear();
        return answer;
    }

    /** Frees the phone's slots, TFIs and USFs. */
    public void leave() {
        current = null;
    }

    private void take(Allocation allocation) {
        assertTrue(
                permits(allocation),
                () -> allocation + " is illegal for class " + multislotClass + " on " + current + ", fixed " + fixed
                        + ", among " + trxs);
        current = allocation;
        for (TrxLoad trx : trxs) {
            if (trx.trx() == allocation.trx()) {
                for (Direction direction : Direction.values()) {
                    tfiBits[direction.ordinal()] = needs(direction) ? tfiBitOn(trx, direction) : 0;
                }
            }
        }
    }

    /** The lowest TFI that is free on the whole TRX, which lets the TBF widen, else the lowest on its slots. */
    private int tfiBitOn(TrxLoad trx, Direction direction) {
        int onTrx = -1;
        int onSlots = -1;
        for (PdchLoad pdch : trx.pdchs()) {
            onTrx &= pdch.use(direction).freeTfis();
            if (slotsOn(trx.trx(), direction).contains(pdch.timeslot())) {
                onSlots &= pdch.use(direction).freeTfis();
            }
        }
        return Integer.lowestOneBit(onTrx != 0 ? onTrx : onSlots);
    }

    SlotSet slotsOn(int trx, Direction direction) {
        return current != null && current.trx() == trx ? current.slots(direction) : SlotSet.NONE;
    }

    int tfiBit(Direction direction) {
        return tfiBits[direction.ordinal()];
    }

    /** A running TBF keeps its TFI wherever it moves. */
    int possibleTfis(Direction direction) {
        return current == null || tfiBit(direction) == 0 ? -1 : tfiBit(direction);
    }

    boolean isBusy(Direction direction) {
        return demand != Demand.LIGHT && needs(direction);
    }

    @Override
    public int cell() {
        return 0;
    }

    @Override
    public Optional<Tlli> tlli() {
        return imsi().map(known -> tlli);
    }

    @Override
    public Optional<Imsi> imsi() {
        return subscriber.imsi();
    }

    @Override
    public MultislotClass multislotClass() {
        return multislotClass;
    }

    @Override
    public boolean extendedDynamic() {
        return extendedDynamic;
    }

    @Override
    public Demand demand() {
        return demand;
    }

    @Override
    public boolean needs(Direction direction) {
        return tbfs.contains(direction);
    }

    @Override
    public Optional<Allocation> current() {
        return Optional.ofNullable(current);
    }

    @Override
    public SlotSet fixed(Direction direction) {
        return current != null && fixed.contains(direction) ? current.slots(direction) : SlotSet.NONE;
    }

    @Override
    public List<TrxLoad> trxs() {
        return trxs;
    }

    /** The same object each time, for a test to change. */
    @Override
    public FakeSubscriber subscriber() {
        return subscriber;
    }
}
