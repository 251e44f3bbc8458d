package pcu.bench.demo;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Set;
import pcu.bench.net.IpCommand;
import pcu.bench.net.Namespace;
import pcu.bench.net.Tun;
import pcu.bench.process.Contestant;
import pcu.bench.process.RunFailure;
import pcu.bench.process.Session;
import pcu.bench.text.Screen;
import pcu.sim.phone.PhoneSpec;
import pcu.sim.stack.Ipv4Address;
import pcu.sim.testbed.Handset;
import pcu.sim.testbed.Testbed;
import pcu.sim.traffic.Modem;

/** One phone whose IP packets are the user's: from a network namespace, across the cell, to this machine. */
public final class TunDemo {
    private static final String NAME = "pcu-phone";
    private static final Path NAMESPACE = Path.of("/run/netns", NAME);

    /** Set aside for tests of networks (RFC 2544), and so not the user's. */
    private static final Ipv4Address MACHINE = Ipv4Address.of(198, 18, 0, 1);

    private static final Ipv4Address PHONE = Ipv4Address.of(198, 18, 0, 2);
    private static final byte[] PAGE =
            "This line too has crossed a simulated EGPRS cell.\n".repeat(2000).getBytes(StandardCharsets.US_ASCII);

    private TunDemo() {}

    /** Returns whether the PCU kept every rule. */
    public static boolean run(Contestant pcu, Duration length, boolean web, Screen screen) throws IOException {
        Namespace.create().close();
        if (Files.exists(NAMESPACE)) {
            throw new RunFailure("the namespace " + NAME + " exists; unless a demo runs: ip netns delete " + NAME);
        }
        try (Session session = new Session(pcu, cell -> {})) {
            IpCommand.run("netns add " + NAME);
            session.atEnd(() -> IpCommand.run("netns delete " + NAME));
            screen.println("Starting the PCU between a simulated BTS and SGSN");
            session.startPcu(List.of());
            if (web) {
                WebPage.open(session, screen::println);
            }
            Handset phone =
                    session.cell().addDetachedPhone(PhoneSpec.numbered(1).twoPhaseAccess(true));
            phone.attach();
            session.await("the phone to attach", phone::isOnline);
            carry(session, phone, length, screen);
            session.requireAlive();
            List<String> faults = session.bed().faults(Set.of());
            faults.forEach(screen::println);
            return faults.isEmpty();
        }
    }

    private static void carry(Session session, Handset phone, Duration length, Screen screen) throws IOException {
        Testbed bed = session.bed();
        Modem modem = new Modem(phone.radio(), phone.stack());
        try (Namespace namespace = new Namespace(NAMESPACE);
                Tun near = new Tun("pcu-gateway", MACHINE, PHONE, bed.thread(), phone.subscriber()::sendPacket);
                Tun far = namespace.call(() -> new Tun(NAME, PHONE, MACHINE, bed.thread(), modem::send))) {
            IpCommand.run("netns exec " + NAME + " ip link set lo up");
            IpCommand.run("netns exec " + NAME + " ip route add default dev " + NAME);
            bed.run(() -> {
                phone.subscriber().onPacket(near::write);
                phone.stack().onPacket(far::write);
            });
            HttpServer server = HttpServer.create(new InetSocketAddress(MACHINE.toString(), 0), 0);
            server.createContext("/", TunDemo::sendPage);
            server.start();
            try {
                explain(server.getAddress().getPort(), session, screen);
                bed.runUntil(() -> !session.pcu().isAlive(), length);
            } finally {
                server.stop(0);
            }
        }
    }

    private static void explain(int port, Session session, Screen screen) {
        String inside = "  ip netns exec " + NAME + " ";
        screen.println("The phone is online. What runs in its namespace reaches this machine across the cell:");
        screen.println(inside + "ping " + MACHINE);
        screen.println(inside + "curl -o /dev/null http://" + MACHINE + ":" + port + "/");
        screen.println("To watch: pcu shell --state-dir " + session.stateFolder() + " top");
    }

    private static void sendPage(HttpExchange exchange) throws IOException {
        try (exchange) {
            exchange.getResponseHeaders().set("Content-Type", "text/plain");
            exchange.sendResponseHeaders(200, PAGE.length);
            exchange.getResponseBody().write(PAGE);
        }
    }
}
