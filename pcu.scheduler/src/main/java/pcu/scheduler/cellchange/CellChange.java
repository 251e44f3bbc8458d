package pcu.scheduler.cellchange;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import pcu.api.Octets;
import pcu.api.nacc.CellChangeAssistant;
import pcu.api.nacc.Neighbour;
import pcu.api.runtime.Cancellable;
import pcu.rlcmac.GlobalTfi;
import pcu.rlcmac.downlink.NeighbourCellData;
import pcu.rlcmac.uplink.CellChangeNotification;
import pcu.scheduler.cell.Cell;
import pcu.scheduler.channel.BlockOwner;
import pcu.scheduler.channel.ControlSender;
import pcu.scheduler.channel.Purpose;
import pcu.scheduler.channel.Transmission;
import pcu.scheduler.count.CellCounter;
import pcu.scheduler.tbf.Presence;

/** The radio side of a network assisted cell change (8.8): neighbour data if there is any, then leave to go. */
public final class CellChange implements ControlSender, BlockOwner {
    private enum State {
        IDLE,
        LOOKING_UP,
        SENDING,
        AWAITING_ACK
    }

    private static final Logger LOG = LoggerFactory.getLogger("pcu.nacc");
    private static final int CONTAINER_IDS = 4;

    private final Presence presence;
    private final Cell cell;
    private State state = State.IDLE;
    private @Nullable CellChangeNotification target;
    private @Nullable Cancellable lookUp;
    private @Nullable NeighbourCellData data;
    private int nextBlock;
    private int misses;

    /** Tells the answers of an earlier target from those of this one. */
    private int round;

    public CellChange(Cell cell, Presence presence) {
        this.cell = cell;
        this.presence = presence;
    }

    public void onNotification(CellChangeNotification notification) {
        if (state != State.IDLE
                && target != null
                && target.target() == notification.target()
                && target.arfcn() == notification.arfcn()
                && target.bsic() == notification.bsic()) {
            return;
        }
        stop();
        LOG.info("{} wants to change to ARFCN {} BSIC {}", presence, notification.arfcn(), notification.bsic());
        target = notification;
        state = State.LOOKING_UP;
        presence.setChangingCell(true);
        int asked = ++round;
        CellChangeAssistant assistant = cell.shared.assistant();
        if (assistant == null || notification.target() != CellChangeNotification.Target.GSM) {
            giveUpLookUp();
            return;
        }
        Neighbour neighbour =
                new Neighbour(cell.bts, cell.config().identity(), notification.arfcn(), notification.bsic());
        Cancellable started = assistant.lookUp(neighbour, messages -> onAnswer(asked, messages));
        lookUp = state == State.LOOKING_UP ? started : null;
    }

    public void giveUpLookUp() {
        cancelLookUp();
        onAnswer(round, List.of());
    }

    private void onAnswer(int asked, List<Octets> messages) {
        if (asked == round && state == State.LOOKING_UP && target != null) {
            lookUp = null;
            data = new NeighbourCellData(target.arfcn(), target.bsic(), (round - 1) % CONTAINER_IDS, messages);
            nextBlock = 0;
            misses = 0;
            state = State.SENDING;
        }
    }

    public void stop() {
        cancelLookUp();
        state = State.IDLE;
        presence.setChangingCell(false);
    }

    private void cancelLookUp() {
        if (lookUp != null) {
            lookUp.cancel();
            lookUp = null;
        }
    }

    public boolean isDue(Transmission transmission) {
        return state == State.SENDING
                && data != null
                && presence.keepsControlSlot()
                && presence.beliefs().nameOn(transmission.pdch()) != null
                && (nextBlock < data.count() || presence.mayPoll(transmission));
    }

    @Override
    public Rank rank() {
        return Rank.CELL_CHANGE;
    }

    @Override
    public void sendControl(Transmission transmission) {
        NeighbourCellData blocks = Objects.requireNonNull(data);
        GlobalTfi tfi = Objects.requireNonNull(presence.beliefs().nameOn(transmission.pdch()));
        presence.sendsControl(transmission);
        if (nextBlock < blocks.count()) {
            blocks.write(transmission.data(), tfi, nextBlock++);
            cell.count(CellCounter.PKT_NEIGH_CELL_DATA);
        } else {
            blocks.writeContinue(transmission.data(), tfi);
            cell.count(CellCounter.PKT_CELL_CHG_CONTINUE);
            presence.pollControl(transmission, this, round);
            state = State.AWAITING_ACK;
        }
    }

    @Override
    public void acknowledged(long tag) {
        if (tag == round) {
            stop();
        }
    }

    @Override
    public void missed(Purpose purpose, long tag) {
        if (tag == round && state == State.AWAITING_ACK) {
            state = State.SENDING;
            if (++misses >= cell.timers().n3105()) {
                stop();
            }
        }
    }
}
