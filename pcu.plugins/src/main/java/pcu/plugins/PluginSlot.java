package pcu.plugins;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.TimeUnit;
import java.util.function.BiFunction;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import pcu.api.Plugin;
import pcu.api.command.Invocation;
import pcu.api.metrics.Histogram;
import pcu.api.runtime.Timer;
import pcu.faces.Spelling;

/** The services of one plug-in kind, of which at most one is active. Radio thread only, unless a method says otherwise. */
public final class PluginSlot<T> {
    /** In a list of preferences, stands for any plug-in of the kind. */
    public static final String ANY = "*";

    private static final Logger LOG = LoggerFactory.getLogger("pcu.pcu");
    private static final Pattern VALID_NAME = Pattern.compile("[A-Za-z0-9][A-Za-z0-9._-]{0,63}");
    private static final long BUDGET_NANOS = TimeUnit.MILLISECONDS.toNanos(Plugin.BUDGET_MILLIS);

    // The gap while a bundle is updated is not worth a warning.
    private static final long ABSENCE_MILLIS = 300;

    private final PluginHost host;
    private final String kind;
    private final List<Candidate<T>> candidates = new CopyOnWriteArrayList<>();
    private final Timer absence;
    private List<String> preferences = List.of();

    /** What was active when a name not yet on offer was chosen. It stays until that name appears. */
    private String caretaker = "";

    /** What decides for a while in the chosen one's place, without a change of the configuration. */
    private String guest = "";

    private final Histogram callTimes = new Histogram();
    private @Nullable Candidate<T> active;
    private Runnable listener = () -> {};
    private boolean absenceSaid;

    PluginSlot(PluginHost host, String kind) {
        this.host = host;
        this.kind = kind;
        this.absence = host.radio.newTimer(this::sayAbsent);
    }

    /** Runs after each change of the active plug-in, and must drop all that came from the old one. */
    public void onChange(Runnable newListener) {
        listener = newListener;
    }

    /** Adds a service with its properties. Any thread. */
    public void bind(T service, Map<String, ?> properties) {
        if (properties.get(Plugin.NAME) instanceof String name
                && VALID_NAME.matcher(name).matches()) {
            host.radio.runAndWait(() -> {
                candidates.add(new Candidate<>(kind, service, name, properties));
                candidates.sort(Candidate.PRECEDENCE);
                elect();
            });
        } else {
            LOG.error(
                    "{} {} is ignored: its service property {} must be one word",
                    kind,
                    service.getClass().getName(),
                    Plugin.NAME);
        }
    }

    /** Once this returns, the service is never called or referenced again. Any thread. */
    public void unbind(T service) {
        host.radio.runAndWait(() -> {
            candidates.removeIf(candidate -> candidate.service == service);
            elect();
        });
    }

    /** Sets the chosen name, then its fallbacks in order. Until the first call nothing is active. */
    public void select(List<String> names) {
        if (!names.equals(preferences)) {
            lendTo("");
            if (names.isEmpty() || !isChosen(names.get(0))) {
                absenceSaid = false;
                caretaker = names.isEmpty() || names().contains(names.get(0)) ? "" : activeName();
            }
            preferences = List.copyOf(names);
            elect();
        }
    }

    /** Lets this name come before the chosen one, until the choice changes. An empty name ends that. */
    public void lendTo(String name) {
        if (!name.equals(guest)) {
            guest = name;
            elect();
        }
    }

    /** The name that the configuration asks for; empty before the start. */
    public String chosenName() {
        return preferences.isEmpty() ? "" : preferences.get(0);
    }

    /** Whether a plug-in of this name is on offer and not set aside. */
    public boolean isReady(String name) {
        return candidates.stream().anyMatch(each -> each.fault == null && each.name.equals(name));
    }

    public String kind() {
        return kind;
    }

    /** Of all calls that returned an answer. */
    public Histogram callTimes() {
        return callTimes;
    }

    /** The name that a command selects. One that is not on offer is taken too, as its bundle may be on its way. */
    public String nameIn(Invocation call) {
        String name = call.word(0);
        List<String> offered = names();
        if (!offered.contains(name)) {
            String hint = Spelling.nearest(name, offered)
                    .map(nearest -> "did you mean '" + nearest + "'?")
                    .orElse("on offer: " + (offered.isEmpty() ? "none" : String.join(", ", offered)) + ".");
            call.print("% There is no " + kind + " '" + name + "'; " + hint + " Until a bundle brings it, "
                    + (active == null ? "the default stands in" : nameOf(active) + " stays active"));
        }
        return name;
    }

    /** Removes the slot from its host. */
    public void close() {
        select(List.of());
        host.slots.remove(this);
    }

    public @Nullable T active() {
        return active == null ? null : active.service;
    }

    /** The active plug-in's name; empty if there is none. */
    public String activeName() {
        return active == null ? "" : active.name;
    }

    /** The names on offer. Any thread. */
    public List<String> names() {
        return candidates.stream().map(each -> each.name).distinct().sorted().toList();
    }

    /**
     * Asks the active plug-in. If it throws or its decision is illegal, it is set aside and its fallback is asked.
     *
     * @param question calls the plug-in and checks the answer; one that captures nothing allocates nothing
     * @return null if no plug-in is left
     */
    public <C, R> @Nullable R call(C context, BiFunction<T, C, R> question) {
        for (Candidate<T> callee = active; callee != null; callee = active) {
            long start = host.stopwatch.getAsLong();
            host.watchdog.enter(callee);
            R answer = null;
            String fault = null;
            try {
                answer = question.apply(callee.service, context);
            } catch (Throwable thrown) {
                host.counters.increment(PluginCounter.FAULTS);
                fault = Faults.describe(thrown);
            }
            if (host.watchdog.leave()) {
                host.counters.increment(PluginCounter.HANGS);
                fault = "it hung";
            } else if (fault == null && keepsOverrunning(callee, start)) {
                fault = "it keeps taking longer than " + Plugin.BUDGET_MILLIS + " ms";
            }
            if (fault == null) {
                return answer;
            }
            setAside(callee, fault);
        }
        return null;
    }

    /**
     * Reports what the active plug-in threw outside {@link #call}. It is set aside only if another can take over, which
     * suits a transport: a faulty one is better than none.
     *
     * @return whether it was set aside
     */
    public boolean replaceAfter(Throwable thrown) {
        host.counters.increment(PluginCounter.FAULTS);
        Candidate<T> culprit = active;
        if (culprit == null || best(culprit) == null) {
            return false;
        }
        setAside(culprit, Faults.describe(thrown));
        return true;
    }

    private boolean keepsOverrunning(Candidate<T> callee, long start) {
        long end = host.stopwatch.getAsLong();
        callTimes.record(end - start);
        if (end - start <= BUDGET_NANOS) {
            callee.forgive(end);
            return false;
        }
        host.counters.increment(PluginCounter.OVERRUNS);
        return callee.strike(end);
    }

    private void setAside(Candidate<T> culprit, String fault) {
        if (culprit.fault != null) {
            return;
        }
        culprit.fault = fault;
        host.counters.increment(PluginCounter.SET_ASIDE);
        LOG.error(
                "{} is set aside because {}. In its place: {}. 'plugin restore {}' puts it back",
                culprit.toString(),
                fault,
                nameOf(best(null)),
                culprit.name);
        // That line has told of the chosen plug-in's absence, unless another of its name takes over.
        absenceSaid |= isChosen(culprit) && !isChosen(best(null));
        elect();
    }

    boolean restore(String name) {
        List<Candidate<T>> setAside = candidates.stream()
                .filter(each -> each.fault != null && each.name.equals(name))
                .toList();
        setAside.forEach(Candidate::restore);
        elect();
        return !setAside.isEmpty();
    }

    private @Nullable Candidate<T> best(@Nullable Candidate<T> except) {
        List<String> names = new ArrayList<>(preferences);
        if (!caretaker.isEmpty()) {
            names.add(1, caretaker);
        }
        names.add(0, guest);
        for (String name : names) {
            for (Candidate<T> each : candidates) {
                if (each != except && each.fault == null && (name.equals(ANY) || name.equals(each.name))) {
                    return each;
                }
            }
        }
        return null;
    }

    private boolean isChosen(String name) {
        return !preferences.isEmpty() && preferences.get(0).equals(name);
    }

    private boolean isChosen(@Nullable Candidate<T> candidate) {
        return candidate != null && (isChosen(ANY) || isChosen(candidate.name) || candidate.name.equals(guest));
    }

    private void elect() {
        Candidate<T> previous = active;
        active = best(null);
        if (preferences.isEmpty() || isChosen(active)) {
            caretaker = "";
            absence.stop();
            if (absenceSaid && active != previous) {
                LOG.warn("{} is in use again", String.valueOf(active));
            }
            absenceSaid = false;
        } else if (!absenceSaid && !absence.isRunning()) {
            absence.startMillis(ABSENCE_MILLIS);
        }
        if (active != previous) {
            if (previous != null) {
                host.counters.increment(PluginCounter.SWAPS);
            }
            LOG.info("The {} is now {}", kind, nameOf(active));
            listener.run();
        }
    }

    private void sayAbsent() {
        if (!absenceSaid) {
            absenceSaid = true;
            String chosen = preferences.get(0);
            if (names().contains(chosen)) {
                LOG.warn("{} '{}' is set aside. Until 'plugin restore {}': {}", kind, chosen, chosen, nameOf(active));
            } else {
                LOG.warn("{} '{}' is absent. Until it appears: {}", kind, chosen, nameOf(active));
            }
        }
    }

    private static String nameOf(@Nullable Candidate<?> candidate) {
        return candidate == null ? "none" : "'" + candidate.name + "'";
    }

    /** Null while the chosen plug-in is active, or has only just gone, as it does for an update. */
    @Nullable
    Shortfall shortfall() {
        if (preferences.isEmpty() || isChosen(active) || (absence.isRunning() && !absenceSaid)) {
            return null;
        }
        String fault = null;
        for (Candidate<T> each : candidates) {
            fault = fault == null && isChosen(each) ? each.fault : fault;
        }
        return new Shortfall(kind, preferences.get(0), fault, active == null ? null : active.name);
    }

    List<List<Object>> rows() {
        List<List<Object>> rows = new ArrayList<>();
        for (Candidate<T> each : candidates) {
            String state = each.fault != null ? "set aside" : each == active ? "active" : "standby";
            String role = each != active ? "" : each.name.equals(guest) ? "on trial" : isChosen(each) ? "" : "fallback";
            rows.add(List.of(
                    kind, each.name, state, each.bundleId, each.ranking, Objects.requireNonNullElse(each.fault, role)));
        }
        if (!preferences.isEmpty() && !isChosen(active) && !names().contains(preferences.get(0))) {
            rows.add(List.of(kind, preferences.get(0), "absent", "", "", "chosen"));
        }
        return rows;
    }
}
