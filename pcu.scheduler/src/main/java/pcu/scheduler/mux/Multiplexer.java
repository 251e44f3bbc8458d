package pcu.scheduler.mux;

import java.util.List;
import org.jspecify.annotations.Nullable;
import pcu.api.Direction;
import pcu.api.policy.SchedulingPolicy;
import pcu.api.trace.RadioTracer.Category;
import pcu.plugins.PluginSlot;
import pcu.rlcmac.MacHeader;
import pcu.rlcmac.RadioBlocks;
import pcu.rlcmac.downlink.ControlMessages;
import pcu.scheduler.channel.ControlSender;
import pcu.scheduler.channel.Flow;
import pcu.scheduler.channel.Need;
import pcu.scheduler.channel.Occupant;
import pcu.scheduler.channel.Pdch;
import pcu.scheduler.channel.RecentUse;
import pcu.scheduler.channel.RecentUse.Kind;
import pcu.scheduler.channel.Transmission;

/** Decides what each downlink block carries and whose USF it has. */
public final class Multiplexer {
    /** A BTS that reports no empty blocks leaves reservations to be judged by the clock, after this long. */
    private static final int SILENT_UPLINK_BLOCKS = 26;

    /** A GPRS phone needs a block that it can decode every 360 ms (TS 44.060 5.2.4a). */
    private static final int CS_PERIOD_BLOCKS = 18;

    private static final int MAX_BLOCKED_BY_GMSK = 2;

    /** Pages and rejects get one block in this many while data is flowing. */
    private static final int NOTICE_PERIOD_BLOCKS = 4;

    private final Transmission transmission = new Transmission();
    private final Arbiter downlink;
    private final Arbiter uplink;

    public Multiplexer(PluginSlot<SchedulingPolicy> policy) {
        downlink = new Arbiter(Direction.DOWNLINK, policy);
        uplink = new Arbiter(Direction.UPLINK, policy);
    }

    /** The message is empty on an idle PDCH unless {@code neverEmpty}. */
    public Transmission buildPtcch(Pdch pdch, long block, boolean neverEmpty) {
        transmission.start(pdch, block);
        boolean used = pdch.timingIndexes().write(transmission.data());
        transmission.holds(Category.DL_PTCCH, neverEmpty || used || pdch.hasTbf() ? RadioBlocks.CONTROL_OCTETS : 0);
        return transmission;
    }

    /** Builds a block, which is empty on an idle PDCH unless {@code neverEmpty}. */
    public Transmission build(Pdch pdch, long block, boolean neverEmpty) {
        pdch.ledger().expireThrough(block - SILENT_UPLINK_BLOCKS);
        transmission.start(pdch, block);
        try {
            chooseUsf(pdch, block);
            fill(pdch, block);
        } catch (RuntimeException fault) {
            Occupant phone = transmission.phone();
            if (phone == null) {
                throw fault;
            }
            phone.abort(fault);
            transmission.holds(Category.DL_DUMMY, 0);
        } finally {
            transmission.turnTo(null);
            downlink.clear();
            uplink.clear();
        }
        if (transmission.length() == 0 && (neverEmpty || pdch.hasTbf() || pdch.singleBlocks() > 0)) {
            ControlMessages.dummy(transmission.data());
            transmission.holds(Category.DL_DUMMY, RadioBlocks.CONTROL_OCTETS);
        }
        finish(pdch.recent(), block);
        return transmission;
    }

    private void finish(RecentUse recent, long block) {
        MacHeader.usf(transmission.data(), transmission.usf());
        boolean egprs = transmission.length() > 0 && transmission.category() == Category.DL_DATA_EGPRS;
        int blocked = recent.blockedByGmsk();
        recent.setBlockedByGmsk(transmission.wasBlockedByGmsk() ? blocked + 1 : egprs ? 0 : blocked);
        if (!egprs) {
            recent.note(Kind.CS_BLOCK, block);
        }
    }

    private void chooseUsf(Pdch pdch, long block) {
        if (!pdch.ledger().isFree(block + 1)) {
            return;
        }
        boolean egprsOnly = pdch.recent().blockedByGmsk() >= MAX_BLOCKED_BY_GMSK;
        if (egprsOnly) {
            pdch.recent().setBlockedByGmsk(0);
        }
        Flow winner = choose(uplink, Direction.UPLINK, !egprsOnly, true);
        if (uplink.has(Need.DATA)) {
            pdch.recent().note(Kind.UPLINK_DATA, block);
        }
        serve(winner, Direction.UPLINK);
    }

    private void fill(Pdch pdch, long block) {
        ControlSender first = null;
        Occupant sender = null;
        int idlePhones = 0;
        List<Occupant> occupants = pdch.occupants();
        for (int i = 0; i < occupants.size(); i++) {
            Occupant phone = occupants.get(i);
            transmission.turnTo(phone);
            idlePhones += phone.awaitsIdlePolls(pdch) ? 1 : 0;
            ControlSender due = phone.dueControl(transmission);
            if (due != null && (first == null || due.rank().compareTo(first.rank()) < 0)) {
                first = due;
                sender = phone;
            }
        }
        RecentUse recent = pdch.recent();
        recent.setIdlePhones(idlePhones);
        transmission.turnTo(sender);
        if (first != null) {
            first.sendControl(transmission);
        } else if (pdch.hasNotice()
                && (!recent.isBusy(Kind.DOWNLINK_DATA, block)
                        || recent.blocksSince(Kind.NOTICE, block) >= NOTICE_PERIOD_BLOCKS)) {
            recent.note(Kind.NOTICE, block);
            pdch.takeNotice(transmission.data());
            transmission.holdsControl();
        } else {
            boolean csOnly = pdch.hasGprsPhone() && recent.blocksSince(Kind.CS_BLOCK, block) >= CS_PERIOD_BLOCKS;
            Flow winner = choose(downlink, Direction.DOWNLINK, true, !csOnly);
            if (winner != null && downlink.has(Need.DATA)) {
                recent.note(Kind.DOWNLINK_DATA, block);
                recent.note(winner.isEgprs() ? Kind.EGPRS_DATA : Kind.DOWNLINK_DATA, block);
            }
            serve(winner, Direction.DOWNLINK);
        }
    }

    private @Nullable Flow choose(Arbiter arbiter, Direction direction, boolean gprs, boolean egprs) {
        List<Occupant> occupants = transmission.pdch().occupants();
        for (int i = 0; i < occupants.size(); i++) {
            Flow flow = occupants.get(i).flow(direction);
            if (flow != null && (flow.isEgprs() ? egprs : gprs) && flow.uses(transmission.pdch())) {
                transmission.turnTo(occupants.get(i));
                arbiter.claim(flow, flow.need(transmission));
            }
        }
        return arbiter.winner(transmission.block());
    }

    private void serve(@Nullable Flow winner, Direction direction) {
        List<Occupant> occupants = transmission.pdch().occupants();
        for (int i = 0; winner != null && i < occupants.size(); i++) {
            if (occupants.get(i).flow(direction) == winner) {
                transmission.turnTo(occupants.get(i));
                winner.serve(transmission);
                return;
            }
        }
    }
}
