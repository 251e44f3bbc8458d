package pcu.scheduler.placement;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import pcu.api.Direction;
import pcu.api.Imsi;
import pcu.api.MultislotClass;
import pcu.api.SlotSet;
import pcu.api.Subscriber;
import pcu.api.Tfi;
import pcu.api.Tlli;
import pcu.api.alloc.Allocation;
import pcu.api.alloc.AllocationRequest;
import pcu.api.alloc.Allocator;
import pcu.api.alloc.PdchLoad;
import pcu.api.alloc.TrxLoad;
import pcu.api.bts.PdchConfig;
import pcu.plugins.IllegalDecisionException;
import pcu.scheduler.belief.Holding;
import pcu.scheduler.cell.Cell;
import pcu.scheduler.channel.Identifiers;
import pcu.scheduler.channel.Occupant;
import pcu.scheduler.channel.Pdch;
import pcu.scheduler.count.CellCounter;
import pcu.scheduler.phone.Phone;
import pcu.scheduler.tbf.Tbf;

/** One question to the allocator. */
public final class Placement implements AllocationRequest {
    /** Where a phone in transfer is. It is tied to its TRX once it has had an assignment there. */
    public record Stay(Occupant occupant, Allocation plan, boolean tied) {}

    /** With a longer mobile allocation, an assignment that names another TRX's frequencies may not fit a block. */
    private static final int MAX_FOREIGN_ALLOCATION_BITS = 32;

    private final Cell cell;
    private final Phone phone;
    private final @Nullable Direction starting;
    private final boolean egprs;
    private final Demand demand;
    private final @Nullable Stay stay;
    private final List<TrxLoad> trxs = new ArrayList<>();
    private SlotSet fixedDownlink = SlotSet.NONE;
    private SlotSet fixedUplink = SlotSet.NONE;

    /**
     * @param starting the direction of the TBF that is to start, if any
     * @param stay null for a phone on CCCH
     * @param spareUsf whether a USF is to be left to phones that are in a transfer
     */
    public Placement(
            Cell cell,
            Phone phone,
            @Nullable Direction starting,
            boolean egprs,
            Demand demand,
            @Nullable Stay stay,
            boolean spareUsf) {
        this.cell = cell;
        this.phone = phone;
        this.starting = starting;
        this.egprs = egprs;
        this.demand = demand;
        this.stay = stay;
        for (int trx = 0; trx < Cell.TRXS; trx++) {
            List<PdchLoad> loads = new ArrayList<>();
            for (int timeslot = 0; timeslot < 8; timeslot++) {
                Pdch pdch = cell.find(trx, timeslot);
                if (pdch != null && isOffered(pdch)) {
                    loads.add(load(pdch, spareUsf));
                }
            }
            if (!loads.isEmpty()) {
                trxs.add(new TrxLoad(trx, loads));
            }
        }
    }

    /** Asks for an allocation with these slots, where an empty set leaves the choice. Without an allocator a phone keeps its own. */
    public @Nullable Allocation ask(SlotSet downlink, SlotSet uplink) {
        fixedDownlink = downlink;
        fixedUplink = uplink;
        Optional<Allocation> answer = trxs.isEmpty() ? null : cell.shared.plugins.allocator.call(this, Placement::ask);
        return answer == null ? keptPlan() : answer.orElse(null);
    }

    /** The phone's allocation, if it may keep it. */
    public @Nullable Allocation keptPlan() {
        return current().filter(this::permits).orElse(null);
    }

    private static Optional<Allocation> ask(Allocator allocator, Placement request) {
        Optional<Allocation> answer = Objects.requireNonNull(allocator.allocate(request), "allocate() returned null");
        if (answer.isPresent() && !request.permits(answer.get())) {
            throw new IllegalDecisionException(answer.get() + " for a phone of class " + request.multislotClass());
        }
        return answer;
    }

    /** Counts a TBF that starts, and chooses its TFI: if possible one that lets it move to any slot of its TRX. */
    public Tfi accept(Allocation allocation) {
        boolean single = cell.shared.plugins.allocator.activeName().equals("a");
        cell.count(single ? CellCounter.TBF_ALLOC_ALGO_A : CellCounter.TBF_ALLOC_ALGO_B);
        Direction direction = Objects.requireNonNull(starting);
        int onSlots = -1;
        int onTrx = -1;
        for (Pdch pdch : cell.pdchs()) {
            if (pdch.trx() == allocation.trx()) {
                onTrx &= pdch.tfis(direction).free();
                onSlots &= allocation.slots(direction).contains(pdch.timeslot())
                        ? pdch.tfis(direction).free()
                        : -1;
            }
        }
        // Some phones answer to uplink TFI 0 while they wait for an assignment.
        int safe = direction == Direction.UPLINK ? ~1 : -1;
        return Tfi.of(Integer.numberOfTrailingZeros(
                (onTrx & safe) != 0 ? onTrx & safe : (onSlots & safe) != 0 ? onSlots & safe : onSlots));
    }

    /** Counts a TBF that cannot start, by its reason. */
    public void refuse() {
        Direction direction = Objects.requireNonNull(starting);
        List<PdchLoad> pdchs =
                trxs.stream().flatMap(trx -> trx.pdchs().stream()).toList();
        CellCounter reason = CellCounter.TBF_ALLOC_FAILED_NO_SLOT_COMBI;
        if (pdchs.isEmpty()) {
            reason = CellCounter.TBF_ALLOC_FAILED_NO_SLOT_AVAIL;
        } else if (pdchs.stream().allMatch(pdch -> pdch.use(direction).freeTfis() == 0)) {
            reason = CellCounter.TBF_ALLOC_FAILED_NO_TFI;
        } else if (direction == Direction.UPLINK && pdchs.stream().allMatch(pdch -> pdch.freeUsfs() == 0)) {
            reason = CellCounter.TBF_ALLOC_FAILED_NO_USF;
        }
        cell.count(CellCounter.TBF_ALLOC_FAILED);
        cell.count(reason);
        cell.pressure.noteShortage(direction, cell.nowNanos());
    }

    private boolean isOffered(Pdch pdch) {
        if (stay == null || pdch.trx() == stay.plan.trx()) {
            return true;
        }
        PdchConfig.Hopping hopping = pdch.config().hopping();
        return !stay.tied && (hopping == null || hopping.allocationBits() <= MAX_FOREIGN_ALLOCATION_BITS);
    }

    private PdchLoad load(Pdch pdch, boolean spareUsf) {
        int channel = 0;
        while (cell.find(pdch.trx(), channel) == null || !Cell.shareChannel(cell.pdch(pdch.trx(), channel), pdch)) {
            channel++;
        }
        int freeUsfs = Integer.bitCount(pdch.usfs().free()) + (holds(pdch, Direction.UPLINK) ? 1 : 0);
        if (spareUsf && pdch.occupants().stream().anyMatch(other -> mayNeedUsf(other, pdch))) {
            freeUsfs = Math.max(0, freeUsfs - 1);
        }
        return new PdchLoad(
                pdch.timeslot(), channel, use(pdch, Direction.DOWNLINK), use(pdch, Direction.UPLINK), freeUsfs);
    }

    private static boolean mayNeedUsf(Occupant other, Pdch pdch) {
        return other.flow(Direction.DOWNLINK) instanceof Tbf tbf
                && !tbf.isOnCcch()
                && other.plans(pdch, Direction.UPLINK);
    }

    private boolean holds(Pdch pdch, Direction direction) {
        return phone.beliefs.find(direction, pdch) != null;
    }

    private PdchLoad.Use use(Pdch pdch, Direction direction) {
        int phones = direction == Direction.UPLINK ? pdch.singleBlocks() : 0;
        double busy = 0;
        for (Occupant other : pdch.occupants()) {
            if ((stay == null || other != stay.occupant) && other.plans(pdch, direction)) {
                phones++;
                busy += other.demandPerSlot(direction);
            }
        }
        Identifiers tfis = pdch.tfis(direction);
        Holding own = phone.beliefs.newest(direction);
        boolean held = holds(pdch, direction);
        // A running TBF keeps its TFI.
        int free = own == null ? tfis.free() : (held ? -1 : tfis.free()) & (1 << own.tfi.value());
        return new PdchLoad.Use(phones, tfis.takenCount() - (held ? 1 : 0), busy, free);
    }

    @Override
    public int cell() {
        return cell.bts;
    }

    @Override
    public Optional<Tlli> tlli() {
        return phone.identity.tlli();
    }

    @Override
    public Optional<Imsi> imsi() {
        return phone.identity.imsi();
    }

    @Override
    public MultislotClass multislotClass() {
        return phone.radio.multislotClass(egprs);
    }

    @Override
    public boolean extendedDynamic() {
        return phone.radio.hasExtendedDynamic(egprs);
    }

    @Override
    public Demand demand() {
        return demand;
    }

    @Override
    public boolean needs(Direction direction) {
        return direction == starting || phone.beliefs.newest(direction) != null;
    }

    @Override
    public Optional<Allocation> current() {
        return stay != null && stay.tied ? Optional.of(stay.plan) : Optional.empty();
    }

    @Override
    public SlotSet fixed(Direction direction) {
        return direction == Direction.DOWNLINK ? fixedDownlink : fixedUplink;
    }

    @Override
    public List<TrxLoad> trxs() {
        return Collections.unmodifiableList(trxs);
    }

    @Override
    public Subscriber subscriber() {
        return phone.facts;
    }
}
