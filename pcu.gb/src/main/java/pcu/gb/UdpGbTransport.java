package pcu.gb;

import java.util.Collection;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Reference;
import pcu.api.Plugin;
import pcu.api.command.Command;
import pcu.api.command.CommandProvider;
import pcu.api.command.Listing;
import pcu.api.command.ProtocolTimer;
import pcu.api.command.Setting;
import pcu.api.gb.GbEvents;
import pcu.api.gb.GbLink;
import pcu.api.gb.GbTransport;
import pcu.api.health.Finding;
import pcu.api.health.HealthSource;
import pcu.api.metrics.MetricSink;
import pcu.api.metrics.MetricSource;
import pcu.api.runtime.RadioThread;
import pcu.gb.bssgp.BssgpContext;
import pcu.gb.bssgp.Bvc;
import pcu.gb.bssgp.BvcReports;
import pcu.gb.ns.NetworkService;
import pcu.gb.ns.NsCommands;
import pcu.gb.ns.NsSettings;
import pcu.io.Network;

/** The Gb transport {@code udp}. It binds its ports once it is open, configured and told of a cell. */
@Component(
        service = {GbTransport.class, CommandProvider.class, MetricSource.class, HealthSource.class},
        property = Plugin.NAME + "=udp",
        immediate = true)
public final class UdpGbTransport implements GbTransport, CommandProvider, MetricSource, HealthSource {
    private final RadioThread thread;
    private final NsSettings nsSettings = new NsSettings();
    private final NetworkService ns;
    private final BssgpContext bssgp;
    private final NsCommands nsCommands;
    private @Nullable UdpGbLink link;
    private boolean configured;

    @Activate
    public UdpGbTransport(@Reference RadioThread thread, @Reference Network network) {
        this.thread = thread;
        ns = new NetworkService(thread, network, nsSettings);
        bssgp = new BssgpContext(thread, UdpGbLink.LOG);
        nsCommands = new NsCommands(ns);
        nsSettings.dialect.onChange(() -> withLink(UdpGbLink::replan));
    }

    @Deactivate
    public void deactivate() {
        thread.runAndWait(() -> withLink(UdpGbLink::close));
    }

    @Override
    public GbLink open(GbEvents events) {
        withLink(UdpGbLink::close);
        UdpGbLink opened = new UdpGbLink(thread, ns, bssgp, nsSettings.dialect::get, events);
        link = opened;
        if (configured) {
            opened.start();
        }
        return opened;
    }

    @Override
    public void configured() {
        configured = true;
        withLink(UdpGbLink::start);
    }

    @Override
    public List<Setting<?>> settings() {
        return Stream.concat(bssgp.settings().stream(), nsSettings.all().stream())
                .toList();
    }

    @Override
    public List<Command> commands() {
        GraphCommand graphs =
                new GraphCommand(Stream.concat(NsCommands.graphs().stream(), Stream.of(BvcReports.graph()))
                        .toList());
        return Stream.concat(nsCommands.all().stream(), Stream.of(graphs.command()))
                .toList();
    }

    @Override
    public List<ProtocolTimer> timers() {
        return bssgp.timers();
    }

    @Override
    public List<Listing> listings() {
        Listing status = new Listing(
                "status",
                "The links to the BTS and the SGSN, with the reason when one is down.",
                List.of("link", "state", "detail"),
                () -> link == null ? List.of() : link.statusRows());
        return List.of(status, nsCommands.listing(), BvcReports.listing(this::bvcs));
    }

    @Override
    public List<Finding> findings() {
        return link == null ? List.of() : link.findings();
    }

    @Override
    public void report(MetricSink sink) {
        if (sink.group("pcu:gb", "Gb Statistics", 0, MetricSink.Level.GLOBAL)) {
            sink.counter("rx:strangers", "Packets ignored because they came from no configured SGSN", ns.strangers());
            bssgp.counters.report(sink);
        }
        bssgp.reportPages(sink);
        ns.report(sink);
        bvcs().forEach(bvc -> BvcReports.report(bvc, sink));
    }

    @Override
    public void resetCounters() {
        ns.resetCounters();
        bssgp.resetCounters();
        bvcs().forEach(BvcReports::resetCounters);
    }

    private Collection<Bvc> bvcs() {
        return link == null ? List.of() : link.bvcs();
    }

    private void withLink(Consumer<UdpGbLink> action) {
        if (link != null) {
            action.accept(link);
        }
    }
}
