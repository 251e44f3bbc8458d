package pcu.bench.net;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetSocketAddress;
import java.net.SocketAddress;
import java.nio.channels.ServerSocketChannel;
import java.nio.channels.SocketChannel;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import pcu.api.runtime.RadioThread;
import pcu.sim.stack.Ip;
import pcu.sim.stack.Ipv4Address;
import pcu.sim.testbed.Handset;
import pcu.sim.testbed.Testbed;
import pcu.sim.traffic.Host;
import pcu.sim.traffic.Modem;

/** The kernel's TCP on a phone: a namespace whose only way out is a tun device. The server is in the loop's namespace. */
final class KernelHost implements Host, AutoCloseable {
    private final RadioThread loop;
    private final Ipv4Address server;
    private final Namespace namespace = Namespace.create();
    private final Tun tun;
    private final List<Connection> connections = new CopyOnWriteArrayList<>();

    KernelHost(Testbed bed, Handset phone, Ipv4Address server, String congestionControl) throws IOException {
        this.server = server;
        loop = bed.thread();
        Ipv4Address address = bed.get(phone.stack()::address);
        Modem modem = new Modem(phone.radio(), phone.stack());
        tun = namespace.call(() -> {
            Tun device = new Tun("phone", address, server, loop, modem::send);
            IpCommand.run("route replace " + server + " dev phone congctl " + congestionControl);
            return device;
        });
        bed.run(() -> phone.stack().onPacket(Ip.TCP, tun::write));
    }

    @Override
    public Ipv4Address server() {
        return server;
    }

    @Override
    public Connection connect() {
        try {
            ServerSocketChannel listener = ServerSocketChannel.open().bind(new InetSocketAddress(server.toString(), 0));
            SocketAddress address = listener.getLocalAddress();
            Connection connection = new Connection(
                    new KernelSocket(loop, () -> namespace.call(() -> SocketChannel.open(address))),
                    new KernelSocket(loop, () -> {
                        try (listener) {
                            return listener.accept();
                        }
                    }));
            connections.add(connection);
            return connection;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public void close() {
        connections.forEach(Connection::close);
        tun.close();
        namespace.close();
    }
}
