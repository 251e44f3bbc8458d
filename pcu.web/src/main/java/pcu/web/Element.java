package pcu.web;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import pcu.faces.Text;

/** A piece of HTML. It has no way to take markup as a string, so whatever peers and plug-ins say stays text. */
final class Element {
    private static final Set<String> WITHOUT_END = Set.of("meta", "link", "input");

    private final String name;
    private final StringBuilder attributes = new StringBuilder();
    private final List<Object> children = new ArrayList<>();

    private Element(String name) {
        this.name = name;
    }

    static Element tag(String name) {
        return new Element(name);
    }

    static Element tag(String name, String classes) {
        return classes.isBlank() ? tag(name) : tag(name).with("class", classes.strip());
    }

    Element with(String attribute, String value) {
        attributes.append(' ').append(attribute).append("=\"");
        escape(value, attributes);
        attributes.append('"');
        return this;
    }

    Element text(String text) {
        children.add(text);
        return this;
    }

    Element add(Element... more) {
        return add(Stream.of(more));
    }

    Element add(Stream<Element> more) {
        more.forEachOrdered(children::add);
        return this;
    }

    StringBuilder appendTo(StringBuilder html) {
        html.append('<').append(name).append(attributes).append('>');
        for (Object child : children) {
            if (child instanceof Element element) {
                element.appendTo(html);
            } else {
                escape(child.toString(), html);
            }
        }
        return WITHOUT_END.contains(name)
                ? html
                : html.append("</").append(name).append('>');
    }

    private static void escape(String text, StringBuilder html) {
        html.append(Text.printable(text)
                .replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;"));
    }
}
