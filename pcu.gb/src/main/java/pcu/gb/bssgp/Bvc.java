package pcu.gb.bssgp;

import java.util.List;
import java.util.concurrent.TimeUnit;
import pcu.api.Octets;
import pcu.api.Tlli;
import pcu.api.health.Finding;
import pcu.api.metrics.Counters;
import pcu.gb.codec.CellIdentifiers;
import pcu.gb.codec.PduWriter;
import pcu.gb.ns.Trouble;
import pcu.gb.timing.Retry;
import pcu.gb.timing.StateGraph;

/** A cell's BVC: its reset, blocking and unblocking (TS 48.018 8.3, 8.4). */
public final class Bvc {
    private static final long RECOVERY_SPACING_NANOS = TimeUnit.SECONDS.toNanos(1);

    enum State {
        /** The signalling BVC is not up, or the SGSN has not heard of this cell, which is down. */
        IDLE,
        RESETTING,
        UNBLOCKING,
        IN_SERVICE,
        BLOCKING,
        BLOCKED
    }

    static final StateGraph<State> GRAPH = new StateGraph<>("BSSGP-BVC", State.class)
            .from(State.IDLE, State.RESETTING, State.UNBLOCKING, State.IN_SERVICE, State.BLOCKING)
            .from(State.RESETTING, State.IDLE, State.UNBLOCKING, State.BLOCKING)
            .from(State.UNBLOCKING, State.IDLE, State.RESETTING, State.IN_SERVICE, State.BLOCKING)
            .from(State.IN_SERVICE, State.IDLE, State.RESETTING, State.UNBLOCKING, State.BLOCKING)
            .from(State.BLOCKING, State.IDLE, State.RESETTING, State.UNBLOCKING, State.BLOCKED)
            .from(State.BLOCKED, State.IDLE, State.RESETTING, State.UNBLOCKING, State.BLOCKING);

    public final ServedCell cell;
    public final PhoneMessages messages;
    final BssgpEntity entity;
    final Octets identifier;
    final Counters<BvcCounter> counters = new Counters<>(BvcCounter.class);
    final FlowControl flow;

    private final PduWriter writer;
    private final Retry resetting;
    private final Retry unblocking;
    private final Retry blocking;
    private State state = State.IDLE;
    private boolean up;
    private long nextRecoveryNanos;

    Bvc(BssgpEntity entity, ServedCell cell) {
        this.entity = entity;
        this.cell = cell;
        BssgpContext context = entity.context;
        writer = context.writer;
        identifier = CellIdentifiers.encode(cell.identity());
        messages = new PhoneMessages(this);
        flow = new FlowControl(this);
        resetting = context.retry(context.resetTimer::nanos, this::sendReset, () -> unanswered("BVC-RESET"))
                .eager();
        unblocking = context.retry(
                        context.blockTimer::nanos,
                        () -> signal(named(Pdu.BVC_UNBLOCK)),
                        () -> unanswered("BVC-UNBLOCK"))
                .eager();
        blocking = context.retry(context.blockTimer::nanos, this::sendBlock, () -> enter(State.BLOCKED))
                .eager();
    }

    public boolean isInService() {
        return state == State.IN_SERVICE;
    }

    /** Follows the cell's BTS. */
    public void setUp(boolean nowUp) {
        if (nowUp != up) {
            up = nowUp;
            if (up && entity.isReady()) {
                begin(State.RESETTING, resetting, 0);
            } else if (!up && state != State.IDLE) {
                counters.increment(BvcCounter.BLOCKED);
                begin(State.BLOCKING, blocking, 0);
            }
        }
    }

    /** What the cell waits for, unless it is in service. */
    public String detail() {
        String name = "NSEI " + entity.nse.spec.nsei() + ", BVCI " + cell.bvci();
        if (!up) {
            return name + ": the BTS is down";
        }
        if (!entity.nse.isAvailable()) {
            return name + ": " + entity.nse.whyUnavailable().saw();
        }
        return isInService()
                ? name + ", " + entity.nse.spec.dialect()
                : name + ": waiting for the answer to " + (state == State.UNBLOCKING ? "BVC-UNBLOCK" : "BVC-RESET");
    }

    /** For a cell whose BTS is up. */
    public Finding finding() {
        if (!entity.nse.isAvailable()) {
            return entity.nse.whyUnavailable().finding(cell.bts(), Finding.Severity.DOWN);
        }
        if (!isInService()) {
            return Trouble.ofBvc(detail()).finding(cell.bts(), Finding.Severity.DOWN);
        }
        Trouble weakness = entity.nse.weakness();
        return weakness == null
                ? Finding.ok(cell.bts(), Finding.Part.GB, "in service at the SGSN as " + detail())
                : weakness.finding(cell.bts(), Finding.Severity.DEGRADED);
    }

    State state() {
        return state;
    }

    boolean isUp() {
        return up;
    }

    /** Carries on in service where a predecessor stopped. */
    void resume(List<Tlli> phonesWithOwnBucket) {
        up = true;
        phonesWithOwnBucket.forEach(flow.phones::inherit);
        serve();
    }

    void idle() {
        enter(State.IDLE);
    }

    /** The signalling BVC has been reset, which makes the SGSN forget all cells. */
    void restart(long delayNanos) {
        idle();
        if (up) {
            begin(State.RESETTING, resetting, delayNanos);
        }
    }

    void onReset() {
        signal(named(Pdu.BVC_RESET_ACK).element(Iei.CELL_IDENTIFIER, identifier));
        if (up) {
            begin(State.UNBLOCKING, unblocking, 0);
        } else {
            begin(State.BLOCKING, blocking, 0);
        }
    }

    void onResetAck() {
        if (state == State.RESETTING) {
            begin(State.UNBLOCKING, unblocking, 0);
        }
    }

    void onUnblockAck() {
        if (state == State.UNBLOCKING) {
            serve();
        } else if (state == State.BLOCKED) {
            recover(State.BLOCKING, blocking);
        }
    }

    void onBlockAck() {
        if (state == State.BLOCKING) {
            enter(State.BLOCKED);
        } else {
            onBlockedAtSgsn();
        }
    }

    void onBlockedAtSgsn() {
        if (isInService()) {
            recover(State.UNBLOCKING, unblocking);
        }
    }

    void onUnknownAtSgsn() {
        if (isInService() || state == State.UNBLOCKING) {
            recover(State.RESETTING, resetting);
        } else if (!up) {
            idle();
        }
    }

    /** Sends on this BVC. */
    void send(int selector, PduWriter pdu) {
        count(pdu);
        entity.nse.send(cell.bvci(), selector, pdu);
    }

    /** Sends on the signalling BVC, for this cell. */
    void signal(PduWriter pdu) {
        count(pdu);
        entity.signal(pdu);
    }

    private void count(PduWriter pdu) {
        counters.increment(BvcCounter.PACKETS_OUT);
        counters.add(BvcCounter.BYTES_OUT, pdu.length());
    }

    /** Spaced out, so that an SGSN which keeps objecting is not asked as fast as it answers. */
    private void recover(State next, Retry procedure) {
        long now = entity.context.thread.nowNanos();
        long delay = Math.max(0, nextRecoveryNanos - now);
        nextRecoveryNanos = now + Math.min(delay, RECOVERY_SPACING_NANOS) + RECOVERY_SPACING_NANOS;
        begin(next, procedure, delay);
    }

    private void begin(State next, Retry procedure, long delayNanos) {
        enter(next);
        if (delayNanos == 0) {
            procedure.start();
        } else {
            procedure.startAfter(delayNanos);
        }
    }

    private void serve() {
        enter(State.IN_SERVICE);
        entity.served(this);
        flow.start();
        entity.events.inService(cell.bts());
    }

    private void enter(State next) {
        state = GRAPH.step(state, next);
        resetting.stop();
        unblocking.stop();
        blocking.stop();
        flow.stop();
    }

    private void unanswered(String request) {
        entity.unanswered(request, cell.bvci());
        if (entity.bvcs().stream().anyMatch(Bvc::isInService)) {
            restart(0);
        } else {
            entity.reset(Cause.O_AND_M);
        }
    }

    private void sendReset() {
        signal(named(Pdu.BVC_RESET)
                .element(Iei.CAUSE, 1, entity.resetCause())
                .element(Iei.CELL_IDENTIFIER, identifier));
    }

    private void sendBlock() {
        signal(named(Pdu.BVC_BLOCK).element(Iei.CAUSE, 1, Cause.EQUIPMENT_FAILURE));
    }

    private PduWriter named(int type) {
        return writer.begin(type).element(Iei.BVCI, 2, cell.bvci());
    }
}
