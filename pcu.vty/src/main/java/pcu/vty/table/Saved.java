package pcu.vty.table;

import java.util.ArrayList;
import java.util.List;
import pcu.api.command.Node;
import pcu.vty.syntax.Words;

/**
 * The lines that restore one setting.
 *
 * @param forms the {@link Entry#key keys} of the commands that change the setting
 * @param mark the comment above each line that lets it load even if no bundle takes it, or empty
 */
public record Saved(List<String> forms, List<Line> lines, String mark) {
    /** No provider holds the line just now. */
    public static final String KEPT = "! kept for an absent bundle:";

    /** A vendor's line, which its bundle may lack or refuse at the next start. */
    public static final String VENDORS = "! for a plug-in:";

    /** A line of the file, without the indentation that its section gives it. */
    public record Line(Place place, String text) {}

    /** Places what a setting's writer returns; under {@code CONFIG} an indented line belongs to the one above. */
    static List<Line> place(Node node, List<String> written) {
        List<Line> lines = new ArrayList<>();
        Place section = Place.CONFIG;
        for (String text : written) {
            if (!Words.isPrintable(text)) {
                throw new IllegalArgumentException(Words.quote(text) + " contains a control character");
            }
            if (node != Node.CONFIG) {
                lines.add(new Line(node == Node.NS ? Place.NS : Place.PCU, text));
            } else if (text.startsWith(" ")) {
                lines.add(new Line(section, text.substring(1)));
            } else {
                lines.add(new Line(Place.CONFIG, text));
                section = Place.under(text);
            }
        }
        return lines;
    }

    static Saved kept(List<String> forms, List<Line> lines) {
        return new Saved(forms, lines, KEPT);
    }
}
