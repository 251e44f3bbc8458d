package pcu.bench.net;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.nio.file.Files;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import pcu.api.gb.GbConfig;
import pcu.bench.process.Programs;
import pcu.bench.process.RunFailure;
import pcu.bench.process.Session;
import pcu.sim.scenario.Internet;
import pcu.sim.stack.Ipv4Address;
import pcu.sim.testbed.Handset;
import pcu.sim.traffic.Host;

/** osmo-sgsn and osmo-ggsn behind a session's PCU, with the kernel's TCP at both ends. For a namespace of its own. */
public final class CoreNetwork implements Internet, AutoCloseable {
    private static final InetSocketAddress SGSN = onLoopback(23000);
    private static final InetSocketAddress PCU = onLoopback(23001);
    private static final InetSocketAddress RELAY = onLoopback(23002);

    /** The cell's place on Gb. */
    public static final GbConfig GB = new GbConfig(1800, 1800, List.of(new GbConfig.Nsvc(1800, PCU.getPort(), RELAY)));

    private static final Ipv4Address SERVER = Ipv4Address.of(172, 16, 222, 1);
    private static final int SGSN_VTY = 4245;
    private static final int GGSN_VTY = 4260;
    private static final Duration START_LIMIT = Duration.ofSeconds(30);
    private static final Duration START_LOOK = Duration.ofMillis(50);

    private static final String LOG = """
            log stderr
             logging level set-all error
            """;
    private static final String SGSN_SETTINGS = """
            sgsn
             gtp local-ip 127.0.0.1
             ggsn 0 remote-ip 127.0.0.2
             ggsn 0 gtp-version 1
             auth-policy accept-all
            ns
             bind udp local
              listen 127.0.0.1 23000
              accept-ipaccess
            """;
    private static final String GGSN_SETTINGS = """
            ggsn ggsn0
             gtp state-dir .
             gtp bind-ip 127.0.0.2
             apn internet
              gtpu-mode tun
              tun-device gi
              type-support v4
              ip prefix dynamic 172.16.222.0/24
              ip ifconfig 172.16.222.1/24
              no shutdown
             no shutdown ggsn
            """;

    private final Session session;
    private final String congestionControl;
    private final Backhaul backhaul;
    private final List<KernelHost> hosts = new ArrayList<>();

    public CoreNetwork(Session session, String congestionControl, Duration delay) throws IOException {
        this.session = session;
        this.congestionControl = congestionControl;
        start("osmo-ggsn", GGSN_SETTINGS, GGSN_VTY);
        start("osmo-sgsn", SGSN_SETTINGS, SGSN_VTY);
        IpCommand.run("route replace 172.16.222.0/24 dev gi congctl " + congestionControl);
        backhaul = new Backhaul(RELAY, PCU, SGSN, delay);
    }

    /** Throws a {@link RunFailure} that says what this machine or user lacks. */
    public static void requirePrerequisites() {
        Namespace.create().close();
        Tun.requireDevice();
        Programs.find("ip", "iproute2");
        List.of("osmo-sgsn", "osmo-ggsn").forEach(program -> Programs.find(program, program));
    }

    public boolean isServing() {
        return backhaul.isServing();
    }

    @Override
    public Host hostOf(Handset phone) {
        try {
            KernelHost host = new KernelHost(session.bed(), phone, SERVER, congestionControl);
            hosts.add(host);
            return host;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public void close() {
        hosts.forEach(KernelHost::close);
        backhaul.close();
    }

    private void start(String program, String settings, int vtyPort) throws IOException {
        String file = program + ".cfg";
        Files.writeString(session.file(file), LOG + settings);
        Process process = session.start(
                new ProcessBuilder(Programs.find(program, program).toString(), "-c", file), program + ".log");
        long end = System.nanoTime() + START_LIMIT.toNanos();
        while (!answers(vtyPort)) {
            if (!process.isAlive() || System.nanoTime() > end) {
                throw session.failure(program + " did not start", program + ".log");
            }
            session.bed().runFor(START_LOOK);
        }
    }

    private static boolean answers(int port) {
        try (Socket probe = new Socket()) {
            probe.connect(onLoopback(port));
            return true;
        } catch (IOException notYet) {
            return false;
        }
    }

    private static InetSocketAddress onLoopback(int port) {
        return new InetSocketAddress(InetAddress.getLoopbackAddress(), port);
    }
}
