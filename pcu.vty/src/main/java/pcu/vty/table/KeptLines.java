package pcu.vty.table;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import pcu.api.command.CommandException;
import pcu.vty.syntax.Words;

/**
 * The lines of bundles that are absent, and those that a vendor's bundle refuses. Only text is held, so that classes
 * can go. Radio thread only.
 */
final class KeptLines {
    private static final Logger LOG = LoggerFactory.getLogger("pcu.pcu");

    private record Refused(List<String> forms, String reason) {}

    private final List<Saved> kept = new ArrayList<>();
    private final Map<Saved.Line, Refused> refused = new LinkedHashMap<>();

    List<Saved> all() {
        return List.copyOf(kept);
    }

    /** Why each kept line whose command is present is not in force. */
    Map<Saved.Line, String> refusals() {
        Map<Saved.Line, String> reasons = new LinkedHashMap<>();
        refused.forEach((line, why) -> reasons.put(line, why.reason()));
        return reasons;
    }

    /** Everything to save. A refused line stands in the place of the default that applies instead. */
    List<Saved> beside(List<Provider> present, Saved timers) {
        List<Saved> all = new ArrayList<>();
        for (Provider provider : present) {
            for (Saved saved : provider.saved()) {
                if (!provider.isAtDefault(saved)
                        || refused.values().stream()
                                .allMatch(why -> Collections.disjoint(why.forms(), saved.forms()))) {
                    all.add(saved);
                }
            }
        }
        all.add(timers);
        for (Saved saved : kept) {
            boolean isRefused = saved.lines().stream().anyMatch(refused::containsKey);
            all.add(isRefused ? new Saved(saved.forms(), saved.lines(), Saved.VENDORS) : saved);
        }
        return all;
    }

    /** Offers each line to the vendors' commands that it is meant for, which may have changed with an update. */
    void settle(List<Provider> present) {
        refused.clear();
        drop(line -> {
            boolean taken = false;
            for (Provider provider : present) {
                List<String> forms = provider.formsFor(line);
                if (!forms.isEmpty()) {
                    String reason = replay(provider, line);
                    taken |= reason == null;
                    if (reason != null) {
                        refused.put(line, new Refused(forms, reason));
                    }
                }
            }
            return taken;
        });
    }

    private void drop(Predicate<Saved.Line> isOver) {
        List<Saved> before = all();
        kept.clear();
        for (Saved saved : before) {
            List<Saved.Line> left = new ArrayList<>();
            for (Saved.Line line : saved.lines()) {
                if (isOver.test(line)) {
                    refused.remove(line);
                } else {
                    left.add(line);
                }
            }
            if (!left.isEmpty()) {
                kept.add(Saved.kept(saved.forms(), left));
            }
        }
    }

    Runnable checkpoint() {
        List<Saved> before = all();
        Map<Saved.Line, Refused> refusedBefore = new LinkedHashMap<>(refused);
        return () -> {
            refused.clear();
            refused.putAll(refusedBefore);
            kept.clear();
            kept.addAll(before);
        };
    }

    void keep(Saved.Line line) {
        kept.add(Saved.kept(List.of(), List.of(line)));
    }

    /** Keeps what a provider saves, unless the providers that stay save it too. */
    void inherit(Provider leaving, List<Provider> staying) {
        List<Saved> own = new ArrayList<>(leaving.saved());
        own.add(Timers.saved(leaving.timers()));
        List<Saved.Line> covered = shared(leaving, staying);
        for (Saved saved : own) {
            // An old version's default must not overwrite what its successor was given.
            boolean yields = leaving.isAtDefault(saved)
                    && saved.lines().stream()
                            .anyMatch(line -> staying.stream()
                                    .anyMatch(heir -> !heir.formsFor(line).isEmpty()));
            if (!yields && !covered.containsAll(saved.lines())) {
                kept.add(Saved.kept(saved.forms(), saved.lines()));
            }
        }
    }

    /** Gives a provider the lines that others save for its commands, then the kept ones that it understands. */
    void replayTo(Provider arriving, List<Provider> present) {
        for (Saved.Line line : shared(arriving, present)) {
            replay(arriving, line);
        }
        Set<String> forms = arriving.forms();
        List<Saved> before = all();
        kept.clear();
        for (Saved saved : before) {
            boolean heir = !Collections.disjoint(forms, saved.forms());
            List<Saved.Line> left = new ArrayList<>();
            for (Saved.Line line : saved.lines()) {
                if (Words.startsComment(line.text()) ? !heir : replay(arriving, line) != null) {
                    left.add(line);
                }
            }
            if (!left.isEmpty()) {
                kept.add(Saved.kept(saved.forms(), left));
            }
        }
    }

    /** A command that an absent provider shares with a present one was given: its kept lines are out of date. */
    void supersede(Match match, Place place) {
        String form = match.entry().key();
        if (!refused.isEmpty()) {
            drop(line -> refused.containsKey(line) && refused.get(line).forms().contains(form));
        }
        kept.replaceAll(saved -> saved.forms().contains(form)
                ? Saved.kept(saved.forms(), List.of(new Saved.Line(place, match.line())))
                : saved);
    }

    private static List<Saved.Line> shared(Provider provider, List<Provider> others) {
        Set<String> forms = provider.forms();
        List<Saved.Line> lines = new ArrayList<>();
        for (Provider other : others) {
            try {
                other.savedBy(forms).forEach(saved -> lines.addAll(saved.lines()));
            } catch (CommandException e) {
                LOG.error("{}", e.getMessage());
            }
            if (!provider.timers().isEmpty()) {
                lines.addAll(Timers.saved(other.timers()).lines());
            }
        }
        return lines;
    }

    /** Null if the line is taken, or else the reason. */
    private static @Nullable String replay(Provider provider, Saved.Line line) {
        try {
            if (Timers.apply(provider.timers(), line)) {
                return null;
            }
            List<String> words = Words.split(line.text());
            Grammar grammar = Grammar.of(line.place().mode(), provider.entries(), false);
            if (!grammar.begins(words)) {
                return "no such command";
            }
            grammar.resolve(words).get(0).run(Caller.OWNER, line.place());
            return null;
        } catch (Refusal refusal) {
            return refusal.reason();
        } catch (RuntimeException | Error e) {
            if (provider.formsFor(line).isEmpty()) {
                LOG.warn("{} refuses the saved line '{}': {}", provider.name(), line.text(), e.getMessage());
            }
            return Words.escape(e instanceof CommandException ? String.valueOf(e.getMessage()) : e.toString());
        }
    }
}
