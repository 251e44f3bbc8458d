package pcu.gb.ns;

import java.net.InetSocketAddress;
import java.util.concurrent.TimeUnit;
import pcu.api.metrics.Counters;
import pcu.gb.codec.PduWriter;
import pcu.gb.timing.Retry;
import pcu.gb.timing.StateGraph;

/** A path between a local port and an endpoint of the SGSN, with its test procedure (TS 48.016 7.4). */
final class Nsvc {
    /** IP-SNS has no NS-VCIs. */
    static final int NO_NSVCI = -1;

    enum State {
        DEAD,
        BLOCKED,
        UNBLOCKED
    }

    static final StateGraph<State> GRAPH = new StateGraph<>("GPRS-NS2-VC", State.class)
            .from(State.DEAD, State.BLOCKED, State.UNBLOCKED)
            .from(State.BLOCKED, State.DEAD, State.UNBLOCKED)
            .from(State.UNBLOCKED, State.DEAD, State.BLOCKED);

    final UdpPort port;
    final InetSocketAddress remote;
    final int nsvci;
    final Counters<NsCounter> counters = new Counters<>(NsCounter.class);
    int signallingWeight = 1;
    int dataWeight = 1;

    private final Nse entity;
    private final NetworkService service;
    private final Retry test;
    private State state = State.DEAD;
    private long changedNanos;
    private long aliveSentNanos;
    private long aliveDelayNanos;

    Nsvc(Nse entity, UdpPort port, InetSocketAddress remote, int nsvci) {
        this.entity = entity;
        this.service = entity.service;
        this.port = port;
        this.remote = remote;
        this.nsvci = nsvci;
        changedNanos = service.thread.nowNanos();
        test = service.retry(NsParameter.TNS_ALIVE, NsParameter.TNS_ALIVE_RETRIES, this::sendAlive, this::testFailed);
    }

    State state() {
        return state;
    }

    long changedNanos() {
        return changedNanos;
    }

    long aliveDelayMillis() {
        return TimeUnit.NANOSECONDS.toMillis(aliveDelayNanos);
    }

    void enter(State next) {
        if (next != state) {
            state = GRAPH.step(state, next);
            changedNanos = service.thread.nowNanos();
            count(
                    switch (next) {
                        case DEAD -> NsCounter.DEAD;
                        case BLOCKED -> NsCounter.BLOCKED;
                        case UNBLOCKED -> NsCounter.UNBLOCKED;
                    },
                    1);
            entity.reviewAvailability();
        }
    }

    /** Its share of a BVC's traffic; 0 while it can carry none. */
    int weight(int bvci) {
        if (state != State.UNBLOCKED) {
            return 0;
        }
        return bvci == 0 ? signallingWeight : dataWeight;
    }

    /** Whether an NS-ALIVE is overdue, though the retries are not used up yet. */
    boolean isSuspect() {
        return test.sent() > 1;
    }

    /** Tests the path now, unless a test is under way. */
    void test() {
        if (test.sent() == 0) {
            test.start();
        }
    }

    void stopTesting() {
        test.stop();
    }

    /** Takes an NS-ALIVE-ACK, and returns whether one was due. */
    boolean testPassed() {
        if (test.sent() == 0) {
            return false;
        }
        aliveDelayNanos = service.thread.nowNanos() - aliveSentNanos;
        test.startAfter(service.settings.nanos(NsParameter.TNS_TEST));
        return true;
    }

    void send(PduWriter pdu) {
        boolean sent = port.send(remote, pdu);
        count(sent ? NsCounter.PACKETS_OUT : NsCounter.PACKETS_DROPPED, 1);
        count(sent ? NsCounter.BYTES_OUT : NsCounter.BYTES_DROPPED, pdu.length());
    }

    void count(NsCounter counter, int amount) {
        counters.add(counter, amount);
        entity.counters.add(counter, amount);
    }

    private void sendAlive() {
        if (isSuspect()) {
            count(NsCounter.LOST_ALIVE, 1);
        }
        aliveSentNanos = service.thread.nowNanos();
        send(service.writer.begin(Ns.ALIVE));
    }

    private void testFailed() {
        count(NsCounter.LOST_ALIVE, 1);
        entity.lost(this, "does not answer NS-ALIVE");
    }

    @Override
    public String toString() {
        return "the SGSN at " + Addresses.text(remote);
    }
}
