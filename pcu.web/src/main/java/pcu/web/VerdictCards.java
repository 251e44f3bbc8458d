package pcu.web;

import static pcu.web.Element.tag;

import java.util.List;
import java.util.stream.Stream;

/** Each cell's verdict, with what {@code pcu doctor} would advise. */
final class VerdictCards {
    private static final List<String> WORST_FIRST = List.of("down", "degraded", "serving");

    private VerdictCards() {}

    /** For the browser's tab. */
    static String summary(Observer.View view) {
        return WORST_FIRST.stream()
                .filter(word -> view.verdicts().stream().anyMatch(cell -> cell.has("verdict", word)))
                .findFirst()
                .orElse("no verdict");
    }

    static Element of(Observer.View view) {
        Element cards = tag("div").with("id", "verdicts");
        return view.verdicts().isEmpty()
                ? cards.add(tag("section", "card").add(Card.note("There is no verdict: pcu.health does not run.")))
                : cards.add(view.verdicts().stream().map(verdict -> card(verdict, view)));
    }

    private static Element card(Row verdict, Observer.View view) {
        String cell = verdict.text("cell");
        String word = verdict.text("verdict");
        List<Row> findings = view.findings().stream()
                .filter(finding -> finding.has("cell", cell) || finding.has("cell", "all"))
                .toList();
        Element card = tag("section", "card verdict " + (WORST_FIRST.contains(word) ? word : ""))
                .add(tag("header")
                        .add(tag("h2")
                                .text("Cell " + cell + " is ")
                                .add(tag("strong").text(word)))
                        .add(view.cells().stream()
                                .filter(row -> row.has("cell", cell))
                                .map(VerdictCards::facts)))
                .add(withSeverity(findings, "down"))
                .add(withSeverity(findings, "degraded"));
        List<Element> advice = withSeverity(findings, "advice").toList();
        return advice.isEmpty()
                ? card
                : card.add(tag("details")
                        .add(tag("summary").text(Card.count(advice.size(), "suggestion")))
                        .add(advice.stream()));
    }

    private static Element facts(Row cell) {
        return Card.note(String.join(
                " · ",
                cell.text("identity"),
                cell.text("mode"),
                Card.count((long) cell.number("pdchs"), "PDCH"),
                Card.count((long) cell.number("phones"), "phone")));
    }

    private static Stream<Element> withSeverity(List<Row> findings, String severity) {
        return findings.stream()
                .filter(finding -> finding.has("severity", severity))
                .map(finding -> tag("dl", "finding")
                        .add(entry("Seen", finding.text("saw")))
                        .add(entry("Cause", finding.text("cause")))
                        .add(entry("Fix", finding.text("fix"))));
    }

    private static Stream<Element> entry(String term, String text) {
        return text.isEmpty()
                ? Stream.of()
                : Stream.of(tag("dt").text(term), tag("dd").text(text));
    }
}
