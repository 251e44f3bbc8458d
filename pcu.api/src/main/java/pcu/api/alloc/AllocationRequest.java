package pcu.api.alloc;

import java.util.List;
import java.util.Optional;
import org.osgi.annotation.versioning.ProviderType;
import pcu.api.Direction;
import pcu.api.Imsi;
import pcu.api.MultislotClass;
import pcu.api.SlotSet;
import pcu.api.Subscriber;
import pcu.api.Tlli;

/** A phone that needs slots, and the load of its cell. */
@ProviderType
public interface AllocationRequest {
    /** Which direction has bulk data waiting. */
    enum Demand {
        /** Neither: signalling or an interactive flow, which gains most from a quiet uplink slot. */
        LIGHT,
        DOWNLINK,
        UPLINK,
        BOTH
    }

    /** The BTS number. */
    int cell();

    /** Empty during a one-phase access. */
    Optional<Tlli> tlli();

    /** Empty until the SGSN has named it. */
    Optional<Imsi> imsi();

    /** {@link MultislotClass#SINGLE_SLOT} if the class is unknown. An assignment on CCCH starts on one of the slots. */
    MultislotClass multislotClass();

    /** Whether the phone announces extended dynamic allocation. */
    boolean extendedDynamic();

    /**
     * The phone's QoS, capability and present link. The default only keeps older test doubles compiling.
     *
     * @since 1.1
     */
    default Subscriber subscriber() {
        throw new UnsupportedOperationException("this view has no subscriber");
    }

    Demand demand();

    /** Whether the phone has or is about to get a TBF in this direction, which takes a TFI and, going up, USFs. */
    boolean needs(Direction direction);

    /** The allocation in use, if the phone is on a PDCH. It may no longer be permitted. */
    Optional<Allocation> current();

    /** Slots that the answer must repeat for this direction; empty if it is free to choose. */
    SlotSet fixed(Direction direction);

    /** The TRXs to choose from, by rising number: only its own for a phone that cannot move. */
    List<TrxLoad> trxs();

    /** Whether an answer is legal: offered PDCHs of one channel, within the class, with TFIs and USFs free. */
    default boolean permits(Allocation allocation) {
        if ((allocation.extendedDynamic() && !extendedDynamic())
                || !multislotClass()
                        .permits(allocation.downlink(), allocation.uplink(), allocation.extendedDynamic())) {
            return false;
        }
        for (TrxLoad trx : trxs()) {
            if (trx.trx() == allocation.trx()) {
                return onOneChannel(trx, allocation.downlink().union(allocation.uplink()))
                        && fits(trx, Direction.DOWNLINK, allocation.downlink())
                        && fits(trx, Direction.UPLINK, allocation.uplink());
            }
        }
        return false;
    }

    private static boolean onOneChannel(TrxLoad trx, SlotSet slots) {
        int found = 0;
        int channel = 0;
        for (PdchLoad pdch : trx.pdchs()) {
            if (slots.contains(pdch.timeslot()) && (found == 0 || pdch.channel() == channel)) {
                channel = pdch.channel();
                found++;
            }
        }
        return found == slots.size();
    }

    private boolean fits(TrxLoad trx, Direction direction, SlotSet slots) {
        if (!fixed(direction).isEmpty() && !fixed(direction).equals(slots)) {
            return false;
        }
        int commonTfis = -1;
        for (PdchLoad pdch : trx.pdchs()) {
            if (slots.contains(pdch.timeslot())) {
                boolean noUsf = direction == Direction.UPLINK && pdch.freeUsfs() == 0;
                commonTfis &= noUsf ? 0 : pdch.use(direction).freeTfis();
            }
        }
        return commonTfis != 0 || !needs(direction);
    }
}
