package pcu.vty.table;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import pcu.api.command.CommandException;
import pcu.api.command.CommandProvider;
import pcu.api.command.Listing;
import pcu.api.command.ProtocolTimer;
import pcu.api.runtime.RadioThread;
import pcu.vty.syntax.Words;

/** The providers and their commands. Any thread may look commands up; all changes are made on the radio thread. */
public final class Registry {
    private static final Logger LOG = LoggerFactory.getLogger("pcu.pcu");

    /** In an order that does not depend on which bundle started first. */
    private static final Comparator<Provider> ORDER = Comparator.comparing(Provider::name);

    /** What a line printed, and the place of the next. */
    public record Outcome(List<String> output, Place next) {}

    private final RadioThread radio;
    private final KeptLines kept = new KeptLines();
    private volatile List<Provider> providers;
    private volatile Runnable afterEachCommand = () -> {};
    private boolean configured;

    public Registry(RadioThread radio, List<CommandProvider> builtIn) {
        this.radio = radio;
        List<Provider> first = new ArrayList<>();
        first.add(new Provider(new Timers(this::allTimers)));
        builtIn.forEach(service -> first.add(new Provider(service)));
        providers = first;
    }

    public void add(CommandProvider service) {
        Provider provider;
        try {
            provider = new Provider(service);
        } catch (RuntimeException | Error e) {
            LOG.error("The commands of {} are left out: {}", service.getClass().getName(), e.toString());
            return;
        }
        radio.runAndWait(() -> {
            kept.replayTo(provider, providers);
            List<Provider> grown = new ArrayList<>(providers);
            grown.add(provider);
            grown.sort(ORDER);
            providers = grown;
            settle();
            if (configured) {
                provider.configured();
            }
        });
    }

    public void remove(CommandProvider service) {
        radio.runAndWait(() -> {
            for (Provider provider : providers) {
                if (provider.wraps(service)) {
                    List<Provider> staying = new ArrayList<>(providers);
                    staying.remove(provider);
                    providers = staying;
                    try {
                        kept.inherit(provider, staying);
                    } catch (CommandException e) {
                        LOG.error("{}", e.getMessage());
                    }
                    settle();
                }
            }
        });
    }

    private void settle() {
        Map<Saved.Line, String> known = kept.refusals();
        kept.settle(providers);
        kept.refusals().forEach((line, reason) -> {
            if (!known.containsKey(line)) {
                LOG.error("'{}' is kept but not in force, as its plug-in refuses it: {}", line.text(), reason);
            }
        });
    }

    /** The saved lines that a vendor's running bundle refuses, with the reasons. Radio thread only. */
    public Map<Saved.Line, String> refusals() {
        return kept.refusals();
    }

    /** Whether a line is meant for a command of a vendor's running bundle. */
    public boolean isVendors(Place place, List<String> words) {
        Saved.Line line = new Saved.Line(place, String.join(" ", words));
        return providers.stream().anyMatch(provider -> !provider.formsFor(line).isEmpty());
    }

    /** Tells the present providers, and from now on each new one, that the stored settings are applied. */
    public void markConfigured() {
        radio.runAndWait(() -> {
            kept.settle(providers);
            if (!configured) {
                configured = true;
                providers.forEach(Provider::configured);
            }
        });
    }

    /** Sets what runs after each command, on the thread of its caller, where following a setting may block. */
    public void afterEachCommand(Runnable task) {
        afterEachCommand = task;
    }

    /** Holds a line until a provider understands it. */
    public void keep(Place place, String line) {
        radio.runAndWait(() -> kept.keep(new Saved.Line(place, line)));
    }

    /** The providers' commands, followed by these. */
    public List<Entry> entries(List<Entry> local) {
        List<Entry> entries = new ArrayList<>();
        providers.forEach(provider -> entries.addAll(provider.entries()));
        entries.addAll(local);
        return entries;
    }

    public List<Listing> listings() {
        return providers.stream()
                .flatMap(provider -> provider.listings().stream())
                .toList();
    }

    /** Gives what puts every setting back as it is now. */
    public Runnable checkpoint() {
        List<Runnable> undo = new ArrayList<>();
        radio.runAndWait(() -> {
            for (Provider provider : providers) {
                Runnable own = provider.checkpoint();
                undo.add(() -> {
                    if (providers.contains(provider)) {
                        own.run();
                    }
                });
            }
            undo.add(kept.checkpoint());
        });
        return () -> {
            radio.runAndWait(() -> undo.forEach(Runnable::run));
            afterEachCommand.run();
        };
    }

    /** What {@link #execute} would say of the form of a line, without carrying it out. */
    public Outcome check(Place place, List<String> words) throws Refusal {
        return new Outcome(
                List.of(),
                Grammar.of(place.mode(), entries(List.of()), false)
                        .resolve(words)
                        .get(0)
                        .next(place));
    }

    /** One timer of each name, in the order of {@code show timer}. */
    public List<ProtocolTimer> timers() {
        return Timers.distinct(allTimers());
    }

    private List<ProtocolTimer> allTimers() {
        List<ProtocolTimer> timers = new ArrayList<>();
        providers.forEach(provider -> timers.addAll(provider.timers()));
        return timers;
    }

    /** The lines of every setting at one instant. Throws {@link CommandException} rather than leave any out. */
    public List<Saved> saved() {
        List<Saved> saved = new ArrayList<>();
        radio.runAndWait(() -> {
            List<ProtocolTimer> own = allTimers();
            for (Provider provider : providers) {
                if (provider.isVendors()) {
                    own.removeAll(provider.timers());
                    saved.add(
                            new Saved(List.of(), Timers.saved(provider.timers()).lines(), Saved.VENDORS));
                }
            }
            saved.addAll(0, kept.beside(providers, Timers.saved(own)));
        });
        return saved;
    }

    /** Carries out a line under {@code pcu} from within another command, and so on the radio thread. */
    public void executeWithin(String line) {
        try {
            Grammar grammar = Grammar.of(Mode.PCU, entries(List.of()), false);
            Execution execution = new Execution(grammar.resolve(Words.split(line)), Caller.OWNER, Place.PCU);
            execution.run();
            execution.finish(radio, providers::contains);
        } catch (Refusal refusal) {
            throw new CommandException(refusal.reason());
        }
    }

    /** Carries out a line, as a command of a provider or one of the local ones. */
    @SuppressWarnings("ReferenceEquality")
    public Outcome execute(Caller caller, Place place, List<String> words, List<Entry> local, boolean abbreviations)
            throws Refusal {
        Execution execution;
        do {
            List<Provider> seen = providers;
            Execution attempt = new Execution(
                    Grammar.of(place.mode(), entries(local), abbreviations).resolve(words), caller, place);
            if (attempt.match().entry().owner() == null) {
                attempt.run();
            } else {
                radio.runAndWait(() -> {
                    // A provider that came or went since the look-up would miss the change, so look again.
                    if (providers == seen && attempt.run()) {
                        kept.supersede(attempt.match(), place);
                    }
                });
            }
            execution = attempt;
        } while (!execution.hasRun());
        afterEachCommand.run();
        return new Outcome(
                execution.finish(radio, owner -> providers.contains(owner)),
                execution.match().next(place));
    }
}
