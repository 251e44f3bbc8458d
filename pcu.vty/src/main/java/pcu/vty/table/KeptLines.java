package pcu.vty.table;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import pcu.api.command.CommandException;
import pcu.vty.syntax.Words;

/** The lines of bundles that are absent. Only text is held, so that their classes can go. Radio thread only. */
final class KeptLines {
    private static final Logger LOG = LoggerFactory.getLogger("pcu.pcu");

    private final List<Saved> kept = new ArrayList<>();

    List<Saved> all() {
        return List.copyOf(kept);
    }

    Runnable checkpoint() {
        List<Saved> before = all();
        return () -> {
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
            if (!covered.containsAll(saved.lines())) {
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
                if (Words.startsComment(line.text()) ? !heir : !replay(arriving, line)) {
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

    private static boolean replay(Provider provider, Saved.Line line) {
        try {
            if (Timers.apply(provider.timers(), line)) {
                return true;
            }
            List<String> words = Words.split(line.text());
            Grammar grammar = Grammar.of(line.place().mode(), provider.entries(), false);
            if (!grammar.begins(words)) {
                return false;
            }
            grammar.resolve(words).get(0).run(Caller.OWNER, line.place());
            return true;
        } catch (Refusal refusal) {
            return false;
        } catch (RuntimeException | LinkageError e) {
            LOG.warn("{} refuses the saved line '{}': {}", provider.name(), line.text(), e.getMessage());
            return false;
        }
    }
}
