package pcu.assembly;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.LongSupplier;
import java.util.function.Supplier;
import pcu.alloc.dynamic.DynamicAllocator;
import pcu.alloc.dynamic.MultislotAllocator;
import pcu.alloc.single.SingleSlotAllocator;
import pcu.api.Plugin;
import pcu.api.alloc.Allocator;
import pcu.api.bts.BtsTransport;
import pcu.api.command.CommandProvider;
import pcu.api.gb.GbTransport;
import pcu.api.health.HealthSource;
import pcu.api.link.LinkAdaptation;
import pcu.api.nacc.CellChangeAssistant;
import pcu.api.nacc.NeighbourResolver;
import pcu.api.policy.SchedulingPolicy;
import pcu.api.queue.QueueDiscipline;
import pcu.api.runtime.RadioThread;
import pcu.api.trace.RadioTracer;
import pcu.gb.UdpGbTransport;
import pcu.health.Health;
import pcu.io.Network;
import pcu.link.GoodputAdaptation;
import pcu.link.ThresholdsAdaptation;
import pcu.llc.codel.CodelDiscipline;
import pcu.llc.fifo.FifoDiscipline;
import pcu.llc.packet.PacketDiscipline;
import pcu.nacc.Nacc;
import pcu.nacc.bsc.CtrlAddress;
import pcu.nacc.container.ContainerResolver;
import pcu.nacc.ctrl.CtrlResolver;
import pcu.pcuif.PcuifTransport;
import pcu.plugins.PluginHost;
import pcu.policy.InteractivePolicy;
import pcu.policy.RoundRobinPolicy;
import pcu.scheduler.Scheduler;
import pcu.vty.Table;

/** The bundles of the PCU, wired as Declarative Services wires them, for a loop on virtual time. */
public final class Assembly {
    /** A dynamic reference of a component. */
    private record Binding<T>(Class<T> type, BiConsumer<T, Map<String, ?>> bind, Consumer<T> unbind) {
        void offer(Object service, Map<String, ?> properties) {
            if (type.isInstance(service)) {
                bind.accept(type.cast(service), properties);
            }
        }

        void withdraw(Object service) {
            if (type.isInstance(service)) {
                unbind.accept(type.cast(service));
            }
        }
    }

    public final Table table;
    public final Scheduler scheduler;
    public final PluginHost host;
    private final RadioThread radio;
    private final List<Binding<?>> bindings;
    private final Map<String, Supplier<Object>> shipped = new LinkedHashMap<>();
    private final Map<String, Object> installed = new LinkedHashMap<>();
    private final List<Object> services = new ArrayList<>();
    private long serviceIds;

    public <L extends RadioThread & Network> Assembly(L loop, LongSupplier stopwatch) {
        radio = loop;
        table = new Table(loop);
        host = new PluginHost(loop, stopwatch);
        scheduler = new Scheduler(loop, host);
        CtrlAddress ctrlAddress = new CtrlAddress();
        Nacc nacc = new Nacc(loop, host, ctrlAddress);
        nacc.bindNetwork(scheduler);
        bindings = new ArrayList<>(List.of(
                new Binding<>(CommandProvider.class, (provider, unused) -> table.bind(provider), table::unbind),
                new Binding<>(Allocator.class, scheduler::bindAllocator, scheduler::unbindAllocator),
                new Binding<>(QueueDiscipline.class, scheduler::bindDiscipline, scheduler::unbindDiscipline),
                new Binding<>(LinkAdaptation.class, scheduler::bindLinkAdaptation, scheduler::unbindLinkAdaptation),
                new Binding<>(SchedulingPolicy.class, scheduler::bindPolicy, scheduler::unbindPolicy),
                new Binding<>(BtsTransport.class, scheduler::bindBtsTransport, scheduler::unbindBtsTransport),
                new Binding<>(GbTransport.class, scheduler::bindGbTransport, scheduler::unbindGbTransport),
                new Binding<>(NeighbourResolver.class, nacc::bindResolver, nacc::unbindResolver),
                new Binding<>(
                        RadioTracer.class, (tracer, unused) -> scheduler.bindTracer(tracer), scheduler::unbindTracer),
                new Binding<>(
                        CellChangeAssistant.class,
                        (assistant, unused) -> scheduler.bindAssistant(assistant),
                        scheduler::unbindAssistant)));
        List.of(host, scheduler, ctrlAddress).forEach(service -> register(service, Map.of()));
        install("nacc", nacc);
        shipped.put("a", SingleSlotAllocator::new);
        shipped.put("b", MultislotAllocator::new);
        shipped.put("dynamic", DynamicAllocator::new);
        shipped.put("packet", PacketDiscipline::new);
        shipped.put("codel", CodelDiscipline::new);
        shipped.put("fifo", FifoDiscipline::new);
        shipped.put("thresholds", ThresholdsAdaptation::new);
        shipped.put("goodput", GoodputAdaptation::new);
        shipped.put("interactive", InteractivePolicy::new);
        shipped.put("round-robin", RoundRobinPolicy::new);
        shipped.put("container", () -> new ContainerResolver(scheduler));
        shipped.put("ctrl", () -> new CtrlResolver(loop, ctrlAddress));
        shipped.put("pcuif", () -> new PcuifTransport(loop, loop));
        shipped.put("udp", () -> new UdpGbTransport(loop, loop));
        shipped.keySet().forEach(this::install);
    }

    /** Starts the bundle that gives verdicts, and logs them. */
    public void judge() {
        Health health = new Health(radio, Map.of());
        bindings.add(new Binding<>(HealthSource.class, (source, unused) -> health.bind(source), health::unbind));
        services(HealthSource.class).forEach(health::bind);
        scheduler.bindVerdicts(health);
        install("health", health);
    }

    /** The names of the plug-ins that the PCU comes with. */
    public List<String> shippedNames() {
        return List.copyOf(shipped.keySet());
    }

    /** Starts a shipped plug-in afresh, as an update of its bundle does. */
    public void install(String name) {
        install(name, Objects.requireNonNull(shipped.get(name), name).get());
    }

    /** Registers a service under all its interfaces, in the place of any of that name. */
    public void install(String name, Object service) {
        uninstall(name);
        installed.put(name, service);
        register(service, Map.of(Plugin.NAME, name, "service.id", ++serviceIds));
    }

    /** Binds a service under one interface alone. It outranks those before it, and stays to the end. */
    public void offer(Class<?> type, String name, Object service) {
        Map<String, ?> properties = Map.of(Plugin.NAME, name, "service.id", ++serviceIds);
        bindings.stream()
                .filter(binding -> binding.type.equals(type))
                .forEach(binding -> binding.offer(service, properties));
    }

    public void uninstall(String name) {
        Object service = installed.remove(name);
        if (service != null) {
            services.remove(service);
            for (int i = bindings.size() - 1; i >= 0; i--) {
                bindings.get(i).withdraw(service);
            }
            deactivate(service);
        }
    }

    private void register(Object service, Map<String, ?> properties) {
        services.add(service);
        bindings.forEach(binding -> binding.offer(service, properties));
    }

    private static void deactivate(Object service) {
        try {
            service.getClass().getMethod("deactivate").invoke(service);
        } catch (NoSuchMethodException holdsNothing) {
            // Most plug-ins have nothing to free.
        } catch (ReflectiveOperationException e) {
            throw new LinkageError("cannot deactivate " + service, e);
        }
    }

    public <T> List<T> services(Class<T> type) {
        return services.stream().filter(type::isInstance).map(type::cast).toList();
    }

    public void stop() {
        scheduler.deactivate();
        List.copyOf(installed.keySet()).forEach(this::uninstall);
    }
}
