package pcu.sim.tcp;

import java.util.ArrayList;
import java.util.List;
import pcu.api.runtime.RadioThread;
import pcu.sim.sgsn.SimSgsn;
import pcu.sim.sgsn.Subscriber;
import pcu.sim.stack.Ip;
import pcu.sim.stack.Ipv4Address;
import pcu.sim.testbed.Handset;
import pcu.sim.traffic.Host;
import pcu.sim.traffic.Modem;

/** Modelled TCP between a phone and a server that stands at the simulated SGSN. */
public final class ModelHost implements Host {
    private record Ends(ModelSocket client, ModelSocket server) {}

    private final RadioThread thread;
    private final Modem modem;
    private final Subscriber subscriber;

    /** A connection's port is its place here. */
    private final List<Ends> connections = new ArrayList<>();

    public ModelHost(RadioThread thread, Handset phone) {
        this.thread = thread;
        modem = new Modem(phone.radio(), phone.stack());
        subscriber = phone.subscriber();
        phone.stack().onPacket(Ip.TCP, packet -> {
            Segment segment = Segment.decode(packet);
            connections.get(segment.port()).client.receive(segment);
        });
        subscriber.onPacket(packet -> {
            Segment segment = Segment.decode(packet);
            connections.get(segment.port()).server.receive(segment);
        });
    }

    @Override
    public Ipv4Address server() {
        return SimSgsn.GATEWAY;
    }

    @Override
    public Connection connect() {
        int port = connections.size();
        Ends ends = new Ends(
                new ModelSocket(thread, port, modem::send), new ModelSocket(thread, port, subscriber::sendPacket));
        connections.add(ends);
        ends.client.call();
        return new Connection(ends.client, ends.server);
    }
}
