package pcu.launcher.doctor;

import java.util.HashMap;
import java.util.Map;
import java.util.StringJoiner;
import java.util.regex.Pattern;

/** The flat objects that Gogo prints for {@code --json}, one on each line. */
final class Json {
    private static final Pattern MEMBER = Pattern.compile("\"(\\w+)\": (?:\"((?:[^\"\\\\]++|\\\\.)*+)\"|([^,}]+))");
    private static final Pattern ESCAPE = Pattern.compile("\\\\([\"\\\\])");
    private static final Pattern UNPRINTABLE = Pattern.compile("[\\p{Cc}\\p{Zl}\\p{Zp}\\p{Cf}]");

    private Json() {}

    /** Control characters stay spelt out. */
    static Map<String, String> members(String line) {
        Map<String, String> members = new HashMap<>();
        MEMBER.matcher(line)
                .results()
                .forEach(member -> members.put(
                        member.group(1),
                        member.group(2) == null
                                ? member.group(3)
                                : ESCAPE.matcher(member.group(2)).replaceAll("$1")));
        return members;
    }

    /** Names and values in turn. A cell's number stays a number. */
    static String object(String... members) {
        StringJoiner object = new StringJoiner(", ", "{", "}");
        for (int i = 0; i < members.length; i += 2) {
            String value = printable(members[i + 1]);
            boolean number = members[i].equals("cell") && value.matches("[0-9]+");
            object.add('"' + members[i] + "\": "
                    + (number ? value : '"' + value.replace("\\", "\\\\").replace("\"", "\\\"") + '"'));
        }
        return object.toString();
    }

    static String printable(String text) {
        return UNPRINTABLE.matcher(text).replaceAll("?");
    }
}
