package pcu.gb.timing;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The steps that a protocol machine can take. With assertions on, as in tests, it is held to them. */
public final class StateGraph<S extends Enum<S>> {
    private final String name;
    private final Map<S, Set<S>> successors;

    public StateGraph(String name, Class<S> states) {
        this.name = name;
        successors = new EnumMap<>(states);
        EnumSet.allOf(states).forEach(state -> successors.put(state, EnumSet.noneOf(states)));
    }

    @SafeVarargs
    public final StateGraph<S> from(S state, S... next) {
        for (S each : next) {
            after(state).add(each);
        }
        return this;
    }

    public String name() {
        return name;
    }

    /** Returns the next state. */
    public S step(S state, S next) {
        assert state == next || after(state).contains(next) : name + " has no step from " + state + " to " + next;
        return next;
    }

    /** In Graphviz's language, laid out as libosmocore does. */
    public List<String> dot() {
        List<String> lines = new ArrayList<>(List.of("digraph \"" + name + "\" {"));
        successors.forEach((state, next) -> {
            int mask = next.stream()
                    .mapToInt(each -> 1 << List.copyOf(successors.keySet()).indexOf(each))
                    .sum();
            lines.add(
                    "\t\"" + state + "\";  # out_state_mask=0x" + HexFormat.of().toHexDigits(mask));
            next.forEach(each -> lines.add("\t\"" + state + "\" -> \"" + each + "\";"));
            lines.add("");
        });
        lines.add("}");
        return lines;
    }

    private Set<S> after(S state) {
        return requireNonNull(successors.get(state));
    }
}
