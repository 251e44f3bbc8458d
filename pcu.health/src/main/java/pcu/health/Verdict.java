package pcu.health;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import pcu.api.health.Finding;

/** How a cell is, by its worst finding. */
record Verdict(int bts, Finding worst) {
    private static final Finding NO_FAULT = Finding.ok(Finding.ALL_CELLS, Finding.Part.BTS, "");
    private static final Finding NO_BTS = new Finding(
            Finding.ALL_CELLS,
            Finding.Part.SOCKET,
            Finding.Severity.DOWN,
            "nothing connects to a BTS",
            "The engine or its BTS transport does not run",
            "Look at 'plugins' and 'lb' in pcu shell, and start the bundle that is missing");

    /**
     * A cell is known from when its BTS names it until a BTS that is connected no longer does. Before any, there is cell 0.
     *
     * @param known the cells of the last time
     */
    static List<Verdict> of(List<Finding> findings, Set<Integer> known) {
        Map<Integer, Finding> worst = new TreeMap<>();
        Finding common = NO_FAULT;
        for (Finding finding : findings) {
            if (finding.bts() == Finding.ALL_CELLS) {
                common = worse(common, finding);
            } else {
                worst.put(finding.bts(), worse(worst.getOrDefault(finding.bts(), NO_FAULT), finding));
            }
        }
        if (worst.isEmpty()) {
            common = common.severity() == Finding.Severity.DOWN ? common : NO_BTS;
            for (int bts : known.isEmpty() ? Set.of(0) : known) {
                worst.put(bts, NO_FAULT);
            }
        }
        List<Verdict> verdicts = new ArrayList<>();
        for (Map.Entry<Integer, Finding> cell : worst.entrySet()) {
            verdicts.add(new Verdict(cell.getKey(), worse(common, cell.getValue())));
        }
        return verdicts;
    }

    private static Finding worse(Finding one, Finding other) {
        int order = other.severity().compareTo(one.severity());
        boolean counts = other.severity().compareTo(Finding.Severity.DEGRADED) >= 0;
        return counts && (order > 0 || (order == 0 && other.part().compareTo(one.part()) < 0)) ? other : one;
    }

    /** Whether the cause is that no source speaks of any BTS. */
    @SuppressWarnings("ReferenceEquality")
    boolean lacksBts() {
        return worst == NO_BTS;
    }

    /** 0 for serving, 1 for degraded and 2 for down. */
    int level() {
        return switch (worst.severity()) {
            case OK, ADVICE -> 0;
            case DEGRADED -> 1;
            case DOWN -> 2;
        };
    }

    String word() {
        return List.of("serving", "degraded", "down").get(level());
    }

    /** 0 while it serves, or else the place of the faulty part in the chain. */
    int causeNumber() {
        return level() == 0 ? 0 : worst.part().ordinal() + 1;
    }

    /** The same for verdicts that differ only in the figures of what was seen. */
    String gist() {
        return word() + causeNumber() + worst.cause();
    }

    @Override
    public String toString() {
        return "cell " + bts + " is " + word() + (level() == 0 ? "" : ": " + worst.saw());
    }
}
