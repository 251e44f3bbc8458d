package pcu.faces;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;

/** Turns successive snapshots of the listing of phones into rates, the busiest phone first. */
public final class PhoneRates {
    private static final List<String> RATES = List.of("dl_kbps", "ul_kbps");
    private static final List<String> TOTALS = List.of("dl_octets", "ul_octets");

    private Map<List<Object>, List<Double>> previous = Map.of();
    private long previousNanos;

    public Rows next(Rows phones, long nowNanos) {
        List<String> kept = phones.columns().stream()
                .filter(column -> !TOTALS.contains(column))
                .toList();
        Map<List<Object>, List<Double>> totals = new HashMap<>();
        List<List<Object>> rows = new ArrayList<>();
        for (List<Object> phone : phones.rows()) {
            List<Object> identity = List.of(phones.cell(phone, "cell"), phones.cell(phone, "tlli"));
            List<Double> now = TOTALS.stream()
                    .map(column -> number(phones.cell(phone, column)))
                    .toList();
            List<Double> before = previous.getOrDefault(identity, now);
            totals.put(identity, now);
            List<Object> row = new ArrayList<>();
            for (int direction = 0; direction < TOTALS.size(); direction++) {
                double octets = Math.max(0, now.get(direction) - before.get(direction));
                row.add(Math.round(octets * 8e7 / Math.max(1, nowNanos - previousNanos)) / 10.0);
            }
            kept.forEach(column -> row.add(phones.cell(phone, column)));
            rows.add(row);
        }
        previous = totals;
        previousNanos = nowNanos;
        rows.sort(Comparator.comparingDouble(row -> -number(row.get(0)) - number(row.get(1))));
        return new Rows(Stream.concat(RATES.stream(), kept.stream()).toList(), rows);
    }

    /** One line about a result of {@link #next}. */
    public static String summary(Rows rates) {
        return String.format(
                Locale.ROOT,
                "Phones: %d   down: %.1f kbit/s   up: %.1f kbit/s",
                rates.rows().size(),
                rates.rows().stream().mapToDouble(row -> number(row.get(0))).sum(),
                rates.rows().stream().mapToDouble(row -> number(row.get(1))).sum());
    }

    private static double number(Object cell) {
        return cell instanceof Number number ? number.doubleValue() : 0;
    }
}
