package pcu.itest.lab;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.BeforeEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;
import pcu.api.FrameNumber;
import pcu.api.gb.GbConfig;
import pcu.io.NativeLoop;
import pcu.sim.bts.BtsSpec;
import pcu.sim.stack.Ipv4Address;
import pcu.sim.testbed.Testbed;
import pcu.testing.Prerequisites;

/**
 * Gives each test a network namespace and a scratch folder, and starts programs there. Afterwards it ends them, and
 * prints their logs if the test has failed. Declare it as {@code @RegisterExtension final Lab lab = new Lab();}.
 */
public final class Lab implements BeforeEachCallback, AfterEachCallback {
    /** The cell's place on Gb, as the lab's BSC configures it and the lab's SGSN accepts it. */
    public static final GbConfig GB = new GbConfig(
            1800,
            1800,
            List.of(new GbConfig.Nsvc(1800, 23001, new InetSocketAddress(InetAddress.getLoopbackAddress(), 23000))));

    /** The address of the GGSN's tun device. */
    public static final Ipv4Address GGSN_ADDRESS = Ipv4Address.of(172, 16, 222, 0);

    private static final int LOG_TAIL_LINES = 40;

    private final List<Program> programs = new ArrayList<>();
    private final Deque<AutoCloseable> resources = new ArrayDeque<>();
    private Path folder;

    @Override
    public void beforeEach(ExtensionContext context) throws IOException {
        Prerequisites.requireProgram("ip");
        Optional<NetworkNamespace> namespace = NetworkNamespace.enter();
        Prerequisites.require(namespace.isPresent(), "a network namespace needs root");
        own(namespace.orElseThrow());
        folder = Files.createTempDirectory("pcu-lab");
        own(this::deleteFolder);
        assertThat(start("ip", "ip", "link", "set", "lo", "up").awaitExit()).isZero();
        programs.clear();
    }

    @Override
    public void afterEach(ExtensionContext context) throws Exception {
        if (context.getExecutionException().isPresent()) {
            programs.forEach(Lab::printLogTail);
        }
        programs.forEach(Program::kill);
        programs.clear();
        closeResources();
    }

    /** The programs' working folder, with their configurations and logs. */
    public Path folder() {
        return folder;
    }

    /** Where the BTS, real or simulated, listens for the PCU. */
    public String socketPath() {
        return folder.resolve("pcu_bts").toString();
    }

    /** Closes something at the end of the test. */
    public <T extends AutoCloseable> T own(T resource) {
        resources.push(resource);
        return resource;
    }

    /** A simulated BTS on {@link #socketPath}, with its phones and an SGSN. It has no cell yet. */
    public Testbed testbed() throws IOException {
        return testbed(bts -> bts);
    }

    public Testbed testbed(UnaryOperator<BtsSpec> change) throws IOException {
        return own(Testbed.onRealTime(change.apply(new BtsSpec(socketPath()))));
    }

    /** Changes osmo-bsc.cfg, osmo-bts.cfg, osmo-sgsn.cfg or osmo-ggsn.cfg for the next start. */
    public void edit(String file, UnaryOperator<String> change) throws IOException {
        Path path = configuration(file);
        Files.writeString(path, change.apply(Files.readString(path)));
    }

    public Program startGgsn() throws IOException {
        Prerequisites.require(Files.exists(Path.of("/dev/net/tun")), "osmo-ggsn needs /dev/net/tun");
        return startOsmocom("osmo-ggsn", "osmo-ggsn.cfg", VtyClient.GGSN);
    }

    public Program startSgsn() throws IOException {
        return startOsmocom("osmo-sgsn", "osmo-sgsn.cfg", VtyClient.SGSN);
    }

    public Program startBsc() throws IOException {
        return startOsmocom("osmo-bsc", "osmo-bsc.cfg", VtyClient.BSC);
    }

    /** Starts osmo-bts-trx on a transceiver with nobody on the air. */
    public Program startBts() throws IOException {
        Transceiver.start(own(NativeLoop.start("transceiver")), FrameNumber.of(0), new Transceiver.Antenna() {});
        return startBtsWithoutTransceiver();
    }

    /** Starts osmo-bts-trx, and again whenever it ends by itself, as it does on losing its BSC or its clock. */
    public Program startBtsWithoutTransceiver() throws IOException {
        Program bts = startOsmocom("osmo-bts-trx", "osmo-bts.cfg", VtyClient.BTS);
        ScheduledExecutorService supervisor = Executors.newSingleThreadScheduledExecutor();
        Future<?> watch = supervisor.scheduleWithFixedDelay(bts::revive, 1, 1, TimeUnit.SECONDS);
        own(() -> {
            watch.cancel(false);
            supervisor.shutdown();
        });
        return bts;
    }

    /** Starts a PCU on {@link #socketPath} with these lines in its {@code pcu} node, and waits for its VTY. */
    public Program startPcu(Implementation which, String... settings) throws IOException {
        StringBuilder text = new StringBuilder("pcu\n pcu-socket " + socketPath() + "\n");
        Arrays.stream(settings).forEach(line -> text.append(' ').append(line).append('\n'));
        return awaitVty(startPcuWithFile(which, which.toString(), text.toString()), VtyClient.PCU);
    }

    /** Starts a PCU with this text as NAME.cfg and, for ours, NAME.state as its state folder. */
    public Program startPcuWithFile(Implementation which, String name, String configuration) throws IOException {
        Path file = Files.writeString(folder.resolve(name + ".cfg"), configuration);
        if (which == Implementation.OSMO_PCU) {
            Prerequisites.requireProgram("osmo-pcu");
            return start(name, "osmo-pcu", "-c", file.toString());
        }
        String state = folder.resolve(name + ".state").toString();
        return start(name, System.getProperty("pcu.command"), "-c", file.toString(), "--state-dir", state);
    }

    /** Starts any command in the folder. Its output goes to NAME.log. */
    public Program start(String name, String... command) {
        Program program = new Program(name, folder, List.of(command)).start();
        programs.add(program);
        return program;
    }

    /** Whether the real SGSN shows this cell as unblocked. */
    public boolean isUnblockedAtSgsn(int bvci) {
        return Pattern.compile("BVCI +" + bvci + ",.*STATE: UNBLOCKED")
                .matcher(VtyClient.ask(VtyClient.SGSN, "show bssgp"))
                .find();
    }

    public void awaitUnblockedAtSgsn(int bvci) {
        Await.until("osmo-sgsn to show BVCI " + bvci + " unblocked", () -> isUnblockedAtSgsn(bvci));
    }

    private Program startOsmocom(String program, String file, int vtyPort) throws IOException {
        Prerequisites.requireProgram(program);
        return awaitVty(start(program, program, "-c", configuration(file).toString()), vtyPort);
    }

    private static Program awaitVty(Program program, int port) {
        Await.until(program + " to start", () -> !program.isAlive() || VtyClient.answers(port));
        assertThat(program.isAlive())
                .as("%s has ended: %s", program, program.log())
                .isTrue();
        return program;
    }

    private Path configuration(String file) throws IOException {
        Path path = folder.resolve(file);
        if (!Files.exists(path)) {
            try (InputStream original = requireNonNull(Lab.class.getResourceAsStream(file), file)) {
                Files.copy(original, path);
            }
        }
        return path;
    }

    /** Closes all, the last first, even if one throws: the thread must leave its namespace. */
    private void closeResources() throws Exception {
        if (!resources.isEmpty()) {
            try {
                resources.pop().close();
            } finally {
                closeResources();
            }
        }
    }

    private void deleteFolder() throws IOException {
        try (Stream<Path> paths = Files.walk(folder)) {
            for (Path path : paths.sorted(Comparator.reverseOrder()).toList()) {
                Files.delete(path);
            }
        }
    }

    private static void printLogTail(Program program) {
        List<String> lines = program.log().lines().toList();
        List<String> tail = lines.subList(Math.max(0, lines.size() - LOG_TAIL_LINES), lines.size());
        System.err.println("--- " + program + (program.isAlive() ? "" : " (ended)") + "\n" + String.join("\n", tail));
    }
}
