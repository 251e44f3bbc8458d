package pcu.plugins;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.LongSupplier;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Reference;
import pcu.api.command.Command;
import pcu.api.command.CommandException;
import pcu.api.command.CommandProvider;
import pcu.api.command.Invocation;
import pcu.api.command.Listing;
import pcu.api.command.Node;
import pcu.api.health.Finding;
import pcu.api.health.HealthSource;
import pcu.api.metrics.Counters;
import pcu.api.metrics.MetricSink;
import pcu.api.metrics.MetricSource;
import pcu.api.runtime.RadioThread;

/** Makes the slots of every plug-in kind, and shows them to the operator. */
@Component(
        immediate = true,
        service = {PluginHost.class, CommandProvider.class, MetricSource.class, HealthSource.class})
public final class PluginHost implements CommandProvider, MetricSource, HealthSource {
    private static final List<Finding> ALL_WELL =
            List.of(Finding.ok(Finding.ALL_CELLS, Finding.Part.PLUGINS, "every chosen plug-in is active"));

    final RadioThread radio;
    final LongSupplier stopwatch;
    final Watchdog watchdog = new Watchdog();
    final Counters<PluginCounter> counters = new Counters<>(PluginCounter.class);
    final List<PluginSlot<?>> slots = new CopyOnWriteArrayList<>();
    private final Thread watchdogThread = new Thread(watchdog::watch, "pcu-watchdog");

    @Activate
    public PluginHost(@Reference RadioThread radio) {
        this(radio, System::nanoTime);
        watchdogThread.setDaemon(true);
        watchdogThread.start();
    }

    /** Makes a host for virtual time: calls are timed by the given clock, and no watchdog runs. */
    public PluginHost(RadioThread radio, LongSupplier stopwatch) {
        this.radio = radio;
        this.stopwatch = stopwatch;
    }

    @Deactivate
    public void deactivate() {
        watchdogThread.interrupt();
    }

    /** Makes an empty slot for a kind such as {@code allocator}. Any thread. */
    public <T> PluginSlot<T> newSlot(String kind) {
        PluginSlot<T> slot = new PluginSlot<>(this, kind);
        slots.add(slot);
        return slot;
    }

    /** The slot of a kind. Any thread. */
    public Optional<PluginSlot<?>> slot(String kind) {
        return slots.stream().filter(slot -> slot.kind().equals(kind)).findFirst();
    }

    @Override
    public List<Command> commands() {
        return List.of(restoring(
                () -> slots.stream().flatMap(slot -> slot.names().stream()).toList(), this::restore));
    }

    /** @param restore tells whether anything of that name was set aside */
    public static Command restoring(Supplier<List<String>> names, Predicate<Invocation> restore) {
        return new Command(
                Node.ENABLE,
                "plugin restore NAME",
                "Put a plug-in that was set aside back into service.",
                false,
                names,
                call -> {
                    if (!restore.test(call)) {
                        throw new CommandException("no plug-in named '" + call.word(0) + "' is set aside");
                    }
                });
    }

    private boolean restore(Invocation call) {
        boolean restored = false;
        for (PluginSlot<?> slot : slots) {
            restored |= slot.restore(call.word(0));
        }
        return restored;
    }

    @Override
    public List<Listing> listings() {
        return List.of(listing(
                () -> slots.stream().flatMap(slot -> slot.rows().stream()).toList()));
    }

    public static Listing listing(Supplier<List<List<Object>>> rows) {
        return new Listing(
                "plugins",
                "Plug-ins: active, standby, set aside or absent.",
                List.of("kind", "name", "state", "bundle", "ranking", "detail"),
                rows);
    }

    @Override
    public List<Finding> findings() {
        List<Finding> findings = new ArrayList<>();
        for (PluginSlot<?> slot : slots) {
            Shortfall shortfall = slot.shortfall();
            if (shortfall != null) {
                findings.add(shortfall.finding());
            }
        }
        return findings.isEmpty() ? ALL_WELL : findings;
    }

    @Override
    public void report(MetricSink sink) {
        if (sink.group("pcu:plugins", "Plug-ins", 0, MetricSink.Level.GLOBAL)) {
            counters.report(sink);
        }
    }

    @Override
    public void resetCounters() {
        counters.reset();
    }
}
