package pcu.shell.command;

import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** Cuts the words of {@code set} into lines, at each comma that ends a word and is not quoted. */
final class SettingLines {
    private static final Pattern TOKEN =
            Pattern.compile("[|;<>&]|(?:\"(?:\\\\.|[^\"\\\\]++)*+\"|'[^']*+'|\\\\.|[^\\s|;<>&\"'\\\\]++)++");

    private SettingLines() {}

    /** Gogo has taken the quotes off the words, and with them a comma that follows one, so the typed text must tell. */
    static List<String> split(List<String> words, String typed) {
        List<String> tokens = TOKEN.matcher(typed)
                .results()
                .map(MatchResult::group)
                .dropWhile(token -> !token.equals("set") && !token.equals("pcu:set"))
                .skip(1)
                .takeWhile(token -> !token.matches("[|;<>&]"))
                .toList();
        List<String> lines = new ArrayList<>();
        StringJoiner line = new StringJoiner(" ");
        for (int i = 0; i < words.size(); i++) {
            String word = words.get(i);
            // Words that an expansion has made were never typed.
            String token = tokens.size() == words.size() ? tokens.get(i) : word;
            if (token.endsWith(",") && !token.endsWith("\\,") && i < words.size() - 1) {
                boolean kept = word.endsWith(",") && !token.endsWith("\",") && !token.endsWith("',");
                lines.add(line.add(kept ? word.substring(0, word.length() - 1) : word)
                        .toString());
                line = new StringJoiner(" ");
            } else {
                line.add(word);
            }
        }
        lines.add(line.toString());
        return lines;
    }
}
