package pcu.shell.command;

import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;

/** Cuts the words of {@code set} into lines, at each comma that ends a word and is not quoted. */
final class SettingLines {
    private SettingLines() {}

    /** Gogo has taken the quotes off the words, so only the typed text tells which had any. */
    static List<String> split(List<String> words, String typed) {
        List<String> lines = new ArrayList<>();
        StringJoiner line = new StringJoiner(" ");
        int searched = 0;
        for (int i = 0; i < words.size(); i++) {
            String word = words.get(i);
            int at = typed.indexOf(word, searched);
            searched = at < 0 ? searched : at + word.length();
            boolean quoted = at >= 0
                    ? typed.startsWith("\"", searched) || typed.startsWith("'", searched)
                    : typed.contains("\\,");
            if (word.endsWith(",") && !quoted && i < words.size() - 1) {
                lines.add(line.add(word.substring(0, word.length() - 1)).toString());
                line = new StringJoiner(" ");
            } else {
                line.add(word);
            }
        }
        lines.add(line.toString());
        return lines;
    }
}
