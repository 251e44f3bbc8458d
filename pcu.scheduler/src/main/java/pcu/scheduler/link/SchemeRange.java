package pcu.scheduler.link;

import java.util.List;
import pcu.api.CodingScheme;
import pcu.api.Direction;
import pcu.api.bts.CellConfig;
import pcu.scheduler.config.SchemeSettings;

/**
 * The schemes of one mode and direction that a cell may use.
 *
 * @param allowed rising; empty only for EGPRS that is off
 * @param undemanding the part of {@code allowed} without 8-PSK and CS-4
 * @param initial the number of the scheme to start from, which need not be allowed
 */
public record SchemeRange(
        List<CodingScheme> allowed, List<CodingScheme> undemanding, int initial, boolean initialIsConfigured) {

    static SchemeRange of(CellConfig cell, SchemeSettings settings, Direction direction, boolean egprs) {
        int max = settings.max(egprs).in(direction);
        List<CodingScheme> allowed = CodingScheme.ALL.stream()
                .filter(scheme -> scheme.isEgprs() == egprs
                        && scheme.number() <= max
                        && cell.schemes().contains(scheme))
                .toList();
        if (allowed.isEmpty() && !egprs) {
            // Control blocks need CS-1, so every BTS has it.
            allowed = List.of(CodingScheme.CS1);
        }
        int configured = settings.initial(egprs).in(direction);
        return new SchemeRange(
                allowed,
                allowed.stream()
                        .filter(scheme -> !SchemeTrust.isDemanding(scheme))
                        .toList(),
                configured > 0 ? configured : egprs ? cell.initialMcs() : cell.initialCs(),
                configured > 0);
    }

    /** The highest of the schemes whose number is at most the given one, else the lowest. */
    static CodingScheme atMost(List<CodingScheme> schemes, int number) {
        int index = schemes.size() - 1;
        while (index > 0 && schemes.get(index).number() > number) {
            index--;
        }
        return schemes.get(index);
    }

    public CodingScheme initialScheme() {
        return atMost(allowed, initial);
    }

    public CodingScheme best() {
        return allowed.get(allowed.size() - 1);
    }
}
