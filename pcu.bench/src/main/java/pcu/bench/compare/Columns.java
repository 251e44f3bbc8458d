package pcu.bench.compare;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import pcu.bench.text.Table;
import pcu.bench.text.Text;
import pcu.sim.scenario.Measurement;

/** The figures of the shipped plug-in and the vendor's, side by side. */
final class Columns {
    /** A smaller change gets no verdict. */
    private static final double NOTABLE_SHARE = 0.02;

    private final List<List<String>> rows = new ArrayList<>();
    private final Set<String> notes = new LinkedHashSet<>();
    private final List<Run> allShipped = new ArrayList<>();
    private final List<Run> allVendors = new ArrayList<>();

    /** The runs of both lists have the same seeds in the same order. */
    void add(Case played, List<Run> shipped, List<Run> vendors) {
        for (int i = 0; i < played.figures().size(); i++) {
            int index = i;
            Case.Figure figure = played.figures().get(i);
            ToDoubleFunction<Run> value = run -> run.figures().get(index).value();
            double[] before = shipped.stream().mapToDouble(value).toArray();
            double[] after = vendors.stream().mapToDouble(value).toArray();
            rows.add(row(
                    i == 0 ? played.name() : "",
                    figure.title(),
                    figure.unit().symbol(),
                    mean(before),
                    mean(after),
                    verdict(before, after, figure.unit().higherIsBetter())));
        }
        if (dropPercent(shipped) > 0 || dropPercent(vendors) > 0) {
            rows.add(List.of(
                    "",
                    "Frames dropped",
                    "%",
                    Text.figure(dropPercent(shipped)),
                    Text.figure(dropPercent(vendors)),
                    "",
                    ""));
        }
        shipped.forEach(run -> remark(played.name() + ", shipped: ", run));
        vendors.forEach(run -> remark(played.name() + ", yours: ", run));
        allShipped.addAll(shipped);
        allVendors.addAll(vendors);
    }

    /** Whether the PCU broke a rule or lost a frame while the vendor's plug-in decided. */
    boolean hasFaults() {
        return allVendors.stream().anyMatch(run -> !run.faults().isEmpty());
    }

    String asText() {
        String shipped = allShipped.get(0).plugin();
        String vendors = allVendors.get(0).plugin();
        Table table = new Table(List.of(
                "Scenario", "Figure", "Unit", shipped, vendors.equals(shipped) ? "yours" : vendors, "Change", ""));
        rows.forEach(table::add);
        table.add(List.of(
                "all",
                "Call time",
                "µs",
                Text.figure(callMicros(allShipped)),
                Text.figure(callMicros(allVendors)),
                "",
                ""));
        StringBuilder text = new StringBuilder(table.asText());
        if (Double.isNaN(callMicros(allVendors))) {
            text.append("Note: these scenarios never asked the plug-in.\n");
        }
        notes.forEach(note -> text.append("Note: ").append(note).append('\n'));
        return Text.printable(text.toString());
    }

    private static List<String> row(
            String name, String title, String unit, double before, double after, String verdict) {
        String change = before > 0 ? String.format("%+.1f %%", 100 * (after - before) / before) : "";
        return List.of(
                name, title, unit, Text.figure(before), Text.figure(after), before == after ? "" : change, verdict);
    }

    /** Only what holds with every seed is called better or worse. */
    static String verdict(double[] before, double[] after, boolean higherIsBetter) {
        if (Math.abs(mean(after) - mean(before)) <= NOTABLE_SHARE * mean(before)) {
            return "";
        }
        boolean higher = mean(after) > mean(before);
        boolean always =
                IntStream.range(0, before.length).allMatch(i -> higher ? after[i] > before[i] : after[i] < before[i]);
        return !always ? "seeds disagree" : higher == higherIsBetter ? "better" : "worse";
    }

    private void remark(String subject, Run run) {
        if (!run.figures().stream().allMatch(Measurement::allServed)) {
            notes.add(subject + "a phone got no service");
        }
        run.faults().stream().limit(1).forEach(fault -> notes.add(subject + fault));
        run.complaints().forEach(line -> notes.add("the log says: " + line));
    }

    private static double mean(double[] values) {
        return Arrays.stream(values).average().orElseThrow();
    }

    private static double dropPercent(List<Run> runs) {
        long dropped = runs.stream().mapToLong(Run::droppedFrames).sum();
        return 100.0
                * dropped
                / Math.max(1, dropped + runs.stream().mapToLong(Run::sentFrames).sum());
    }

    /** The median of the runs, which leaves out the first, slow ones. */
    private static double callMicros(List<Run> runs) {
        double[] sorted = runs.stream()
                .mapToDouble(Run::callMicros)
                .filter(Double::isFinite)
                .sorted()
                .toArray();
        return sorted.length == 0 ? Double.NaN : sorted[(sorted.length - 1) / 2];
    }
}
