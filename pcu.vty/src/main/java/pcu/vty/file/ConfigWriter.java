package pcu.vty.file;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import pcu.vty.syntax.Words;
import pcu.vty.table.Saved;

/** Lays the saved lines out as OsmoPCU does. */
public final class ConfigWriter {
    /** The starts of top-level lines, in order; any other comes first. */
    private static final List<String> TOP_ORDER = List.of("no log", "log ", "stats", "line ", "ns", "cpu-sched", "pcu");

    /** The starts of the settings under {@code pcu}, in order; any other comes after them. */
    private static final List<String> PCU_ORDER = List.of(
            "flow-control-interval",
            "flow-control ",
            "cs <",
            "cs max",
            "cs threshold",
            "cs ",
            "mcs link",
            "mcs <",
            "mcs ",
            "window-size",
            "egprs",
            "queue lifetime",
            "queue hysteresis",
            "queue idle",
            "queue ",
            "alloc-algorithm",
            "two-phase",
            "alpha",
            "gamma",
            "dl-tbf",
            "pcu-socket",
            "gsmtap",
            "gb-dialect",
            "gb ",
            "neighbor");

    /** A top-level line and those below it. */
    private record Block(String mark, List<String> body) {}

    private ConfigWriter() {}

    public static List<String> lines(List<Saved> settings) {
        List<Map.Entry<String, Block>> blocks = new ArrayList<>(blocks(settings).entrySet());
        blocks.sort(Comparator.comparingInt(block -> rank(TOP_ORDER, block.getKey())));
        List<String> lines = new ArrayList<>();
        int previous = -1;
        for (Map.Entry<String, Block> block : blocks) {
            int rank = rank(TOP_ORDER, block.getKey());
            if (rank != previous) {
                lines.add("!");
            }
            previous = rank;
            if (!block.getValue().mark().isEmpty()) {
                lines.add(block.getValue().mark());
            }
            lines.add(block.getKey());
            block.getValue().body().forEach(line -> lines.add(" " + line));
        }
        return lines;
    }

    private static Map<String, Block> blocks(List<Saved> settings) {
        List<Saved> sorted = new ArrayList<>(settings);
        sorted.sort(Comparator.comparingInt(ConfigWriter::rankUnderPcu));
        Map<String, Block> blocks = new LinkedHashMap<>();
        blocks.put("pcu", new Block("", new ArrayList<>()));
        Set<Saved.Line> written = new HashSet<>();
        for (Saved saved : sorted) {
            for (Saved.Line line : saved.lines()) {
                String mark = Words.startsComment(line.text()) ? "" : saved.mark();
                if (!line.place().mode().isSection()) {
                    blocks.putIfAbsent(line.text(), new Block(mark, new ArrayList<>()));
                } else if (!written.contains(line)) {
                    Block block = blocks.computeIfAbsent(line.place().header(), h -> new Block("", new ArrayList<>()));
                    block.body().addAll(mark.isEmpty() ? List.of(line.text()) : List.of(mark, line.text()));
                }
            }
            // Two providers of one command save the same line.
            written.addAll(saved.lines());
        }
        return blocks;
    }

    private static int rankUnderPcu(Saved saved) {
        if (!saved.mark().isEmpty() || saved.forms().isEmpty()) {
            return PCU_ORDER.size() + 1;
        }
        String form = saved.forms().get(0);
        int rank = rank(PCU_ORDER, form.substring(form.indexOf(' ') + 1));
        return rank < 0 ? PCU_ORDER.size() : rank;
    }

    private static int rank(List<String> order, String line) {
        for (int i = 0; i < order.size(); i++) {
            if (line.startsWith(order.get(i))) {
                return i;
            }
        }
        return -1;
    }
}
