package pcu.rig.targets;

import com.sun.management.ThreadMXBean;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.util.function.Function;
import java.util.function.LongSupplier;
import pcu.api.Octets;
import pcu.api.runtime.Cancellable;
import pcu.api.runtime.RadioThread;
import pcu.api.runtime.Timer;
import pcu.io.Connection;
import pcu.io.ConnectionListener;
import pcu.io.DatagramListener;
import pcu.io.DatagramPort;
import pcu.io.Endpoint;
import pcu.io.Network;
import pcu.io.VirtualLoop;

/** A virtual loop as the PCU sees it. It adds up the time and memory that the PCU takes, and leaves out the rest. */
final class MeteredLoop implements RadioThread, Network {
    private static final ThreadMXBean THREADS = (ThreadMXBean) ManagementFactory.getThreadMXBean();

    private final VirtualLoop loop;
    private final LongSupplier gauge;
    private long total;

    private MeteredLoop(VirtualLoop loop, LongSupplier gauge) {
        this.loop = loop;
        this.gauge = gauge;
    }

    static MeteredLoop ofNanos(VirtualLoop loop) {
        return new MeteredLoop(loop, System::nanoTime);
    }

    static MeteredLoop ofAllocatedOctets(VirtualLoop loop) {
        return new MeteredLoop(loop, THREADS::getCurrentThreadAllocatedBytes);
    }

    long total() {
        return total;
    }

    @Override
    public Timer newTimer(Runnable task) {
        return loop.newTimer(() -> meter(task));
    }

    @Override
    public void execute(Runnable task) {
        loop.execute(() -> meter(task));
    }

    @Override
    public void runAndWait(Runnable task) {
        loop.runAndWait(task);
    }

    @Override
    public Connection connect(String path, ConnectionListener listener) throws IOException {
        return new MeteredConnection(loop.connect(path, new ConnectionListener() {
            @Override
            public void onPacket(byte[] packet, int length) {
                enter();
                listener.onPacket(packet, length);
                leave();
            }

            @Override
            public void onClosed(String reason) {
                listener.onClosed(reason);
            }
        }));
    }

    @Override
    public DatagramPort bind(InetSocketAddress local, DatagramListener listener) throws IOException {
        return new MeteredPort(loop.bind(local, (source, datagram, length) -> {
            enter();
            listener.onDatagram(source, datagram, length);
            leave();
        }));
    }

    @Override
    public Cancellable listen(String path, Function<Connection, ConnectionListener> acceptor) throws IOException {
        return loop.listen(path, acceptor);
    }

    @Override
    public InetAddress sourceAddressFor(InetSocketAddress remote) {
        return loop.sourceAddressFor(remote);
    }

    @Override
    public long nowNanos() {
        return loop.nowNanos();
    }

    @Override
    public long packetAgeNanos() {
        return loop.packetAgeNanos();
    }

    private void meter(Runnable task) {
        enter();
        task.run();
        leave();
    }

    private void enter() {
        total -= gauge.getAsLong();
    }

    private void leave() {
        total += gauge.getAsLong();
    }

    /** A virtual socket's copying stands in for the kernel's, so it does not count. */
    private static class Metered<E extends Endpoint> implements Endpoint {
        final E socket;

        Metered(E socket) {
            this.socket = socket;
        }

        @Override
        public void close() {
            socket.close();
        }

        @Override
        public void handOver(Octets note) {
            socket.handOver(note);
        }

        @Override
        public Octets inheritedNote() {
            return socket.inheritedNote();
        }
    }

    private final class MeteredConnection extends Metered<Connection> implements Connection {
        MeteredConnection(Connection socket) {
            super(socket);
        }

        @Override
        public boolean send(byte[] packet, int length) {
            leave();
            boolean sent = socket.send(packet, length);
            enter();
            return sent;
        }

        @Override
        public int unsent() {
            return socket.unsent();
        }

        @Override
        public long lagNanos() {
            return socket.lagNanos();
        }
    }

    private final class MeteredPort extends Metered<DatagramPort> implements DatagramPort {
        MeteredPort(DatagramPort socket) {
            super(socket);
        }

        @Override
        public boolean send(InetSocketAddress remote, byte[] datagram, int length) {
            leave();
            boolean sent = socket.send(remote, datagram, length);
            enter();
            return sent;
        }

        @Override
        public InetSocketAddress localAddress() {
            return socket.localAddress();
        }

        @Override
        public void setDscp(int dscp) throws IOException {
            socket.setDscp(dscp);
        }

        @Override
        public void setPriority(int priority) throws IOException {
            socket.setPriority(priority);
        }
    }
}
