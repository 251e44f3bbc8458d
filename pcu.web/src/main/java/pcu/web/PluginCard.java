package pcu.web;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;
import static pcu.web.Element.tag;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The plug-ins of each kind. */
final class PluginCard {
    private static final Map<String, String> MOODS =
            Map.of("active", "serving", "set aside", "down", "absent", "degraded");

    private PluginCard() {}

    static Element of(List<Row> plugins) {
        Element kinds = tag("dl");
        plugins.stream()
                .collect(groupingBy(plugin -> plugin.text("kind"), LinkedHashMap::new, toList()))
                .forEach((kind, ofKind) -> kinds.add(tag("div")
                        .add(tag("dt").text(kind), tag("dd").add(ofKind.stream().map(PluginCard::badge)))));
        return Card.of("plugins", "Plug-ins", Card.note("The active ones are ticked"))
                .add(kinds);
    }

    private static Element badge(Row plugin) {
        String state = plugin.text("state");
        String detail = plugin.text("detail");
        boolean usual = state.equals("active") || state.equals("standby");
        return tag("span", "badge " + MOODS.getOrDefault(state, ""))
                .with("title", state + ", bundle " + plugin.text("bundle"))
                .text((state.equals("active") ? "✓ " : "")
                        + plugin.text("name")
                        + (usual ? "" : " is " + state)
                        + (detail.isEmpty() ? "" : " (" + detail + ")"));
    }
}
