package pcu.scheduler.station;

import java.util.List;
import org.jspecify.annotations.Nullable;
import pcu.api.Direction;
import pcu.api.Tfi;
import pcu.api.Tlli;
import pcu.rlcmac.GlobalTfi;
import pcu.rlcmac.MobileId;
import pcu.rlcmac.uplink.CellChangeNotification;
import pcu.rlcmac.uplink.DownlinkAck;
import pcu.rlcmac.uplink.MeasurementReport;
import pcu.rlcmac.uplink.ResourceRequest;
import pcu.rlcmac.uplink.TlliMessage;
import pcu.rlcmac.uplink.UplinkMessage;
import pcu.scheduler.channel.Occupant;
import pcu.scheduler.channel.Pdch;
import pcu.scheduler.tbf.Tbf;
import pcu.scheduler.transfer.Transfer;
import pcu.scheduler.transfer.Transfers;
import pcu.scheduler.uplink.UplinkTbf;

/** Finds the transfer that an uplink block belongs to. */
record Senders(Transfers transfers) {
    /** The transfer of the phone that sent a control message in this block. */
    @Nullable
    Transfer of(Pdch pdch, long block, UplinkMessage message) {
        Transfer expected = expected(pdch, block);
        if (message instanceof DownlinkAck ack) {
            Transfer running = find(pdch, Direction.DOWNLINK, ack.tfi());
            return running == null
                            && expected != null
                            && expected.presence.beliefs().hasFinished(ack.tfi(), pdch)
                    ? expected
                    : running;
        }
        if (message instanceof TlliMessage named) {
            Tlli known =
                    expected == null ? null : expected.phone().identity.tlli().orElse(null);
            return known != null && named.isFrom(known) ? expected : find(pdch, block, MobileId.of(named.tlli()));
        }
        if (message instanceof ResourceRequest request) {
            return find(pdch, block, request.id());
        }
        if (message instanceof MeasurementReport report) {
            return find(pdch, block, MobileId.of(report.tlli()));
        }
        if (message instanceof CellChangeNotification notification) {
            return find(pdch, block, notification.tfi());
        }
        if (message instanceof UplinkMessage.AdditionalCapabilities more) {
            return find(pdch, block, more.id());
        }
        if (message instanceof UplinkMessage.TbfStatus status) {
            return find(pdch, block, status.tfi());
        }
        return message instanceof UplinkMessage.Other ? expected : null;
    }

    /** The transfer that has reserved the block, unless it has ended since. */
    @Nullable
    Transfer expected(Pdch pdch, long block) {
        return pdch.ledger().phone(block) instanceof Transfer transfer && transfers.of(transfer.phone()) == transfer
                ? transfer
                : null;
    }

    private @Nullable Transfer find(Pdch pdch, long block, MobileId id) {
        if (id instanceof GlobalTfi tfi) {
            return find(pdch, tfi.direction(), tfi.tfi());
        }
        Tlli tlli = ((MobileId.ByTlli) id).tlli();
        Transfer expected = expected(pdch, block);
        if (expected != null) {
            UplinkTbf uplink = expected.uplink();
            boolean contested = uplink != null
                    && uplink.isContested()
                    && uplink.owns(pdch.ledger().owner(block));
            if (transfers.directory.recognises(expected.phone(), tlli, !contested)) {
                return expected;
            }
        }
        Transfer transfer = transfers.of(transfers.directory.find(tlli));
        return transfer != null && pdch.occupants().contains(transfer) ? transfer : null;
    }

    static @Nullable Transfer find(Pdch pdch, Direction direction, Tfi tfi) {
        List<Occupant> occupants = pdch.occupants();
        for (int i = 0; i < occupants.size(); i++) {
            if (occupants.get(i).flow(direction) instanceof Tbf tbf && tbf.tfi.equals(tfi) && tbf.isOn(pdch)) {
                return (Transfer) occupants.get(i);
            }
        }
        return null;
    }
}
