package pcu.pcuif;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.BundleContext;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Reference;
import pcu.api.Plugin;
import pcu.api.bts.BtsEvents;
import pcu.api.bts.BtsLink;
import pcu.api.bts.BtsTransport;
import pcu.api.command.CommandException;
import pcu.api.command.CommandProvider;
import pcu.api.command.Invocation;
import pcu.api.command.Listing;
import pcu.api.command.Node;
import pcu.api.command.Setting;
import pcu.api.health.Finding;
import pcu.api.health.HealthSource;
import pcu.api.metrics.Counters;
import pcu.api.metrics.Histogram;
import pcu.api.metrics.MetricSink;
import pcu.api.metrics.MetricSource;
import pcu.api.runtime.RadioThread;
import pcu.io.Network;

/** The BTS transport {@code pcuif}. It connects once it is both open and configured. */
@Component(
        service = {BtsTransport.class, CommandProvider.class, MetricSource.class, HealthSource.class},
        property = Plugin.NAME + "=pcuif",
        immediate = true)
public final class PcuifTransport implements BtsTransport, CommandProvider, MetricSource, HealthSource {
    private static final String DEFAULT_PATH = "/tmp/pcu_bts";
    private static final int LONGEST_PATH = 107;

    private final Setting<String> socketPath = new Setting<>(
                    Node.PCU,
                    DEFAULT_PATH,
                    DEFAULT_PATH,
                    path -> path.equals(DEFAULT_PATH) ? List.of() : List.of("pcu-socket " + path))
            .form(
                    "pcu-socket PATH",
                    "The Unix socket on which the BTS listens; a change applies from the next connection.",
                    this::parsePath);
    private final Environment environment;
    private @Nullable PcuifLink link;
    private boolean configured;

    @Activate
    public PcuifTransport(@Reference RadioThread thread, @Reference Network network, BundleContext context) {
        this(thread, network, (Function<String, @Nullable String>) context::getProperty);
    }

    /** Makes a transport outside a framework, without overrides. */
    public PcuifTransport(RadioThread thread, Network network) {
        this(thread, network, (Function<String, @Nullable String>) name -> null);
    }

    PcuifTransport(RadioThread thread, Network network, Function<String, @Nullable String> properties) {
        environment = new Environment(
                thread,
                network,
                socketPath::get,
                Objects.requireNonNullElse(properties.apply("pcu.version"), "0.0.0") + "-modular-pcu",
                Plmn.parse(properties.apply("pcu.mcc"), properties.apply("pcu.mnc")),
                new Counters<>(PcuifCounter.class),
                new Histogram());
    }

    @Deactivate
    public void deactivate() {
        environment.thread().runAndWait(this::closeLink);
    }

    private void closeLink() {
        if (link != null) {
            link.close();
            link = null;
        }
    }

    private String parsePath(String current, Invocation call) {
        String path = call.word(0);
        if (path.getBytes(StandardCharsets.UTF_8).length > LONGEST_PATH) {
            throw new CommandException("The path of a Unix socket has at most " + LONGEST_PATH + " octets");
        }
        if (link != null && link.isConnected() && !path.equals(current)) {
            call.print("% The BTS stays connected; the new path applies from the next connection");
        }
        return path;
    }

    @Override
    public BtsLink open(BtsEvents events) {
        closeLink();
        PcuifLink opened = new PcuifLink(environment, events);
        link = opened;
        if (configured) {
            opened.start();
        }
        return opened;
    }

    @Override
    public void configured() {
        configured = true;
        if (link != null) {
            link.start();
        }
    }

    @Override
    public List<Setting<?>> settings() {
        return List.of(socketPath);
    }

    @Override
    public List<Listing> listings() {
        return List.of(new Listing(
                "status",
                "The links to the BTS and the SGSN, with the reason when one is down.",
                List.of("link", "state", "detail"),
                () -> link == null ? List.of() : link.statusRows()));
    }

    @Override
    public List<Finding> findings() {
        return link == null ? List.of() : link.findings();
    }

    @Override
    public List<Finding> remarks(int bts) {
        boolean heard = bts == Finding.ALL_CELLS
                && link != null
                && link.isConnected()
                && findings().get(0).part() != Finding.Part.SOCKET;
        return heard
                ? List.of(Finding.ok(bts, Finding.Part.SOCKET, "a BTS answers on " + socketPath.get()))
                : List.of();
    }

    @Override
    public void report(MetricSink sink) {
        if (sink.group("pcu:pcuif", "PCUIF Statistics", 0, MetricSink.Level.GLOBAL)) {
            environment.counters().report(sink);
            sink.histogram(
                    "answer_time",
                    "Time from the BTS sending an RTS.req to our having sent its DATA.req",
                    environment.answerTime());
        }
    }

    @Override
    public void resetCounters() {
        environment.counters().reset();
        environment.answerTime().reset();
    }
}
