package pcu.scheduler.edge;

import java.util.List;
import java.util.stream.Stream;
import pcu.api.alloc.Allocator;
import pcu.api.bts.BtsTransport;
import pcu.api.command.Node;
import pcu.api.command.Setting;
import pcu.api.gb.GbTransport;
import pcu.api.link.LinkAdaptation;
import pcu.api.policy.SchedulingPolicy;
import pcu.api.queue.QueueDiscipline;
import pcu.plugins.PluginHost;
import pcu.plugins.PluginSlot;
import pcu.scheduler.config.QueueSettings;
import pcu.scheduler.config.Settings;

/** The engine's plug-in slots and the settings that select among their services. */
public final class Plugins {
    public final PluginSlot<Allocator> allocator;
    public final PluginSlot<QueueDiscipline> discipline;
    public final PluginSlot<LinkAdaptation> linkAdaptation;
    public final PluginSlot<SchedulingPolicy> policy;
    public final PluginSlot<BtsTransport> btsTransport;
    public final PluginSlot<GbTransport> gbTransport;

    private static final String DYNAMIC = "dynamic";
    private static final String GOODPUT = "goodput";
    private static final String THRESHOLDS = "thresholds";
    private static final String INTERACTIVE = "interactive";
    private static final String PCUIF = "pcuif";
    private static final String UDP = "udp";

    private final Settings settings;
    private final Setting<String> allocatorName;
    private final Setting<String> adaptationName;
    private final Setting<String> policyName;
    private final Setting<String> btsTransportName;
    private final Setting<String> gbTransportName;
    private boolean started;

    public Plugins(PluginHost host, Settings settings) {
        this.settings = settings;
        allocator = host.newSlot("allocator");
        discipline = host.newSlot("queue-discipline");
        linkAdaptation = host.newSlot("link-adaptation");
        policy = host.newSlot("scheduling-policy");
        btsTransport = host.newSlot("bts-transport");
        gbTransport = host.newSlot("gb-transport");

        allocatorName = new Setting<>(Node.PCU, DYNAMIC, DYNAMIC, name -> List.of("alloc-algorithm " + name))
                .form(
                        "alloc-algorithm (a|b|dynamic)",
                        "Give each phone one timeslot (a), several (b), or several until the cell is crowded (dynamic).",
                        (old, call) -> call.word(0))
                .form(
                        "alloc-algorithm NAME",
                        "Select the timeslot allocator plug-in.",
                        allocator::names,
                        (old, call) -> allocator.nameIn(call));
        adaptationName = selection(
                "link-adaptation",
                "rate adaptation",
                "thresholds if any of its lines is given, else goodput",
                linkAdaptation);
        policyName = selection("scheduling-policy", "scheduling policy", INTERACTIVE, policy);
        btsTransportName = selection("bts-transport", "BTS transport", PCUIF, btsTransport);
        gbTransportName = selection("gb-transport", "Gb transport", UDP, gbTransport);
        settings.queue.chooseAmong(discipline::names, discipline::nameIn);

        Stream.of(settings(), settings.queue.all(), settings.thresholds.all())
                .flatMap(List::stream)
                .forEach(setting -> setting.onChange(this::select));
    }

    /** An empty name stands for the default. */
    private static Setting<String> selection(String command, String what, String byDefault, PluginSlot<?> slot) {
        return new Setting<>(
                        Node.PCU, "", byDefault, name -> name.isEmpty() ? List.of() : List.of(command + " " + name))
                .form(
                        command + " NAME",
                        "Select the " + what + " plug-in.",
                        slot::names,
                        (old, call) -> slot.nameIn(call))
                .form("no " + command, "Select the default " + what + " plug-in.", (old, call) -> "");
    }

    /** Activates the plug-ins, which opens the transports. */
    public void start() {
        started = true;
        select();
    }

    private void select() {
        if (!started) {
            return;
        }
        allocator.select(preferences(allocatorName, DYNAMIC, "b", "a"));
        linkAdaptation.select(preferences(adaptationName, settings.thresholds.areGiven() ? THRESHOLDS : GOODPUT));
        policy.select(preferences(policyName, INTERACTIVE));

        // Nothing but FIFO stands in for FIFO: another discipline would drop frames that the operator wants kept.
        String queue = settings.queue.discipline();
        discipline.select(
                queue.equals(QueueSettings.FIFO)
                        ? List.of(queue)
                        : List.of(queue, settings.queue.defaultDiscipline(), QueueSettings.FIFO));

        gbTransport.select(preferences(gbTransportName, UDP));
        btsTransport.select(preferences(btsTransportName, PCUIF));
    }

    private static List<String> preferences(Setting<String> chosen, String... defaults) {
        return Stream.of(Stream.of(chosen.get()), Stream.of(defaults), Stream.of(PluginSlot.ANY))
                .flatMap(names -> names)
                .filter(name -> !name.isEmpty())
                .toList();
    }

    public void close() {
        started = false;
        List.of(btsTransport, gbTransport, allocator, discipline, linkAdaptation, policy)
                .forEach(PluginSlot::close);
    }

    public List<Setting<?>> settings() {
        return List.of(allocatorName, adaptationName, policyName, btsTransportName, gbTransportName);
    }
}
