package pcu.web;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;
import static pcu.web.Element.tag;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** One cell's timeslots: a line for each TRX, and in each PDCH a bar for each TBF, in the colour of its phone. */
record TimeslotMap(Observer.View view, Query query) {
    private static final int TIMESLOTS = 8;

    Element card() {
        List<String> cells =
                view.slots().stream().map(slot -> slot.text("cell")).distinct().toList();
        if (cells.isEmpty()) {
            return Card.of("timeslots", "Timeslots").add(Card.note("No cell has a PDCH."));
        }
        String cell = cells.contains(query.cell()) ? query.cell() : cells.get(0);
        Element heading = tag("tr")
                .add(tag("td"))
                .add(IntStream.range(0, TIMESLOTS).mapToObj(ts -> tag("th").text("TS " + ts)));
        Stream<Element> lines = view.slots().stream()
                .filter(slot -> slot.has("cell", cell))
                .collect(groupingBy(slot -> slot.text("trx"), LinkedHashMap::new, toList()))
                .values()
                .stream()
                .map(this::transceiver);
        return Card.of(
                        "timeslots",
                        "Timeslots",
                        tag("nav")
                                .add(cells.stream()
                                        .filter(any -> cells.size() > 1)
                                        .map(one -> link(one, cell))),
                        Card.note("A bar for each TBF: ↓ downlink, ↑ uplink"))
                .add(tag("table").add(tag("thead").add(heading), tag("tbody").add(lines)));
    }

    private Element link(String cell, String shown) {
        return tag("a", cell.equals(shown) ? "chosen" : "")
                .with("href", query.linkToCell(cell))
                .text("Cell " + cell);
    }

    private Element transceiver(List<Row> slots) {
        Row first = slots.get(0);
        return tag("tr")
                .add(tag("th")
                        .text("TRX " + first.text("trx"))
                        .add(tag("small")
                                .text(first.has("hopping", "true") ? "hopping" : "ARFCN " + first.text("arfcn"))))
                .add(IntStream.range(0, TIMESLOTS)
                        .mapToObj(ts -> slots.stream()
                                .filter(slot -> slot.number("ts") == ts)
                                .findFirst()
                                .map(slot -> tag("td", "pdch").add(lane(slot, "dl", "↓"), lane(slot, "ul", "↑")))
                                .orElseGet(() -> tag("td", "other").with("title", "No PDCH"))));
    }

    /** The TBFs of phones that are not listed have no colour. */
    private Element lane(Row slot, String direction, String arrow) {
        List<Phone> users = view.phones().stream()
                .filter(phone -> phone.uses(slot, direction))
                .toList();
        int tbfs = Math.max(users.size(), (int) slot.number(direction + "_tbfs"));
        return tag("div", "lane")
                .add(
                        tag("span", tbfs == 0 ? "count none" : "count").text(arrow + tbfs),
                        tag("span", "bars")
                                .add(users.stream().map(this::bar))
                                .add(IntStream.range(users.size(), tbfs).mapToObj(unlisted -> tag("a"))));
    }

    private Element bar(Phone phone) {
        return tag("a", phone.colour() + (phone.isNamed(query.phone()) ? " chosen" : ""))
                .with("href", query.linkToPhone(phone.name()))
                .with("title", phone.name())
                .with("tabindex", "-1");
    }
}
