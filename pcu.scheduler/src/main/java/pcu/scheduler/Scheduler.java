package pcu.scheduler;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ReferenceCardinality;
import org.osgi.service.component.annotations.ReferencePolicy;
import org.osgi.service.component.annotations.ReferencePolicyOption;
import pcu.api.CellIdentity;
import pcu.api.Octets;
import pcu.api.alloc.Allocator;
import pcu.api.bts.BtsTransport;
import pcu.api.command.Command;
import pcu.api.command.CommandProvider;
import pcu.api.command.Listing;
import pcu.api.command.ProtocolTimer;
import pcu.api.command.Setting;
import pcu.api.gb.GbTransport;
import pcu.api.health.Finding;
import pcu.api.health.HealthSource;
import pcu.api.health.Verdicts;
import pcu.api.link.LinkAdaptation;
import pcu.api.metrics.MetricSink;
import pcu.api.metrics.MetricSource;
import pcu.api.nacc.CellChangeAssistant;
import pcu.api.nacc.NeighbourNetwork;
import pcu.api.policy.SchedulingPolicy;
import pcu.api.queue.QueueDiscipline;
import pcu.api.runtime.Cancellable;
import pcu.api.runtime.RadioThread;
import pcu.api.runtime.Slices;
import pcu.api.trace.RadioTracer;
import pcu.plugins.PluginHost;
import pcu.scheduler.cell.Shared;
import pcu.scheduler.config.OldCommands;
import pcu.scheduler.edge.Plugins;
import pcu.scheduler.station.Station;
import pcu.scheduler.station.Stations;
import pcu.scheduler.transfer.Transfer;
import pcu.scheduler.view.CellStates;
import pcu.scheduler.view.EngineMetrics;
import pcu.scheduler.view.Examiner;
import pcu.scheduler.view.Listings;
import pcu.scheduler.view.ShowCells;
import pcu.scheduler.view.ShowPhones;
import pcu.scheduler.view.ShowSi13;
import pcu.scheduler.view.ShowStory;
import pcu.scheduler.view.ShowTbfs;

/** The engine. It starts once it is configured, and outlives every plug-in. */
@Component(immediate = true)
public final class Scheduler implements CommandProvider, MetricSource, HealthSource, NeighbourNetwork {
    private final Shared shared;
    private final Plugins plugins;
    private final Stations stations;
    private final Neighbourhood neighbourhood;
    private final BtsSide btsSide;
    private final EngineMetrics metrics;
    private final Examiner examiner;
    private final CellStates states;
    private final List<Command> commands;
    private final List<Listing> listings;

    @Activate
    public Scheduler(@Reference RadioThread radio, @Reference PluginHost host) {
        shared = new Shared(radio, host);
        plugins = shared.plugins;
        stations = new Stations(shared);
        neighbourhood = new Neighbourhood(shared, stations);
        btsSide = new BtsSide(shared, stations, neighbourhood);
        metrics = new EngineMetrics(shared, stations);
        examiner = new Examiner(shared, stations);
        states = new CellStates(stations);
        commands = Stream.of(
                        OldCommands.of(shared.settings.timers),
                        new ShowCells(stations).commands(),
                        new ShowSi13(stations).commands(),
                        new ShowTbfs(stations).commands(),
                        new ShowStory(shared, stations, states).commands(),
                        new ShowPhones(stations).commands())
                .flatMap(List::stream)
                .toList();
        listings = new Listings(stations, states).all();
        plugins.btsTransport.onChange(btsSide::switchTransport);
        plugins.gbTransport.onChange(new GbSide(shared, stations, neighbourhood)::switchTransport);
        plugins.discipline.onChange(() -> stations.forEachPhone(phone -> phone.queue.forgetDiscipline()));
        plugins.linkAdaptation.onChange(() -> stations.forEachPhone(phone -> phone.radio.forgetAlgorithm()));
        plugins.allocator.onChange(() -> stations.all().forEach(station -> station.cell.pressure.changed()));
        for (Setting<?> setting : shared.settings.schemes.all()) {
            setting.onChange(() -> stations.all().forEach(station -> station.cell.updateSchemes()));
        }
    }

    @Override
    public void configured() {
        plugins.start();
    }

    @Deactivate
    public void deactivate() {
        shared.radio.runAndWait(() -> {
            stations.all().forEach(Station::shutDown);
            plugins.close();
            btsSide.stop();
        });
    }

    /** For tests that check the engine's state from within. */
    public Stations stations() {
        return stations;
    }

    @Reference(cardinality = ReferenceCardinality.MULTIPLE, policy = ReferencePolicy.DYNAMIC)
    public void bindAllocator(Allocator service, Map<String, ?> properties) {
        plugins.allocator.bind(service, properties);
    }

    public void unbindAllocator(Allocator service) {
        plugins.allocator.unbind(service);
    }

    @Reference(cardinality = ReferenceCardinality.MULTIPLE, policy = ReferencePolicy.DYNAMIC)
    public void bindDiscipline(QueueDiscipline service, Map<String, ?> properties) {
        plugins.discipline.bind(service, properties);
    }

    public void unbindDiscipline(QueueDiscipline service) {
        plugins.discipline.unbind(service);
    }

    @Reference(cardinality = ReferenceCardinality.MULTIPLE, policy = ReferencePolicy.DYNAMIC)
    public void bindLinkAdaptation(LinkAdaptation service, Map<String, ?> properties) {
        plugins.linkAdaptation.bind(service, properties);
    }

    public void unbindLinkAdaptation(LinkAdaptation service) {
        plugins.linkAdaptation.unbind(service);
    }

    @Reference(cardinality = ReferenceCardinality.MULTIPLE, policy = ReferencePolicy.DYNAMIC)
    public void bindPolicy(SchedulingPolicy service, Map<String, ?> properties) {
        plugins.policy.bind(service, properties);
    }

    public void unbindPolicy(SchedulingPolicy service) {
        plugins.policy.unbind(service);
    }

    @Reference(cardinality = ReferenceCardinality.MULTIPLE, policy = ReferencePolicy.DYNAMIC)
    public void bindBtsTransport(BtsTransport service, Map<String, ?> properties) {
        plugins.btsTransport.bind(service, properties);
    }

    public void unbindBtsTransport(BtsTransport service) {
        plugins.btsTransport.unbind(service);
    }

    @Reference(cardinality = ReferenceCardinality.MULTIPLE, policy = ReferencePolicy.DYNAMIC)
    public void bindGbTransport(GbTransport service, Map<String, ?> properties) {
        plugins.gbTransport.bind(service, properties);
    }

    public void unbindGbTransport(GbTransport service) {
        plugins.gbTransport.unbind(service);
    }

    @Reference(cardinality = ReferenceCardinality.MULTIPLE, policy = ReferencePolicy.DYNAMIC)
    public void bindTracer(RadioTracer tracer) {
        shared.radio.runAndWait(() -> shared.tracing.add(tracer));
    }

    public void unbindTracer(RadioTracer tracer) {
        shared.radio.runAndWait(() -> shared.tracing.remove(tracer));
    }

    @Reference(
            cardinality = ReferenceCardinality.OPTIONAL,
            policy = ReferencePolicy.DYNAMIC,
            policyOption = ReferencePolicyOption.GREEDY)
    public void bindAssistant(CellChangeAssistant assistant) {
        shared.radio.runAndWait(() -> shared.setAssistant(assistant));
    }

    public void unbindAssistant(CellChangeAssistant assistant) {
        shared.radio.runAndWait(() -> {
            if (shared.assistant() == assistant) {
                shared.setAssistant(null);
            }
            stations.all().forEach(station -> station.transfers.forEach(Transfer::onAssistantGone));
        });
    }

    @Reference(
            cardinality = ReferenceCardinality.OPTIONAL,
            policy = ReferencePolicy.DYNAMIC,
            policyOption = ReferencePolicyOption.GREEDY)
    public void bindVerdicts(Verdicts verdicts) {
        shared.radio.runAndWait(() -> states.bind(verdicts));
    }

    public void unbindVerdicts(Verdicts verdicts) {
        shared.radio.runAndWait(() -> states.unbind(verdicts));
    }

    @Override
    public List<Finding> findings() {
        return examiner.findings();
    }

    @Override
    public List<Finding> remarks(int bts) {
        return examiner.remarks(bts);
    }

    @Override
    public List<Setting<?>> settings() {
        return Stream.concat(shared.settings.all().stream(), plugins.settings().stream())
                .toList();
    }

    @Override
    public List<Command> commands() {
        return commands;
    }

    @Override
    public List<ProtocolTimer> timers() {
        return shared.settings.timers.all();
    }

    @Override
    public List<Listing> listings() {
        return listings;
    }

    @Override
    public void report(MetricSink sink) {
        metrics.report(sink);
    }

    @Override
    public void resetCounters() {
        metrics.resetCounters();
    }

    @Override
    public Slices reportInSlices(MetricSink sink) {
        return metrics.reportInSlices(sink);
    }

    @Override
    public Slices resetInSlices() {
        return metrics.resetInSlices();
    }

    @Override
    public Optional<List<Octets>> localSystemInformation(CellIdentity cell) {
        return neighbourhood.localSystemInformation(cell);
    }

    @Override
    public Cancellable requestSystemInformation(int bts, CellIdentity cell, Consumer<List<Octets>> answer) {
        return neighbourhood.requestSystemInformation(bts, cell, answer);
    }

    @Override
    public boolean sendContainer(int bts, int type, Octets payload) {
        return shared.bts.sendContainer(bts, type, payload);
    }

    @Override
    public Cancellable onContainer(ContainerListener listener) {
        return neighbourhood.listen(listener);
    }
}
