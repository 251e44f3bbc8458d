package pcu.scheduler.assignment;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import pcu.api.Direction;
import pcu.api.SlotSet;
import pcu.api.alloc.Allocation;
import pcu.rlcmac.DownlinkGrant;
import pcu.rlcmac.GlobalTfi;
import pcu.rlcmac.MobileId;
import pcu.rlcmac.PowerControl;
import pcu.rlcmac.RadioParameters;
import pcu.rlcmac.UplinkGrant;
import pcu.rlcmac.downlink.Assignments;
import pcu.scheduler.belief.Beliefs;
import pcu.scheduler.belief.Holding;
import pcu.scheduler.cell.Cell;
import pcu.scheduler.channel.Pdch;
import pcu.scheduler.count.CellCounter;
import pcu.scheduler.count.EngineCounter;
import pcu.scheduler.downlink.DownlinkTbf;
import pcu.scheduler.phone.Conduct;
import pcu.scheduler.phone.Phone;
import pcu.scheduler.tbf.Tbf;
import pcu.scheduler.uplink.UplinkTbf;

/** What an {@link Assignment} says, and how each of its tries names the phone. */
public final class AssignmentMessage {
    /** What the message says of one TBF, which is new or moves. */
    private record Part(Tbf tbf, Holding holding, boolean starts) {}

    final Allocation target;

    private final Cell cell;
    private final Phone phone;
    private final Beliefs beliefs;
    private final List<Part> parts = new ArrayList<>(2);
    private final boolean replaces;
    private final boolean inAccess;

    /**
     * @param tbfs those that get their slots of the target, the downlink first
     * @param replaces whether the phone still has an earlier downlink TBF, as while T3192 runs (9.3.2.6)
     * @param inAccess whether it answers the request of a two-phase access
     */
    public AssignmentMessage(
            Cell cell, Phone phone, Allocation target, List<Tbf> tbfs, boolean replaces, boolean inAccess) {
        this.cell = cell;
        this.phone = phone;
        this.beliefs = phone.beliefs;
        this.target = target;
        this.replaces = replaces;
        this.inAccess = inAccess;
        for (Tbf tbf : tbfs) {
            Holding holding = tbf.plan(target);
            holding.name(phone.identity.current());
            parts.add(new Part(tbf, holding, tbf.isAssigning()));
            if (tbfs.size() > 1 && tbf instanceof DownlinkTbf downlink) {
                downlink.onReconfigure();
            }
        }
    }

    private @Nullable Part part(Direction direction) {
        Part part = parts.get(direction == Direction.DOWNLINK ? 0 : parts.size() - 1);
        return part.tbf.direction == direction ? part : null;
    }

    public boolean has(Direction direction) {
        return part(direction) != null;
    }

    public boolean starts(Direction direction) {
        Part part = part(direction);
        return part != null && part.starts;
    }

    /** Which kind of move it is; null if it only starts a TBF. */
    public Conduct.@Nullable Move move() {
        if (parts.size() > 1) {
            return Conduct.Move.BOTH;
        }
        return parts.get(0).starts ? null : has(Direction.DOWNLINK) ? Conduct.Move.DOWNLINK : Conduct.Move.UPLINK;
    }

    boolean hasLostPdch() {
        return parts.get(0).holding.hasLostPdch()
                || parts.get(parts.size() - 1).holding.hasLostPdch();
    }

    boolean needsTlli() {
        return !inAccess && phone.identity.isInDoubt(cell.nowNanos());
    }

    void confirm() {
        for (Part part : parts) {
            beliefs.confirm(part.holding);
            part.tbf.onAssigned();
        }
    }

    /** Whether a repeat on this PDCH has a safe name for the phone. */
    boolean canRepeatOn(Pdch pdch) {
        return has(Direction.DOWNLINK) || beliefs.nameOn(pdch) != null || !tlliIsUnsafe(pdch);
    }

    /** Returns false if the message does not fit into a block. */
    boolean write(byte[] block, Pdch pdch, Pdch oldPdch, int tries, PowerControl power) {
        Pdch shared = cell.pdch(target.trx(), Beliefs.sharedSlot(target));
        RadioParameters radio = new RadioParameters(
                shared.config(), Cell.shareChannel(oldPdch, shared), beliefs.timingOn(shared), power);
        Part first = parts.get(0);
        Part last = parts.get(parts.size() - 1);
        DownlinkGrant down = first.tbf instanceof DownlinkTbf downlink
                ? downlink.grant(first.holding, first.starts && replaces)
                : null;
        UplinkGrant up = last.tbf instanceof UplinkTbf uplink ? uplink.grant(last.holding) : null;
        boolean fits;
        if (down != null && up != null) {
            cell.count(EngineCounter.TIMESLOT_RECONFIGURE);
            // On a slot of the new TBF alone, only a phone that has that TBF is listening.
            GlobalTfi name = Objects.requireNonNullElse(beliefs.nameOn(pdch), tfiOf(first.starts ? first : last));
            fits = Assignments.reconfigure(block, name, up, down, radio);
        } else if (down != null) {
            cell.count(CellCounter.PKT_DL_ASSIGNMENT);
            Holding uplink = beliefs.newest(Direction.UPLINK);
            fits = Assignments.downlink(
                    block,
                    address(first, pdch, pdch == oldPdch, tries % 2 == 0),
                    down,
                    radio,
                    uplink != null && uplink.isExtendedDynamic());
        } else {
            cell.count(CellCounter.PKT_UL_ASSIGNMENT);
            // The TFI would also reach a phone that has lost this TBF's contention and does not know yet.
            boolean byTlli = tries == 0 && ((UplinkTbf) last.tbf).wasJustUsed();
            fits = Assignments.uplink(
                    block,
                    byTlli ? byTlli() : address(last, pdch, pdch == oldPdch, tries % 2 == 1),
                    Objects.requireNonNull(up),
                    radio);
        }
        if (fits) {
            parts.forEach(part -> beliefs.sentOnPacch(part.holding));
        }
        return fits;
    }

    /**
     * The tries for a new TBF take turns between the phone's old TFI and another name: for an uplink the TLLI, and for a
     * downlink the new TFI, which the phone has if only its ack was lost. A move goes by TFI, since a phone that has given
     * the TBF up would take it for a new one and start again at BSN 0.
     */
    private MobileId address(Part part, Pdch pdch, boolean onOld, boolean turnOfTfi) {
        if (part.starts) {
            boolean down = has(Direction.DOWNLINK);
            boolean onlyOldName = down ? !part.holding.slots.contains(pdch.timeslot()) : tlliIsUnsafe(pdch);
            GlobalTfi known = turnOfTfi || onlyOldName ? beliefs.nameOn(pdch) : null;
            return Objects.requireNonNullElse(known, down ? tfiOf(part) : byTlli());
        }
        SlotSet slots = onOld ? part.tbf.timeslots() : part.holding.slots;
        Direction opposite = has(Direction.DOWNLINK) ? Direction.UPLINK : Direction.DOWNLINK;
        Holding other = slots.contains(pdch.timeslot()) ? null : beliefs.find(opposite, pdch);
        return other == null ? tfiOf(part) : new GlobalTfi(opposite, other.tfi);
    }

    private static GlobalTfi tfiOf(Part part) {
        return new GlobalTfi(part.tbf.direction, part.tbf.tfi);
    }

    private MobileId byTlli() {
        return MobileId.of(phone.identity.current());
    }

    /** The phone may have left for a new access here, and would then take the old assignment for the answer to that. */
    private boolean tlliIsUnsafe(Pdch pdch) {
        return !inAccess
                && (pdch.singleBlocks() > 0
                        || pdch.occupants().stream()
                                .map(other -> other.flow(Direction.UPLINK))
                                .anyMatch(flow -> flow != null && flow.tlli().isEmpty()));
    }
}
