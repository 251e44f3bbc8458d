package pcu.gb.ns;

import java.nio.ByteBuffer;
import pcu.gb.codec.Elements;
import pcu.gb.codec.PduWriter;
import pcu.gb.ns.Nsvc.State;
import pcu.gb.timing.Retry;

/** Reset, blocking and unblocking of one NS-VC (TS 48.016 7.2, 7.3). */
final class ClassicProcedures {
    final Nsvc nsvc;

    private final Nse entity;
    private final PduWriter writer;
    private final Retry resetting;
    private final Retry blocking;
    private final Retry unblocking;
    private boolean blockedByOperator;

    ClassicProcedures(Nse entity, Nsvc nsvc) {
        this.entity = entity;
        this.nsvc = nsvc;
        NetworkService service = entity.service;
        writer = service.writer;
        resetting =
                service.retry(NsParameter.TNS_RESET, NsParameter.TNS_RESET_RETRIES, this::sendReset, this::resetFailed);
        blocking = service.retry(NsParameter.TNS_BLOCK, NsParameter.TNS_BLOCK_RETRIES, this::sendBlock, () -> {});
        unblocking = service.retry(
                NsParameter.TNS_BLOCK,
                NsParameter.TNS_BLOCK_RETRIES,
                () -> nsvc.send(writer.begin(Ns.UNBLOCK)),
                () -> entity.lost(nsvc, "does not answer NS-UNBLOCK"));
    }

    void reset() {
        stop();
        nsvc.enter(State.DEAD);
        resetting.start();
    }

    /** Blocks the NS-VC until {@link #unblock}, across resets too. Returns false if that was so already. */
    boolean block() {
        if (blockedByOperator) {
            return false;
        }
        blockedByOperator = true;
        entity.trouble("NS-VC " + nsvc.nsvci + " is blocked by the operator");
        if (nsvc.state() != State.DEAD) {
            settle(State.BLOCKED);
            blocking.start();
        }
        return true;
    }

    /** Returns false if the NS-VC is unblocked already. */
    boolean unblock() {
        blockedByOperator = false;
        if (nsvc.state() == State.BLOCKED) {
            blocking.stop();
            unblocking.start();
        }
        return nsvc.state() != State.UNBLOCKED;
    }

    /** Data may overtake an NS-UNBLOCK-ACK, and is still under way when an NS-BLOCK has left. */
    boolean acceptsData() {
        return nsvc.state() == State.UNBLOCKED || unblocking.isRunning() || blocking.isRunning();
    }

    /** Takes an NS-RESET, which also answers one of ours that it crossed, or an NS-RESET-ACK. */
    void onReset(Elements pdu, boolean request) {
        int nsvci = pdu.number(Ns.IE_NSVCI, 2);
        int nsei = pdu.number(Ns.IE_NSEI, 2);
        if (request) {
            nsvc.send(identify(writer.begin(Ns.RESET_ACK)));
        }
        if (nsvci != nsvc.nsvci || nsei != entity.spec.nsei()) {
            nsvc.count(nsvci != nsvc.nsvci ? NsCounter.INVALID_NSVCI : NsCounter.INVALID_NSEI, 1);
            entity.trouble(nsvc + " takes NS-VC " + nsvc.nsvci + " for NS-VC " + nsvci + " of NSEI " + nsei);
        } else if (request || nsvc.state() == State.DEAD) {
            stop();
            nsvc.enter(State.BLOCKED);
            nsvc.test();
            if (!blockedByOperator) {
                unblocking.start();
            }
        }
    }

    void onBlock(Nsvc carrier) {
        carrier.send(writer.begin(Ns.BLOCK_ACK).element(Ns.IE_NSVCI, 2, nsvc.nsvci));
        if (nsvc.state() != State.DEAD) {
            entity.trouble(nsvc + " has blocked NS-VC " + nsvc.nsvci);
            settle(State.BLOCKED);
        }
    }

    void onBlockAck() {
        blocking.stop();
        onBlockedAtPeer();
    }

    /** The SGSN holds the NS-VC for blocked without having asked for that. */
    void onBlockedAtPeer() {
        if (nsvc.state() == State.UNBLOCKED) {
            nsvc.enter(State.BLOCKED);
            unblocking.start();
        }
    }

    void onUnblock() {
        if (blockedByOperator) {
            blocking.start();
        } else {
            nsvc.send(writer.begin(Ns.UNBLOCK_ACK));
            settle(State.UNBLOCKED);
        }
    }

    void onUnblockAck() {
        if (unblocking.isRunning()) {
            settle(State.UNBLOCKED);
        } else if (nsvc.state() == State.BLOCKED && !blocking.isRunning()) {
            blocking.start();
        }
    }

    void takeLeave() {
        if (nsvc.state() == State.UNBLOCKED) {
            sendBlock();
        }
    }

    void save(PduWriter note) {
        note.flag(blockedByOperator).flag(nsvc.state() == State.UNBLOCKED);
    }

    void resume(ByteBuffer note) {
        blockedByOperator = note.get() != 0;
        if (note.get() != 0) {
            nsvc.enter(State.UNBLOCKED);
            nsvc.test();
        } else {
            reset();
        }
    }

    void stop() {
        resetting.stop();
        blocking.stop();
        unblocking.stop();
        nsvc.stopTesting();
    }

    private void settle(State state) {
        blocking.stop();
        unblocking.stop();
        nsvc.enter(state);
    }

    private void sendReset() {
        if (resetting.sent() > 1) {
            nsvc.count(NsCounter.LOST_RESET, 1);
        }
        nsvc.send(identify(writer.begin(Ns.RESET).element(Ns.IE_CAUSE, 1, Ns.O_AND_M)));
    }

    private void resetFailed() {
        nsvc.count(NsCounter.LOST_RESET, 1);
        entity.unanswered(nsvc, "NS-RESET");
        resetting.start();
    }

    private void sendBlock() {
        nsvc.send(writer.begin(Ns.BLOCK).element(Ns.IE_CAUSE, 1, Ns.O_AND_M).element(Ns.IE_NSVCI, 2, nsvc.nsvci));
    }

    private PduWriter identify(PduWriter pdu) {
        return pdu.element(Ns.IE_NSVCI, 2, nsvc.nsvci).element(Ns.IE_NSEI, 2, entity.spec.nsei());
    }
}
