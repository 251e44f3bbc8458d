package pcu.scheduler.tbf;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;
import pcu.api.Direction;
import pcu.api.SlotSet;
import pcu.api.alloc.Allocation;
import pcu.api.bts.UplinkBlock;
import pcu.rlcmac.EgprsPoll;
import pcu.rlcmac.GlobalTfi;
import pcu.rlcmac.PowerControl;
import pcu.rlcmac.RadioBlocks;
import pcu.rlcmac.Rrbp;
import pcu.rlcmac.SlotPower;
import pcu.rlcmac.downlink.ControlMessages;
import pcu.scheduler.belief.Beliefs;
import pcu.scheduler.belief.Holding;
import pcu.scheduler.cell.Cell;
import pcu.scheduler.channel.BlockClock;
import pcu.scheduler.channel.BlockOwner;
import pcu.scheduler.channel.Occupant;
import pcu.scheduler.channel.Pdch;
import pcu.scheduler.channel.Purpose;
import pcu.scheduler.channel.Transmission;
import pcu.scheduler.link.PowerLoop;
import pcu.scheduler.phone.Phone;

/** A phone's stay on the PDCHs: its allocation, its control slot, and the blocks in which it can be made to transmit. */
public final class Presence {
    /** A phone is ready for its new slots in the second block after its ack (TS 45.010 6.11.1). */
    private static final int REACTION_BLOCKS = 2;

    /** How long the BTS takes to report an uplink block. */
    private static final int REPORT_BLOCKS = 4;

    public final DemandMeter demand;

    private final Cell cell;
    private final Occupant occupant;
    private final List<Pdch> occupied = new ArrayList<>(4);
    private final PowerLoop powerLoop = new PowerLoop();
    private Phone phone;
    private Allocation plan;

    /** Where an assignment that is under way takes the phone. */
    private @Nullable Allocation target;

    /** The last uplink block for which the phone has been polled. */
    private long lastPolledFor;

    private long pollsFrom;
    private long usfsFrom;
    private boolean changingCell;
    private int radioPriority = 4;

    public Presence(Cell cell, Phone phone, Allocation plan, Occupant occupant) {
        this.cell = cell;
        this.phone = phone;
        this.plan = plan;
        this.occupant = occupant;
        this.demand = new DemandMeter(cell);
        occupy();
    }

    public Phone phone() {
        return phone;
    }

    public Beliefs beliefs() {
        return phone.beliefs;
    }

    /** Names the stranger of a one-phase access. */
    public void identifyAs(Phone known) {
        known.beliefs.takeOver(phone.beliefs);
        known.radio.takeOver(phone.radio);
        phone = known;
    }

    /** The mode of its TBFs, which concurrent ones share. */
    public boolean isEgprs() {
        return beliefs().isEgprs(phone.radio.prefersEgprs());
    }

    public boolean isInWrongMode() {
        return isEgprs() != phone.radio.prefersEgprs();
    }

    public Allocation plan() {
        return plan;
    }

    /** The allocation that it is about to have. */
    public Allocation nextPlan() {
        return target == null ? plan : target;
    }

    public int sharedSlot() {
        return Beliefs.sharedSlot(plan);
    }

    /** The slot of its PACCH. Under extended dynamic allocation it is the lowest uplink slot (8.1.1.2.2). */
    public int controlSlot() {
        Holding uplink = beliefs().shown(Direction.UPLINK);
        return uplink != null && uplink.isExtendedDynamic() ? uplink.slots.first() : sharedSlot();
    }

    public @Nullable Pdch controlPdch() {
        return cell.find(plan.trx(), controlSlot());
    }

    public boolean isControl(Pdch pdch) {
        return pdch.timeslot() == controlSlot() && pdch.trx() == plan.trx();
    }

    /** Whether all slots of its allocation are PDCHs. */
    public boolean isIntact() {
        SlotSet slots = plan.downlink().union(plan.uplink());
        int timeslot = slots.first();
        while (timeslot < 8 && cell.find(plan.trx(), timeslot) != null) {
            timeslot = slots.after(timeslot);
        }
        return timeslot == 8;
    }

    /** An assignment begins. Until it is through, the phone need answer no other poll (10.4.5). */
    public void beginChange(Allocation next) {
        target = next;
        occupy();
    }

    public boolean isChanging() {
        return target != null;
    }

    /** Whether the control slot is the same whether or not the phone has an assignment that is under way. */
    public boolean keepsControlSlot() {
        return target == null
                || (target.trx() == plan.trx()
                        && !target.extendedDynamic()
                        && Beliefs.sharedSlot(target) == controlSlot());
    }

    /** Ends any assignment, and leaves the phone on this allocation. */
    public void settleOn(Allocation next) {
        // An answer that is still owed must not meet one on the new slots.
        pollsFrom = lastPolledFor + (target == null ? 1 - Rrbp.N13.blocks() : REACTION_BLOCKS);
        usfsFrom = target == null && !next.uplink().containsAll(plan.uplink()) ? lastPolledFor : 0;
        target = null;
        plan = next;
        occupy();
    }

    /** Joins the PDCHs that it has or is about to get, and leaves the others. */
    public void occupy() {
        leave();
        for (Pdch pdch : cell.pdchs()) {
            if (has(plan, pdch) || has(nextPlan(), pdch)) {
                occupied.add(pdch);
                pdch.occupants().add(occupant);
            }
        }
    }

    public void leave() {
        occupied.forEach(pdch -> pdch.occupants().remove(occupant));
        occupied.clear();
    }

    private static boolean has(Allocation allocation, Pdch pdch) {
        return allocation.trx() == pdch.trx()
                && allocation.downlink().union(allocation.uplink()).contains(pdch.timeslot());
    }

    /** Whether anything but an assignment can poll in this block, if it is on the right slot. */
    public boolean mayPoll(Transmission transmission) {
        return target == null && transmission.block() >= pollsFrom && transmission.canPoll();
    }

    /** Makes the written block poll, and returns the block of the answer. */
    public long poll(Transmission transmission, BlockOwner owner, Purpose purpose, long tag, EgprsPoll egprsKind) {
        long block = transmission.poll(owner, purpose, tag, egprsKind);
        lastPolledFor = Math.max(lastPolledFor, block);
        return block;
    }

    public long pollControl(Transmission transmission, BlockOwner owner, long tag) {
        return poll(transmission, owner, Purpose.CONTROL_ACK, tag, EgprsPoll.FIRST_BITMAP);
    }

    /** Whether the phone will have answered all polls before an assignment in this block can take effect. */
    public boolean owesNothingAfter(Transmission transmission) {
        return lastPolledFor < transmission.block() + Rrbp.N13.blocks();
    }

    /** For how long answers to its polls may go on coming. */
    public long owedNanos() {
        return Math.max(0, lastPolledFor + REPORT_BLOCKS - cell.clock.now()) * BlockClock.BLOCK_NANOS;
    }

    /** The phone has been heard in this uplink block. */
    public void onAnswer(long block) {
        lastPolledFor = block == lastPolledFor && target == null ? 0 : lastPolledFor;
    }

    public boolean mayGrant(Transmission transmission) {
        return transmission.block() >= usfsFrom;
    }

    public void pauseUsfsUntil(long block) {
        usfsFrom = block;
    }

    /** Marks the block as a control message to this phone. */
    public void sendsControl(Transmission transmission) {
        transmission.holdsControl();
        phone.countControlMessage();
    }

    /** Queues a control block that names the phone by TFI and needs no answer, on its control PDCH if that is left. */
    public void post(BiConsumer<byte[], GlobalTfi> writer) {
        Pdch pdch = controlPdch();
        for (int i = 0; i < occupied.size() && (pdch == null || beliefs().nameOn(pdch) == null); i++) {
            pdch = occupied.get(i);
        }
        GlobalTfi name = pdch == null ? null : beliefs().nameOn(pdch);
        if (pdch != null && name != null) {
            byte[] block = new byte[RadioBlocks.CONTROL_OCTETS];
            writer.accept(block, name);
            phone.countControlMessage();
            cell.post(pdch, block);
        }
    }

    /** The message repeats the index, since one without would stop continuous timing advance (12.12). */
    public void tellTiming() {
        post((block, name) ->
                ControlMessages.timingAdvance(block, name, beliefs().timing()));
    }

    public PowerControl power() {
        return cell.power(powerLoop.reductionDb());
    }

    /** Takes the level of a block from a phone that can be named. */
    public void controlPower(UplinkBlock block) {
        OptionalInt targetDbm = cell.settings.radio.uplinkLevelDbm();
        if (targetDbm.isPresent()
                ? powerLoop.onBlock(block, targetDbm.getAsInt(), cell.clock.now())
                : powerLoop.reset()) {
            tellPower();
        }
    }

    /** The phone has gone silent, and may have been turned down too far. */
    public void restorePower() {
        if (powerLoop.reset()) {
            tellPower();
        }
    }

    private void tellPower() {
        SlotPower power = SlotPower.of(power(), plan.downlink().union(plan.uplink()));
        post((block, name) -> ControlMessages.powerControl(block, name, power));
    }

    /** A phone that waits for leave to change cell keeps its TBFs, and may be busy with its neighbour (8.8.3). */
    public boolean isChangingCell() {
        return changingCell;
    }

    public void setChangingCell(boolean changing) {
        changingCell = changing;
    }

    /** From its last uplink request: 1 (highest) to 4. */
    public int radioPriority() {
        return radioPriority;
    }

    public void setRadioPriority(int priority) {
        radioPriority = priority;
    }

    @Override
    public String toString() {
        return "bts=" + cell.bts + " trx=" + plan.trx() + " ts=" + controlSlot() + " " + phone.identity;
    }
}
