package pcu.vty.table;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import pcu.api.command.CommandException;
import pcu.api.runtime.RadioThread;
import pcu.vty.syntax.Words;

/** Runs one line for each provider that has its command. It is refused only if all of them refuse. */
final class Execution {
    private static final Logger LOG = LoggerFactory.getLogger("pcu.pcu");

    private record Accepted(Entry entry, Call call) {}

    private final List<Match> matches;
    private final Caller caller;
    private final Place place;
    private final List<Accepted> accepted = new ArrayList<>();
    private @Nullable String refusal;

    Execution(List<Match> matches, Caller caller, Place place) {
        this.matches = matches;
        this.caller = caller;
        this.place = place;
    }

    Match match() {
        return matches.get(0);
    }

    /** Tells whether any provider accepted the line. */
    boolean run() {
        for (Match match : matches) {
            try {
                accepted.add(new Accepted(match.entry(), match.run(caller, place)));
            } catch (RuntimeException | Error e) {
                refuse(match.entry(), e);
            }
        }
        return !accepted.isEmpty();
    }

    private void refuse(Entry entry, Throwable cause) {
        if (cause instanceof CommandException) {
            refusal = String.valueOf(cause.getMessage());
        } else {
            LOG.error("The command '{}' failed", entry.syntax().text(), cause);
            refusal = "the command failed with " + cause;
        }
    }

    boolean hasRun() {
        return refusal != null || !accepted.isEmpty();
    }

    /** Does what the handlers left for later, for as long as their providers are present, and gives the output. */
    List<String> finish(RadioThread radio, Predicate<Provider> isPresent) throws Refusal {
        Set<List<String>> outputs = new LinkedHashSet<>();
        for (Accepted each : accepted) {
            Provider owner = each.entry().owner();
            try {
                outputs.add(each.call().finish(radio, () -> owner == null || isPresent.test(owner)));
            } catch (RuntimeException | Error e) {
                refuse(each.entry(), e);
            }
        }
        if (outputs.isEmpty()) {
            throw new Refusal(Refusal.Kind.REFUSED, match().words().size(), Words.escape(requireNonNull(refusal)));
        }
        List<String> lines = new ArrayList<>();
        outputs.forEach(output -> output.forEach(line -> lines.add(Words.escape(line))));
        return lines;
    }
}
