package pcu.metrics;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** {@code PREFIX.GROUP.INDEX.NAME:VALUE|c} and {@code |g}, packed into datagrams. */
final class StatsdFormat {
    private static final int IPV4_AND_UDP_OCTETS = 28;
    private static final int IPV6_AND_UDP_OCTETS = 48;
    private static final Pattern RESERVED = Pattern.compile("[^!-~]|[|@#]");

    private StatsdFormat() {}

    /** A metric that alone exceeds the MTU is sent all the same. */
    static List<String> datagrams(List<Changes.Change> changes, Reporter reporter) {
        int room = reporter.number("mtu")
                - (reporter.text("remote-ip").contains(":") ? IPV6_AND_UDP_OCTETS : IPV4_AND_UDP_OCTETS);
        List<String> datagrams = new ArrayList<>();
        StringBuilder datagram = new StringBuilder();
        for (String line : lines(reporter.text("prefix"), changes)) {
            if (!datagram.isEmpty() && datagram.length() + 1 + line.length() > room) {
                datagrams.add(datagram.toString());
                datagram.setLength(0);
            }
            datagram.append(datagram.isEmpty() ? "" : "\n").append(line);
        }
        if (!datagram.isEmpty()) {
            datagrams.add(datagram.toString());
        }
        return datagrams;
    }

    private static List<String> lines(String prefix, List<Changes.Change> changes) {
        return changes.stream()
                .flatMap(change -> change.group().instances().stream().map(instance -> line(prefix, instance, change)))
                .toList();
    }

    private static String line(String prefix, String instance, Changes.Change change) {
        Metric metric = change.metric();
        String path =
                (prefix.isEmpty() ? "" : prefix + ".") + change.group().name() + "." + instance + "." + metric.name();
        String name = RESERVED.matcher(path.replace(':', '.')).replaceAll("_");
        if (metric.kind() == Metric.Kind.COUNTER) {
            return name + ":" + change.rise() + "|c";
        }
        // A gauge with a sign is read as a change, so a negative one starts from zero.
        return (metric.value() < 0 ? name + ":0|g\n" : "") + name + ":" + metric.value() + "|g";
    }
}
