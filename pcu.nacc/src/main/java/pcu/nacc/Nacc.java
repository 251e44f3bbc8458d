package pcu.nacc;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ReferenceCardinality;
import org.osgi.service.component.annotations.ReferencePolicy;
import pcu.api.CellIdentity;
import pcu.api.Octets;
import pcu.api.command.CommandProvider;
import pcu.api.command.Listing;
import pcu.api.command.ProtocolTimer;
import pcu.api.command.Setting;
import pcu.api.metrics.MetricSink;
import pcu.api.metrics.MetricSource;
import pcu.api.nacc.CellChangeAssistant;
import pcu.api.nacc.Neighbour;
import pcu.api.nacc.NeighbourNetwork;
import pcu.api.nacc.NeighbourResolver;
import pcu.api.runtime.Cancellable;
import pcu.api.runtime.RadioThread;
import pcu.nacc.bsc.CtrlAddress;
import pcu.plugins.PluginHost;
import pcu.plugins.PluginSlot;

/** Resolves a neighbour's address, then takes its System Information from our own cell or asks for it by RIM. */
@Component(immediate = true)
public final class Nacc implements CellChangeAssistant, CommandProvider, MetricSource {
    private final RadioThread radio;
    private final PluginSlot<NeighbourResolver> resolvers;
    private final NaccSettings settings;
    private final CachedQueries<Neighbour, CellIdentity> addresses;
    private final CachedQueries<CellIdentity, List<Octets>> systemInformation;
    private final NaccReport report;
    private @Nullable NeighbourNetwork network;
    private boolean running;

    @Activate
    public Nacc(@Reference RadioThread radio, @Reference PluginHost plugins, @Reference CtrlAddress ctrlAddress) {
        this.radio = radio;
        resolvers = plugins.newSlot("neighbour-resolver");
        settings = new NaccSettings(ctrlAddress, resolvers);
        addresses = new CachedQueries<>(
                radio,
                settings.addressTimeLimit,
                settings.addressLifetime,
                neighbour -> "No address for neighbour " + NaccReport.name(neighbour)
                        + " within timer X1. Check the link to the BSC, and that it supports neighbour resolution");
        systemInformation = new CachedQueries<>(
                radio,
                settings.siTimeLimit,
                settings.siLifetime,
                cell -> "No System Information from cell " + cell
                        + " within timer X2. Check that the cell is up and that the SGSN routes RIM to it");
        report = new NaccReport(addresses, systemInformation);
        resolvers.onChange(this::resolverChanged);
        settings.resolver.onChange(this::selectResolver);
        ctrlAddress.onChange(this::ctrlAddressChanged);
    }

    @Deactivate
    public void deactivate() {
        radio.runAndWait(() -> {
            running = false;
            addresses.abandon();
            systemInformation.abandon();
            resolvers.close();
        });
    }

    @Reference(cardinality = ReferenceCardinality.MULTIPLE, policy = ReferencePolicy.DYNAMIC)
    public void bindResolver(NeighbourResolver resolver, Map<String, ?> properties) {
        resolvers.bind(resolver, properties);
    }

    public void unbindResolver(NeighbourResolver resolver) {
        resolvers.unbind(resolver);
    }

    /** Optional, because the engine that provides it is also the user of this service. */
    @Reference(cardinality = ReferenceCardinality.OPTIONAL, policy = ReferencePolicy.DYNAMIC)
    public void bindNetwork(NeighbourNetwork bound) {
        radio.runAndWait(() -> setNetwork(bound));
    }

    public void unbindNetwork(NeighbourNetwork unbound) {
        radio.runAndWait(() -> {
            if (network == unbound) {
                setNetwork(null);
            }
        });
    }

    private void setNetwork(@Nullable NeighbourNetwork next) {
        network = next;
        systemInformation.askAgain();
    }

    @Override
    public void configured() {
        running = true;
        selectResolver();
    }

    private void selectResolver() {
        if (running) {
            resolvers.select(settings.preferredResolvers());
        }
    }

    private void ctrlAddressChanged() {
        addresses.cache.clear();
        selectResolver();
    }

    private void resolverChanged() {
        addresses.cache.clear();
        addresses.askAgain();
    }

    @Override
    public Cancellable lookUp(Neighbour neighbour, Consumer<List<Octets>> answer) {
        Question<CellIdentity> resolver = to -> ResolverCall.start(radio, resolvers, neighbour, to);
        return LookUp.start(
                to -> addresses.get(neighbour, neighbour, resolver, to),
                (cell, to) -> fetch(neighbour, cell, to),
                answer);
    }

    private Cancellable fetch(Neighbour target, CellIdentity cell, Consumer<Optional<List<Octets>>> answer) {
        Optional<List<Octets>> local = network == null ? Optional.empty() : network.localSystemInformation(cell);
        if (local.isEmpty()) {
            return systemInformation.get(cell, target, to -> askByRim(target.bts(), cell, to), answer);
        }
        report.countLocal();
        answer.accept(local);
        return () -> {};
    }

    private Cancellable askByRim(int bts, CellIdentity cell, Consumer<Optional<List<Octets>>> answer) {
        if (network == null) {
            answer.accept(Optional.empty());
            return () -> {};
        }
        return network.requestSystemInformation(
                bts,
                cell,
                messages -> answer.accept(messages.isEmpty() ? Optional.empty() : Optional.of(List.copyOf(messages))));
    }

    @Override
    public List<Setting<?>> settings() {
        return List.of(settings.resolver);
    }

    @Override
    public List<ProtocolTimer> timers() {
        return settings.timers();
    }

    @Override
    public List<Listing> listings() {
        return List.of(report.listing());
    }

    @Override
    public void report(MetricSink sink) {
        report.report(sink);
    }

    @Override
    public void resetCounters() {
        report.resetCounters();
    }
}
