package pcu.scheduler.config;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import pcu.api.command.Invocation;
import pcu.api.command.Node;
import pcu.api.command.Setting;
import pcu.api.gb.DownlinkFrame;

/** The downlink LLC queue. Times are in centiseconds, as typed. */
public final class QueueSettings {
    public static final String PACKET = "packet";
    public static final String CODEL = "codel";
    public static final String FIFO = "fifo";

    private static final long CENTISECOND_NANOS = 10_000_000;
    private static final int DEFAULT_INTERVAL = 400;

    /** An empty name or an interval of 0 was not given. */
    private record Discipline(String name, int interval) {}

    private final Setting<Integer> lifetime = new Setting<>(
                    Node.PCU,
                    0,
                    "the SGSN's value",
                    value -> value == 0
                            ? List.of()
                            : List.of("queue lifetime " + (value == DownlinkFrame.FOREVER ? "infinite" : value)))
            .form(
                    "queue lifetime <1-65534>",
                    "Drop a downlink frame that has waited for this many centiseconds.",
                    (old, call) -> call.number(0))
            .form(
                    "queue lifetime infinite",
                    "Drop no frame for its age; a discipline then runs only if it is selected too.",
                    (old, call) -> DownlinkFrame.FOREVER)
            .form("no queue lifetime", "Use the lifetime that the SGSN gives each frame.", (old, call) -> 0);

    private final Setting<Integer> hysteresis = Forms.number(
            "queue hysteresis",
            "<1-65535>",
            0,
            "After a drop, also drop the following data frames that have fewer centiseconds than this to live.",
            "Drop only frames that have expired.");

    private final Setting<Integer> idleAckDelay = Forms.number(
            "queue idle-ack-delay",
            "<1-65535>",
            10,
            "Poll a phone again this many centiseconds after its downlink queue ran empty.",
            "Poll a phone again as soon as it has answered.");

    private Supplier<List<String>> disciplineNames = List::of;
    private Function<Invocation, String> disciplineIn = call -> call.word(0);

    private final Setting<Discipline> discipline = new Setting<>(
                    Node.PCU, new Discipline("", 0), "packet; for CoDel, interval 400", this::disciplineLines)
            .form("queue codel", "Keep queues short with CoDel.", (old, call) -> new Discipline(CODEL, 0))
            .form(
                    "queue codel interval <1-1000>",
                    "Keep queues short with CoDel, with this interval in centiseconds.",
                    (old, call) -> new Discipline(CODEL, call.number(0)))
            .form("no queue codel", "Send frames in order until they expire.", (old, call) -> new Discipline(FIFO, 0))
            .form(
                    "queue discipline NAME",
                    "Select the queue discipline plug-in.",
                    () -> disciplineNames.get(),
                    (old, call) -> new Discipline(disciplineIn.apply(call), old.interval));

    private List<String> disciplineLines(Discipline value) {
        List<String> lines = new ArrayList<>();
        if (value.interval > 0) {
            lines.add("queue codel interval " + value.interval);
        } else if (value.name.equals(CODEL)) {
            lines.add("queue codel");
        } else if (discipline().equals(PACKET) && value.name.isEmpty()) {
            // OsmoPCU's default is shown where it shows it, as the thresholds are.
            lines.add("! queue codel");
        }
        if (!value.name.isEmpty() && !value.name.equals(CODEL)) {
            boolean plainFifo = value.name.equals(FIFO) && value.interval == 0;
            lines.add(plainFifo ? "no queue codel" : "queue discipline " + value.name);
        }
        return lines;
    }

    /** Sets where help and completion find the names of disciplines, and what checks a typed one. */
    public void chooseAmong(Supplier<List<String>> names, Function<Invocation, String> nameIn) {
        disciplineIn = nameIn;
        disciplineNames = names;
    }

    public String discipline() {
        String name = discipline.get().name;
        return name.isEmpty() ? defaultDiscipline() : name;
    }

    public String defaultDiscipline() {
        return lifetime.get() == DownlinkFrame.FOREVER ? FIFO : PACKET;
    }

    /** 0 if unset, {@link DownlinkFrame#FOREVER} if infinite. */
    public int lifetimeCentiseconds() {
        return lifetime.get();
    }

    /** When a frame that arrives now expires. */
    public long expiry(long nowNanos, int sgsnLifetime) {
        int centiseconds = lifetime.get() == 0 ? sgsnLifetime : lifetime.get();
        return centiseconds == DownlinkFrame.FOREVER ? Long.MAX_VALUE : nowNanos + centiseconds * CENTISECOND_NANOS;
    }

    public long hysteresisNanos() {
        return hysteresis.get() * CENTISECOND_NANOS;
    }

    public long idleAckDelayNanos() {
        return idleAckDelay.get() * CENTISECOND_NANOS;
    }

    public long intervalNanos() {
        int interval = discipline.get().interval;
        return (interval == 0 ? DEFAULT_INTERVAL : interval) * CENTISECOND_NANOS;
    }

    public List<Setting<?>> all() {
        return List.of(lifetime, hysteresis, idleAckDelay, discipline);
    }
}
