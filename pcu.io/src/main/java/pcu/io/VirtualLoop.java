package pcu.io;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.net.BindException;
import java.net.ConnectException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import pcu.api.runtime.Cancellable;
import pcu.api.runtime.RadioThread;
import pcu.api.runtime.Timer;

/**
 * A radio thread and its sockets on virtual time, for tests and simulations. The thread that calls {@link #runFor} or
 * {@link #runUntil} is the radio thread; the same calls give the same run, and what a task throws comes out of them.
 */
public final class VirtualLoop implements RadioThread, Network {
    private record Server(Function<Connection, ConnectionListener> acceptor, List<VirtualConnection> accepted) {}

    private final TimerQueue timers = new TimerQueue();
    private final Queue<Runnable> tasks = new ConcurrentLinkedQueue<>();
    private final Orphanage orphanage = new Orphanage(timers);
    private final Packet.Pool pool = new Packet.Pool();
    private final VirtualUdp udp = new VirtualUdp(orphanage, pool);
    private final Map<String, Server> servers = new HashMap<>();

    /** Runs all that is due within the duration, its end included. */
    public void runFor(Duration duration) {
        runUntil(() -> false, duration);
    }

    public void runForMillis(long millis) {
        runFor(Duration.ofMillis(millis));
    }

    /** Runs until the condition holds, looking after each turn. Returns false if the limit came first. */
    public boolean runUntil(BooleanSupplier condition, Duration limit) {
        long end = timers.nowNanos() + limit.toNanos();
        while (!condition.getAsBoolean()) {
            Runnable task = tasks.poll();
            if (task == null) {
                long due = timers.nextDueNanos();
                timers.advanceTo(Math.min(due, end));
                if (due > end) {
                    return condition.getAsBoolean();
                }
                task = timers.takeFirst();
            }
            task.run();
        }
        return true;
    }

    /** Sends every datagram from now on by this route. */
    public void routeDatagrams(DatagramRoute route) {
        udp.setRoute(route);
    }

    /** Makes the server on this path stop reading its present connections, or go on. */
    public void stallServer(String path, boolean stalled) {
        requireNonNull(servers.get(path), path).accepted().forEach(connection -> connection.setStalled(stalled));
    }

    public int dscpOf(InetSocketAddress local) {
        return port(local).dscp();
    }

    public int priorityOf(InetSocketAddress local) {
        return port(local).priority();
    }

    private VirtualPort port(InetSocketAddress local) {
        return requireNonNull(udp.find(local), local::toString);
    }

    @Override
    public long nowNanos() {
        return timers.nowNanos();
    }

    @Override
    public long packetAgeNanos() {
        return 0;
    }

    @Override
    public Timer newTimer(Runnable task) {
        return timers.newTimer(task);
    }

    @Override
    public void execute(Runnable task) {
        tasks.add(task);
    }

    @Override
    public void runAndWait(Runnable task) {
        task.run();
    }

    @Override
    public Connection connect(String path, ConnectionListener listener) throws IOException {
        VirtualConnection adopted = orphanage.adopt(path, VirtualConnection.class, listener);
        if (adopted != null) {
            return adopted;
        }
        Server server = servers.get(path);
        if (server == null) {
            throw new ConnectException("No such file or directory");
        }
        VirtualConnection near = new VirtualConnection(orphanage, path, pool, timers);
        VirtualConnection far = new VirtualConnection(orphanage, path, pool, timers);
        near.join(far);
        near.own(listener);
        server.accepted().removeIf(VirtualConnection::isClosed);
        server.accepted().add(far);
        execute(() -> far.own(server.acceptor().apply(far)));
        return near;
    }

    @Override
    public Cancellable listen(String path, Function<Connection, ConnectionListener> acceptor) throws IOException {
        Server server = new Server(acceptor, new ArrayList<>());
        if (servers.putIfAbsent(path, server) != null) {
            throw new BindException("Address already in use");
        }
        return () -> servers.remove(path, server);
    }

    @Override
    public DatagramPort bind(InetSocketAddress local, DatagramListener listener) throws IOException {
        VirtualPort port = orphanage.adopt(local, VirtualPort.class, listener);
        if (port == null) {
            orphanage.freePort(local);
            port = udp.bind(local);
            port.own(listener);
        }
        return port;
    }

    @Override
    public InetAddress sourceAddressFor(InetSocketAddress remote) {
        return VirtualUdp.loopbackLike(remote);
    }
}
