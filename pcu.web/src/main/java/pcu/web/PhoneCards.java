package pcu.web;

import static pcu.web.Element.tag;

import java.util.List;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The table of phones, and the story of one. */
final class PhoneCards {
    private static final Pattern EVENT = Pattern.compile(" *(\\S+ \\S+ ago)  (.*)");

    /** The style sheet drops an {@code extra} column on a narrow screen. */
    private record Column(String title, String style, Function<Row, String> text) {}

    private static final List<Column> COLUMNS = List.of(
            new Column("Cell", "extra", row -> row.text("cell")),
            new Column("Class", "extra", row -> row.text("mode") + " " + row.text("class")),
            new Column("Schemes ↓ ↑", "extra", row -> row.text("dl_scheme") + " / " + row.text("ul_scheme")),
            new Column("Queued", "extra number", row -> row.text("queued") + " B"),
            new Column("↓ kbit/s", "number", row -> Long.toString(Math.round(row.number("dl_kbps")))),
            new Column("↑ kbit/s", "number", row -> Long.toString(Math.round(row.number("ul_kbps")))));

    private PhoneCards() {}

    static Element list(Observer.View view, Query query) {
        if (view.phones().isEmpty()) {
            return Card.of("phones", "Phones").add(Card.note("No phone is known at the moment."));
        }
        String shown = view.phones().size() < view.knownPhones() ? view.phones().size() + " of " : "";
        Element heading = tag("tr")
                .add(tag("th").text("IMSI or TLLI"), tag("th").text("State"))
                .add(COLUMNS.stream().map(column -> tag("th", column.style).text(column.title)));
        return Card.of("phones", "Phones", Card.note(shown + view.knownPhones() + " known"))
                .add(tag("div", "scrolls")
                        .add(tag("table")
                                .add(
                                        tag("thead").add(heading),
                                        tag("tbody").add(view.phones().stream().map(phone -> line(phone, query))))));
    }

    private static Element line(Phone phone, Query query) {
        String state = phone.row().text("state");
        String mood = phone.isTroubled() ? "down" : state.equals("active") ? "serving" : "";
        return tag("tr", phone.isNamed(query.phone()) ? "chosen" : "")
                .add(
                        tag("td")
                                .add(tag("a", "phone " + phone.colour())
                                        .with("href", query.linkToPhone(phone.name()))
                                        .text(phone.name())),
                        tag("td").add(tag("span", "badge " + mood).text(state)))
                .add(COLUMNS.stream().map(column -> tag("td", column.style).text(column.text.apply(phone.row()))));
    }

    static Element story(Query query, List<String> lines) {
        Element form = tag("form")
                .with("action", "#story")
                .add(
                        tag("input")
                                .with("name", "phone")
                                .with("value", query.phone())
                                .with("placeholder", "IMSI or TLLI")
                                .with("aria-label", "IMSI or TLLI")
                                .with("autocomplete", "off"),
                        tag("input").with("type", "hidden").with("name", "cell").with("value", query.cell()),
                        tag("button").text("Why?"));
        Element card = Card.of("story", "Story", form);
        if (lines.isEmpty()) {
            return card.add(Card.note("Choose a phone, or type the name of one that has gone."));
        }
        // What is so now comes first, and then the events from the newest back.
        Element events = tag("dl", "scrolls");
        for (String line : lines) {
            if (!EVENT.matcher(line).matches()) {
                card.add(tag("p", line.startsWith("Verdict: ") ? "conclusion" : "")
                        .text(line));
            }
        }
        for (int i = lines.size() - 1; i >= 0; i--) {
            Matcher event = EVENT.matcher(lines.get(i));
            if (event.matches()) {
                events.add(tag("dt").text(event.group(1)), tag("dd").text(event.group(2)));
            }
        }
        return card.add(events);
    }
}
