package pcu.metrics;

import java.math.BigDecimal;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import pcu.api.metrics.Histogram;

/** Prometheus's text format, version 0.0.4. A metric is named {@code pcu_GROUP_NAME} and labelled with its index. */
final class PrometheusFormat {
    private static final Pattern RESERVED = Pattern.compile("[^a-z0-9]+");

    private static final Pattern UNPRINTABLE = Pattern.compile("[\\p{Cc}\\p{Cf}\\p{Zl}\\p{Zp}]");

    private PrometheusFormat() {}

    static String of(List<Group> groups) {
        Map<String, StringBuilder> families = new TreeMap<>();
        Set<String> series = new HashSet<>();
        for (Group group : groups) {
            for (Metric metric : group.metrics()) {
                String name = name(group, metric);
                String label = "index=\"" + group.index() + "\"";
                // During a swap two bundles can report the same.
                if (series.add(name + label)) {
                    samples(families.computeIfAbsent(name, key -> head(name, metric)), name, label, metric);
                }
            }
        }
        return String.join("", families.values());
    }

    private static String name(Group group, Metric metric) {
        String path = (group.name().startsWith("pcu:") ? "" : "pcu:") + group.name() + ":" + metric.name();
        return RESERVED.matcher(path.toLowerCase(Locale.ROOT)).replaceAll("_")
                + switch (metric.kind()) {
                    case COUNTER -> "_total";
                    case GAUGE -> "";
                    case HISTOGRAM -> "_seconds";
                };
    }

    private static StringBuilder head(String name, Metric metric) {
        String help = UNPRINTABLE
                .matcher(metric.description().strip().replace("\\", "\\\\").replace("\n", "\\n"))
                .replaceAll(" ");
        return new StringBuilder("# HELP " + name + " " + help + "\n# TYPE " + name + " "
                + metric.kind().name().toLowerCase(Locale.ROOT) + "\n");
    }

    private static void samples(StringBuilder text, String name, String label, Metric metric) {
        if (metric.kind() != Metric.Kind.HISTOGRAM) {
            text.append(name + "{" + label + "} " + metric.value() + "\n");
            return;
        }
        long count = 0;
        for (int i = 0; i < Histogram.BUCKETS; i++) {
            count += metric.buckets().get(i);
            String bound = i == Histogram.BUCKETS - 1 ? "+Inf" : seconds(Histogram.upperBoundNanos(i));
            text.append(name + "_bucket{" + label + ",le=\"" + bound + "\"} " + count + "\n");
        }
        text.append(name + "_sum{" + label + "} " + seconds(metric.value()) + "\n");
        text.append(name + "_count{" + label + "} " + count + "\n");
    }

    private static String seconds(long nanos) {
        return BigDecimal.valueOf(nanos, 9).stripTrailingZeros().toPlainString();
    }
}
