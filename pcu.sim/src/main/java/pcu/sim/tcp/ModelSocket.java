package pcu.sim.tcp;

import java.util.List;
import java.util.function.Consumer;
import pcu.api.runtime.RadioThread;
import pcu.api.runtime.Timer;
import pcu.sim.tcp.Segment.Range;
import pcu.sim.traffic.Socket;

/** One end of a modelled connection, from the handshake on. It ends without a word. */
final class ModelSocket extends Socket {
    private static final long ACK_DELAY_MILLIS = 40;
    private static final Range NO_OCTETS = new Range(0, 0);

    private enum State {
        LISTENING,
        CALLING,
        ANSWERING,
        OPEN,
        CLOSED
    }

    private final RadioThread thread;
    private final int port;
    private final Consumer<byte[]> network;
    private final RoundTrip roundTrip = new RoundTrip();
    private final Receiver receiver = new Receiver();
    private final Sender sender;
    private final Timer ackDue;
    private final Timer synDue;
    private State state = State.LISTENING;
    private long firstSynNanos;
    private int syns;

    ModelSocket(RadioThread thread, int port, Consumer<byte[]> network) {
        this.thread = thread;
        this.port = port;
        this.network = network;
        sender = new Sender(thread, roundTrip, this::send);
        ackDue = thread.newTimer(() -> send(NO_OCTETS, 0));
        synDue = thread.newTimer(this::sendSyn);
    }

    void call() {
        state = State.CALLING;
        sendSyn();
    }

    @Override
    public void write(int octets) {
        sender.write(octets);
        if (state == State.OPEN) {
            sender.flush();
        }
    }

    @Override
    public void close() {
        state = State.CLOSED;
        sender.stop();
        ackDue.stop();
        synDue.stop();
    }

    void receive(Segment segment) {
        if (state == State.CLOSED) {
            return;
        }
        if (segment.syn() && (state == State.LISTENING || state == State.ANSWERING)) {
            state = State.ANSWERING;
            sendSyn();
            return;
        }
        if (state != State.OPEN) {
            state = State.OPEN;
            synDue.stop();
            roundTrip.add(thread.nowNanos() - firstSynNanos);
        }
        sender.onAck(segment);
        if (segment.syn() || (segment.length() > 0 && receiver.take(segment))) {
            send(NO_OCTETS, 0);
        } else if (segment.length() > 0 && !ackDue.isRunning()) {
            ackDue.startMillis(ACK_DELAY_MILLIS);
        }
        sender.flush();
        arrived(receiver.inOrder() - received());
    }

    private void sendSyn() {
        if (syns == 0) {
            firstSynNanos = thread.nowNanos();
        }
        synDue.startNanos(roundTrip.timeoutNanos() << Math.min(6, syns++));
        network.accept(new Segment(port, true, 0, 0, 0, 0, 0, List.of()).encode());
    }

    private void send(Range octets, int stamp) {
        Segment segment = receiver.report(port, octets, stamp);
        if (segment.echo() != 0) {
            ackDue.stop();
        }
        network.accept(segment.encode());
    }
}
