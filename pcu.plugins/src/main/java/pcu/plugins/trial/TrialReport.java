package pcu.plugins.trial;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import pcu.faces.Rows;
import pcu.plugins.trial.Figure.Verdict;

/** The result of a trial, as text or JSON. */
record TrialReport(String kind, String present, String candidate, Trial.Result result) {
    private static final List<String> COLUMNS =
            List.of("figure", "unit", "present", "candidate", "difference", "uncertainty", "verdict");

    List<String> text() {
        List<String> lines = new ArrayList<>();
        if (result.evidence().pairs() > 0) {
            lines.addAll(rows("-").text());
            lines.add("Means of " + result.evidence().pairs() + " pairs of turns; the uncertainty is that of the"
                    + " difference, at 95 %.");
        }
        if (result.ending() != Trial.Ending.COMPLETED) {
            lines.add("Stopped early: " + result.reason() + ".");
        }
        if (result.evidence().isTelling()) {
            lines.add(conclusion());
        } else if (result.ending() == Trial.Ending.COMPLETED) {
            lines.add("No conclusion: the traffic hardly ever called for a " + kind + "'s decision.");
        }
        return lines;
    }

    List<String> json() {
        List<String> lines = new ArrayList<>();
        lines.add(String.format(
                "{\"kind\": %s, \"present\": %s, \"candidate\": %s, \"ending\": %s, \"reason\": %s, \"pairs\": %s, \"figures\":",
                Rows.jsonValue(kind),
                Rows.jsonValue(present),
                Rows.jsonValue(candidate),
                Rows.jsonValue(word(result.ending())),
                Rows.jsonValue(result.reason()),
                result.evidence().pairs()));
        lines.addAll(rows(Double.NaN).json());
        lines.add("}");
        return lines;
    }

    private String conclusion() {
        String findings = Stream.of(Verdict.BETTER, Verdict.WORSE)
                .filter(verdict -> !titles(verdict).isEmpty())
                .map(verdict -> word(verdict) + " in " + titles(verdict))
                .collect(Collectors.joining(", and "));
        return findings.isEmpty()
                ? "No difference stands out from the noise."
                : "'" + candidate + "' is " + findings + ".";
    }

    private String titles(Verdict verdict) {
        return Stream.of(Figure.values())
                .filter(figure -> verdict(figure) == verdict)
                .map(figure -> figure.title)
                .collect(Collectors.joining(", "));
    }

    private Verdict verdict(Figure figure) {
        Evidence evidence = result.evidence();
        return evidence.isTelling() ? figure.verdict(evidence.of(figure)) : Verdict.UNCLEAR;
    }

    private Rows rows(Object none) {
        List<List<Object>> rows = new ArrayList<>();
        for (Figure figure : Figure.values()) {
            Estimate estimate = result.evidence().of(figure);
            rows.add(List.of(
                    figure.title,
                    figure.unit,
                    rounded(estimate.present(), none),
                    rounded(estimate.candidate(), none),
                    rounded(estimate.difference(), none),
                    rounded(estimate.uncertainty(Estimate.Confidence.PERCENT_95), none),
                    word(verdict(figure))));
        }
        return new Rows(COLUMNS, rows);
    }

    private static Object rounded(double value, Object none) {
        return Double.isFinite(value) ? BigDecimal.valueOf(value).setScale(2, RoundingMode.HALF_UP) : none;
    }

    private static String word(Enum<?> value) {
        return value.name().toLowerCase(Locale.ROOT).replace('_', ' ');
    }
}
