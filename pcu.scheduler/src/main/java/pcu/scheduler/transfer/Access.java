package pcu.scheduler.transfer;

import java.util.List;
import pcu.api.Direction;
import pcu.api.SlotSet;
import pcu.api.Tlli;
import pcu.api.alloc.Allocation;
import pcu.api.alloc.AllocationRequest.Demand;
import pcu.api.bts.AccessBurst;
import pcu.api.bts.UplinkBlock;
import pcu.rlcmac.TimingAdvance;
import pcu.rlcmac.ccch.ChannelRequest;
import pcu.rlcmac.uplink.ResourceRequest;
import pcu.scheduler.cell.Cell;
import pcu.scheduler.channel.Pdch;
import pcu.scheduler.phone.Phone;
import pcu.scheduler.placement.Placement;
import pcu.scheduler.tbf.DemandMeter;
import pcu.scheduler.tbf.Tbf;
import pcu.scheduler.uplink.UplinkRequest;

/** The three ways in which an idle phone comes onto a PDCH (7.1.2, 7.1.3, 7.2). */
public final class Access {
    /** Downlink TBFs on one TRX for phones that were never heard. The other TFIs are left to phones that exist. */
    private static final int MAX_UNHEARD_PER_TRX = 24;

    /** With this many accesses unanswered, further ones leave a USF to phones that are in a transfer. */
    private static final int SUSPICIOUS_ACCESSES = 4;

    private final Cell cell;
    private final Transfers transfers;

    Access(Cell cell, Transfers transfers) {
        this.cell = cell;
        this.transfers = transfers;
    }

    /**
     * Starts a one-phase access, and returns the Immediate Assignment for it; nothing if there is no room.
     *
     * @param delayBlocks how long the assignment is likely to wait for the AGCH
     */
    public List<byte[]> onePhase(AccessBurst burst, ChannelRequest request, long accessBlock, int delayBlocks) {
        Phone phone = new Phone(cell);
        phone.radio.learn(burst, request);
        boolean egprs = phone.radio.prefersEgprs();
        boolean suspicious = unproven(Direction.UPLINK) >= SUSPICIOUS_ACCESSES;
        Placement placement = new Placement(cell, phone, Direction.UPLINK, egprs, Demand.LIGHT, null, suspicious);
        Allocation allocation = placement.ask(SlotSet.NONE, SlotSet.NONE);
        if (allocation == null) {
            placement.refuse();
            return List.of();
        }
        Tbfs tbfs = transfers.start(phone, allocation).tbfs;
        return tbfs.addUplink(placement.accept(allocation), egprs, UplinkRequest.of(request))
                .answerAccess(burst, accessBlock, delayBlocks);
    }

    /** Takes the Packet Resource Request of a two-phase access. Returns false if no more phones can be known. */
    public boolean twoPhase(Tlli tlli, ResourceRequest request, UplinkBlock block, long accessBlock, int advance) {
        Phone phone = transfers.accessedBy(tlli, accessBlock);
        if (phone == null) {
            return false;
        }
        if (advance != TimingAdvance.ABSENT) {
            phone.radio.timing().set(advance, 0);
        }
        phone.radio.forgetEarlierBurst();
        phone.radio.learn(request);
        Transfer transfer = transfers.start(phone, Allocation.singleSlot(block.trx(), block.timeslot()));
        transfer.tbfs.beginTwoPhaseAccess();
        transfer.onBlock(block);
        transfer.requestUplink(UplinkRequest.of(request));
        return true;
    }

    /** Starts a downlink TBF for an idle phone. Returns false if there is no room for it now. */
    boolean downlink(Phone phone) {
        int unheard = phone.wasHeard() ? 0 : unproven(Direction.DOWNLINK);
        if (unheard >= MAX_UNHEARD_PER_TRX
                && unheard
                        >= MAX_UNHEARD_PER_TRX
                                * cell.pdchs().stream()
                                        .mapToInt(Pdch::trx)
                                        .distinct()
                                        .count()) {
            return false;
        }
        DemandMeter demand = new DemandMeter(cell);
        demand.sampleDownlink(phone.queue.octets(), 0);
        boolean egprs = phone.radio.prefersEgprs();
        Placement placement = new Placement(cell, phone, Direction.DOWNLINK, egprs, demand.get(), null, false);
        Allocation allocation = placement.ask(SlotSet.NONE, SlotSet.NONE);
        if (allocation == null) {
            placement.refuse();
            return false;
        }
        transfers
                .start(phone, allocation)
                .tbfs
                .addDownlink(placement.accept(allocation), egprs)
                .announce();
        return true;
    }

    /** How many TBFs in a direction nobody has answered on yet. */
    private int unproven(Direction direction) {
        int count = 0;
        for (Transfer transfer : transfers.all()) {
            Tbf tbf = transfer.flow(direction);
            count += tbf != null && tbf.isOnCcch() && !transfer.phone().wasHeard() ? 1 : 0;
        }
        return count;
    }
}
