package pcu.gb.bssgp;

import java.util.BitSet;
import java.util.OptionalInt;
import pcu.api.Octets;
import pcu.api.Tlli;
import pcu.gb.codec.Elements;
import pcu.gb.codec.PduWriter;
import pcu.gb.codec.Refusal;

/** Checks each BSSGP PDU from the SGSN and passes it on, or answers it with STATUS (TS 48.018 9). */
final class Dispatcher {
    /** Keeps a PDU that quotes another within one Ethernet frame. */
    static final int LONGEST_QUOTE = 1400;

    private static final int FRAMES_DELETED = 0;
    private static final int FRAMES_TRANSFERRED = 1;

    private final BssgpEntity entity;
    private final BssgpContext context;
    private final Elements elements = Cause.newElements();
    private final DownlinkView frame = new DownlinkView(elements);
    private final BitSet loggedRefusals = new BitSet();
    private final BitSet loggedStatuses = new BitSet();

    Dispatcher(BssgpEntity entity) {
        this.entity = entity;
        context = entity.context;
    }

    void receive(int bvci, byte[] data, int offset, int end) {
        int type = data[offset] & 0xff;
        try {
            elements.read(data, offset + (type == Pdu.DL_UNITDATA ? DownlinkView.HEADER : 1), end);
            if (type == Pdu.STATUS) {
                onStatus(bvci);
            } else if (bvci == BssgpEntity.SIGNALLING && Pdu.isRim(type)) {
                entity.rim.receive(elements, Octets.copyOf(data, offset, Math.min(end - offset, LONGEST_QUOTE)));
            } else if (bvci == BssgpEntity.SIGNALLING) {
                onSignallingBvc(type);
            } else {
                Bvc bvc = entity.require(bvci);
                bvc.counters.increment(BvcCounter.PACKETS_IN);
                bvc.counters.add(BvcCounter.BYTES_IN, end - offset);
                onCellBvc(bvc, type, offset);
            }
        } catch (Refusal refusal) {
            context.counters.increment(GbCounter.REFUSED);
            if (type != Pdu.STATUS) {
                sendStatus(refusal, data, offset, end);
            }
        }
    }

    private void onSignallingBvc(int type) {
        switch (type) {
            case Pdu.BVC_RESET -> {
                int bvci = elements.number(Iei.BVCI, 2);
                if (bvci == BssgpEntity.SIGNALLING) {
                    entity.onReset();
                } else {
                    entity.require(bvci).onReset();
                }
            }
            case Pdu.BVC_RESET_ACK, Pdu.BVC_BLOCK_ACK, Pdu.BVC_UNBLOCK_ACK -> onAck(type, elements.number(Iei.BVCI, 2));
            case Pdu.PAGING_PS, Pdu.PAGING_CS -> Paging.inArea(entity, elements, type == Pdu.PAGING_PS);
            case Pdu.SUSPEND_ACK, Pdu.SUSPEND_NACK -> entity.suspensions.onAnswer(tlli(), type == Pdu.SUSPEND_ACK);
            case Pdu.FLUSH_LL -> flush();
            // Neither has an answer, and a BSS is free not to act on them (8.5, 8.6).
            case Pdu.SGSN_INVOKE_TRACE, Pdu.OVERLOAD -> {}
            default -> throw unexpected(type);
        }
    }

    private void onAck(int type, int bvci) {
        Bvc bvc = entity.find(bvci);
        if (bvc == null) {
            if (type == Pdu.BVC_RESET_ACK && bvci == BssgpEntity.SIGNALLING) {
                entity.onResetAck();
            }
            return;
        }
        switch (type) {
            case Pdu.BVC_RESET_ACK -> bvc.onResetAck();
            case Pdu.BVC_BLOCK_ACK -> bvc.onBlockAck();
            default -> bvc.onUnblockAck();
        }
    }

    private void onCellBvc(Bvc bvc, int type, int offset) {
        if (!bvc.isUp()) {
            whileDown(bvc, type, offset);
            return;
        }
        switch (type) {
            case Pdu.DL_UNITDATA -> {
                frame.show(offset);
                if (frame.length() > 0) {
                    bvc.flow.onFrame(frame.length());
                    entity.events.downlink(bvc.cell.bts(), frame);
                } else {
                    passCapability(bvc, frame.tlli());
                }
            }
            case Pdu.RA_CAPABILITY ->
                entity.events.capability(bvc.cell.bts(), tlli(), elements.octets(Iei.RADIO_ACCESS_CAPABILITY));
            case Pdu.RA_CAPABILITY_UPDATE_ACK -> passCapability(bvc, tlli());
            case Pdu.PAGING_PS, Pdu.PAGING_CS -> Paging.inCell(bvc, elements, type == Pdu.PAGING_PS);
            case Pdu.FLOW_CONTROL_BVC_ACK -> bvc.flow.onAck();
            // A phone's bucket is repeated anyway.
            case Pdu.FLOW_CONTROL_MS_ACK -> {}
            default -> throw unexpected(type);
        }
    }

    /** 8.3.3: what crosses our BVC-BLOCK is no error. */
    private void whileDown(Bvc bvc, int type, int offset) {
        if (type == Pdu.DL_UNITDATA) {
            frame.show(offset);
            bvc.messages.reportDiscarded(frame.tlli(), 1, frame.length());
        }
        if (bvc.state() != Bvc.State.BLOCKING) {
            throw new Refusal(Cause.BVCI_BLOCKED, bvc.cell.bvci());
        }
    }

    private void passCapability(Bvc bvc, Tlli tlli) {
        if (elements.has(Iei.RADIO_ACCESS_CAPABILITY, 1)) {
            entity.events.capability(bvc.cell.bts(), tlli, elements.octets(Iei.RADIO_ACCESS_CAPABILITY));
        }
    }

    /** 8.1: frames follow the phone only to a cell of the same entity. */
    private void flush() {
        Tlli tlli = tlli();
        Bvc old = entity.require(elements.number(Iei.BVCI, 2));
        elements.skip(Iei.BVCI);
        int nsei = entity.nse.spec.nsei();
        Bvc named =
                elements.numberOr(Iei.NSEI, 2, nsei) == nsei ? entity.find(elements.numberOr(Iei.BVCI, 2, 0)) : null;
        Bvc target = named != null && named.isInService() ? named : null;
        OptionalInt newBts = target == null ? OptionalInt.empty() : OptionalInt.of(target.cell.bts());
        int octets = old.isUp() ? entity.events.flush(old.cell.bts(), tlli, newBts) : 0;
        PduWriter ack = context.writer.begin(Pdu.FLUSH_LL_ACK).element(Iei.TLLI, 4, tlli.value());
        ack.element(Iei.FLUSH_ACTION, 1, target == null ? FRAMES_DELETED : FRAMES_TRANSFERRED);
        if (target != null) {
            ack.element(Iei.BVCI, 2, target.cell.bvci());
        }
        old.signal(ack.element(Iei.OCTETS_AFFECTED, 3, Math.min(octets, 0xffffff)));
    }

    private void onStatus(int carrier) {
        int cause = elements.number(Iei.CAUSE, 1);
        int bvci = elements.numberOr(Iei.BVCI, 2, carrier);
        Bvc bvc = entity.find(bvci);
        context.counters.increment(GbCounter.STATUS_RECEIVED);
        if (bvc != null) {
            bvc.counters.increment(BvcCounter.STATUS);
        }
        if (isFirst(loggedStatuses, cause)) {
            context.log.warn(
                    "NSEI {}: the SGSN sent STATUS with cause {} for BVCI {}; counter rx:status counts any more",
                    entity.nse.spec.nsei(),
                    cause,
                    bvci);
        }
        if (elements.numberOr(Iei.PDU_IN_ERROR, 1, 0) == Pdu.RAN_INFORMATION_REQUEST) {
            entity.rim.client.onUndeliverable(elements.octets(Iei.PDU_IN_ERROR));
        } else if (cause == Cause.BVCI_UNKNOWN) {
            entity.bvciUnknown(bvci);
        } else if (cause == Cause.BVCI_BLOCKED && bvc != null) {
            bvc.onBlockedAtSgsn();
        }
    }

    private void sendStatus(Refusal refusal, byte[] data, int offset, int end) {
        if (isFirst(loggedRefusals, refusal.code())) {
            context.log.warn(
                    "NSEI {}: refused a BSSGP PDU of type {} with cause {}; counter rx:refused counts any more",
                    entity.nse.spec.nsei(),
                    data[offset] & 0xff,
                    refusal.code());
        }
        PduWriter status = context.writer.begin(Pdu.STATUS).element(Iei.CAUSE, 1, refusal.code());
        if (refusal.code() == Cause.BVCI_UNKNOWN || refusal.code() == Cause.BVCI_BLOCKED) {
            status.element(Iei.BVCI, 2, refusal.subject());
        }
        entity.signal(status.element(Iei.PDU_IN_ERROR, data, offset, Math.min(end - offset, LONGEST_QUOTE)));
    }

    private Tlli tlli() {
        return new Tlli(elements.number(Iei.TLLI, 4));
    }

    private static boolean isFirst(BitSet seen, int cause) {
        boolean first = !seen.get(cause);
        seen.set(cause);
        return first;
    }

    private static Refusal unexpected(int type) {
        return new Refusal(Pdu.needsAbsentFeature(type) ? Cause.FEATURE_ABSENT : Cause.PROTOCOL_ERROR);
    }
}
