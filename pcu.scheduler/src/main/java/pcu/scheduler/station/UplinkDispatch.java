package pcu.scheduler.station;

import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import pcu.api.Direction;
import pcu.api.bts.AccessBurst;
import pcu.api.bts.UplinkBlock;
import pcu.api.trace.RadioTracer.Category;
import pcu.rlcmac.MobileId;
import pcu.rlcmac.RadioBlocks;
import pcu.rlcmac.TimingAdvance;
import pcu.rlcmac.data.Part;
import pcu.rlcmac.data.UplinkDataBlock;
import pcu.rlcmac.uplink.CellChangeNotification;
import pcu.rlcmac.uplink.ControlAck;
import pcu.rlcmac.uplink.DownlinkAck;
import pcu.rlcmac.uplink.MeasurementReport;
import pcu.rlcmac.uplink.ResourceRequest;
import pcu.rlcmac.uplink.TlliMessage;
import pcu.rlcmac.uplink.UplinkControlDecoder;
import pcu.rlcmac.uplink.UplinkDummy;
import pcu.rlcmac.uplink.UplinkMessage;
import pcu.scheduler.cell.Cell;
import pcu.scheduler.channel.BlockOwner;
import pcu.scheduler.channel.ControlSender;
import pcu.scheduler.channel.Ledger;
import pcu.scheduler.channel.Pdch;
import pcu.scheduler.channel.Purpose;
import pcu.scheduler.count.CellCounter;
import pcu.scheduler.downlink.DownlinkTbf;
import pcu.scheduler.phone.Phone;
import pcu.scheduler.transfer.Transfer;
import pcu.scheduler.transfer.Transfers;
import pcu.scheduler.uplink.UplinkTbf;

/** Hands each uplink block to its phone, and settles the reservation that it answers. Others expire as missed. */
final class UplinkDispatch {
    private static final Logger LOG = LoggerFactory.getLogger("pcu.rlcmacul");

    /** No poll is answered further ahead of the downlink, so a later frame number says nothing about missed blocks. */
    private static final int MAX_LEAD_BLOCKS = 7;

    private final Cell cell;
    private final Transfers transfers;
    private final RandomAccess access;
    private final Senders senders;
    private final UplinkDataBlock data = new UplinkDataBlock();
    private final UplinkControlDecoder decoder = new UplinkControlDecoder();

    /** The phone to blame if an exception is thrown now. */
    private @Nullable Transfer current;

    UplinkDispatch(Cell cell, Transfers transfers, RandomAccess access) {
        this.access = access;
        this.cell = cell;
        this.transfers = transfers;
        this.senders = new Senders(transfers);
    }

    void onBlock(Pdch pdch, UplinkBlock block) {
        long number = cell.clock.nearest(block.frame());
        Ledger ledger = pdch.ledger();
        long judged = Math.min(number, cell.clock.now() + MAX_LEAD_BLOCKS);
        boolean late = ledger.isPast(number);
        ledger.expireThrough(judged - 1);
        if (block.length() > 0) {
            cell.counters.add(CellCounter.RLC_UL_BYTES, block.length());
            cell.counters.add(CellCounter.RLC_LATE_BLOCK, late ? 1 : 0);
            try {
                dispatch(pdch, block, number);
            } catch (RuntimeException fault) {
                if (current == null) {
                    throw fault;
                }
                current.abort(fault);
            } finally {
                current = null;
            }
        }
        // Access bursts may be reported after the empty block that they came in.
        if (!cell.options().controlAckAsBursts() || !ledger.isFor(number, Purpose.CONTROL_ACK)) {
            ledger.expireThrough(judged);
        }
    }

    /** Returns false unless the burst is a Packet Control Acknowledgement that was asked for. */
    boolean onBurst(Pdch pdch, AccessBurst burst) {
        long number = RandomAccess.blockOf(cell, burst);
        BlockOwner owner = pdch.ledger().owner(number);
        Transfer transfer = senders.expected(pdch, number);
        if (!ControlAck.matches(burst) || owner == null || !pdch.ledger().isFor(number, Purpose.CONTROL_ACK)) {
            return false;
        }
        cell.count(CellCounter.UL_CONTROL);
        if (!ControlAck.confirmsWholeMessage(burst)) {
            return true;
        }
        long tag = pdch.ledger().settle(number);
        if (transfer != null) {
            transfer.onAccessBurst(burst);
            if (ControlAck.requestsNewTbf(burst)
                    && owner instanceof ControlSender sender
                    && sender.rank() == ControlSender.Rank.UPLINK_ACK) {
                access.onRequest(pdch, transfer.phone().identity.current(), burst);
            }
        }
        owner.acknowledged(tag);
        return true;
    }

    private void dispatch(Pdch pdch, UplinkBlock block, long number) {
        if (RadioBlocks.isControl(block.data(), block.length())) {
            UplinkMessage message = decoder.decode(block.data(), block.length());
            cell.shared.tracing.uplink(
                    message instanceof UplinkDummy ? Category.UL_DUMMY : Category.UL_CTRL, pdch.config(), block);
            cell.count(message instanceof UplinkMessage.Malformed ? CellCounter.DECODE_ERRORS : CellCounter.UL_CONTROL);
            onControl(pdch, block, number, message);
        } else if (data.decode(block.data(), block.length())) {
            cell.shared.tracing.uplink(
                    data.scheme().isEgprs() ? Category.UL_DATA_EGPRS : Category.UL_DATA_GPRS, pdch.config(), block);
            onData(pdch, block, number);
        } else {
            cell.shared.tracing.uplink(Category.UL_UNKNOWN, pdch.config(), block);
            cell.count(CellCounter.DECODE_ERRORS);
        }
    }

    private void onData(Pdch pdch, UplinkBlock block, long number) {
        cell.count(CellCounter.blocks(Direction.UPLINK, data.scheme()));
        Part part = data.unit(0).part();
        cell.counters.add(CellCounter.SPB_UPLINK_FIRST_SEGMENT, part == Part.FIRST_HALF ? 1 : 0);
        cell.counters.add(CellCounter.SPB_UPLINK_SECOND_SEGMENT, part == Part.SECOND_HALF ? 1 : 0);
        Transfer transfer = Senders.find(pdch, Direction.UPLINK, data.tfi());
        UplinkTbf tbf = transfer == null ? null : transfer.uplink();
        if (transfer == null || tbf == null) {
            return;
        }
        current = transfer;
        boolean granted = tbf.owns(pdch.ledger().owner(number));
        if (granted) {
            pdch.ledger().settle(number);
        }
        if (tbf.onData(data, granted)) {
            transfer.onBlock(block);
            tbf.followScheme();
        }
    }

    private void onControl(Pdch pdch, UplinkBlock block, long number, UplinkMessage message) {
        BlockOwner owner = pdch.ledger().owner(number);
        if (owner instanceof SingleBlock single && onSingleBlock(single, block, number, message)) {
            return;
        }
        Transfer transfer = senders.of(pdch, number, message);
        if (transfer == null) {
            onStranger(pdch, block, number, message);
            return;
        }
        current = transfer;
        transfer.onBlock(block);
        transfer.presence.onAnswer(number);
        if (message instanceof DownlinkAck ack) {
            onDownlinkAck(pdch.ledger(), number, transfer, ack);
        } else if (owner != null
                && message instanceof ControlAck
                && pdch.ledger().isFor(number, Purpose.CONTROL_ACK)
                && pdch.ledger().phone(number) == transfer) {
            owner.acknowledged(pdch.ledger().settle(number));
        } else {
            settleOtherwise(pdch, number, transfer, message);
            onOther(transfer, message);
        }
    }

    private boolean onSingleBlock(SingleBlock single, UplinkBlock block, long number, UplinkMessage message) {
        if (message instanceof ResourceRequest request && request.id() instanceof MobileId.ByTlli by) {
            single.pdch().ledger().settle(number);
            single.end(true);
            access(single.pdch(), block, by, request, single.accessBlock(), single.timingAdvance());
            return true;
        }
        if (message instanceof MeasurementReport || message instanceof UplinkDummy) {
            single.pdch().ledger().settle(number);
            single.end(true);
        }
        return false;
    }

    private void access(
            Pdch pdch, UplinkBlock block, MobileId.ByTlli id, ResourceRequest request, long accessBlock, int advance) {
        if (!transfers.access.twoPhase(id.tlli(), request, block, accessBlock, advance)) {
            cell.reject(pdch, id);
        }
    }

    /** A phone without a transfer can report measurements, and its request may have come after its block expired. */
    private void onStranger(Pdch pdch, UplinkBlock block, long number, UplinkMessage message) {
        if (message instanceof MeasurementReport report) {
            Phone phone = transfers.directory.heard(report.tlli());
            if (phone != null) {
                phone.radio.measurements().add(report);
                transfers.proceed(phone);
            }
        } else if (message instanceof ResourceRequest request
                && request.id() instanceof MobileId.ByTlli by
                && pdch.ledger().owner(number) == null) {
            access(pdch, block, by, request, number, TimingAdvance.ABSENT);
        }
    }

    private void onDownlinkAck(Ledger ledger, long number, Transfer transfer, DownlinkAck ack) {
        DownlinkTbf tbf = transfer.downlink();
        if (tbf != null && tbf.tfi.equals(ack.tfi()) && ack.isEgprs() != tbf.isEgprs()) {
            cell.count(CellCounter.DECODE_ERRORS);
        } else {
            transfer.onDownlinkAck(ack, tbf != null && tbf.owns(ledger.owner(number)) ? ledger.settle(number) : -1);
        }
    }

    /** Any control message answers a USF, and most may take the place of a downlink ack (8.1.2.2). */
    private static void settleOtherwise(Pdch pdch, long number, Transfer transfer, UplinkMessage message) {
        BlockOwner owner = pdch.ledger().owner(number);
        UplinkTbf uplink = transfer.uplink();
        DownlinkTbf downlink = transfer.downlink();
        if (uplink != null && uplink.owns(owner)) {
            pdch.ledger().settle(number);
            uplink.onControl(message instanceof UplinkDummy);
        } else if (downlink != null && downlink.owns(owner) && !(message instanceof TlliMessage)) {
            pdch.ledger().settle(number);
            downlink.onPollDiverted();
        }
    }

    private void onOther(Transfer transfer, UplinkMessage message) {
        if (message instanceof ResourceRequest request) {
            transfer.onResourceRequest(request);
        } else if (message instanceof CellChangeNotification notification) {
            cell.count(CellCounter.PKT_CELL_CHG_NOTIFICATION);
            transfer.onCellChangeNotification(notification);
        } else if (message instanceof MeasurementReport report) {
            transfer.phone().radio.measurements().add(report);
        } else if (message instanceof UplinkMessage.AdditionalCapabilities more
                && transfer.phone().radio.capability().gprsClass() == null) {
            transfer.phone().radio.learn(more.capability());
        } else if (message instanceof UplinkMessage.TbfStatus status) {
            LOG.info("{} reports status {} for message type {}", transfer, status.cause(), status.messageType());
        }
    }
}
