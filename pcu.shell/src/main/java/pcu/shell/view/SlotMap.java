package pcu.shell.view;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import pcu.faces.Rows;

/** Draws the listing of PDCHs with one line for each TRX. */
public final class SlotMap {
    private static final int TIMESLOTS = 8;

    private SlotMap() {}

    public static List<String> draw(Rows slots) {
        Map<List<Object>, List<Object>> transceivers = new LinkedHashMap<>();
        for (List<Object> slot : slots.rows()) {
            List<Object> line = transceivers.computeIfAbsent(
                    List.of(slots.cell(slot, "cell"), slots.cell(slot, "trx")), SlotMap::emptyLine);
            if (slots.cell(slot, "ts") instanceof Number timeslot) {
                line.set(2 + timeslot.intValue(), slots.cell(slot, "dl_tbfs") + "/" + slots.cell(slot, "ul_tbfs"));
            }
        }
        List<String> columns = new ArrayList<>(List.of("cell", "trx"));
        IntStream.range(0, TIMESLOTS).forEach(timeslot -> columns.add("ts" + timeslot));
        List<String> lines = new ArrayList<>(new Rows(columns, List.copyOf(transceivers.values())).text());
        lines.add("(downlink/uplink TBFs; a dot is no PDCH)");
        return lines;
    }

    private static List<Object> emptyLine(List<Object> cellAndTrx) {
        List<Object> line = new ArrayList<>(cellAndTrx);
        line.addAll(Collections.nCopies(TIMESLOTS, "."));
        return line;
    }
}
