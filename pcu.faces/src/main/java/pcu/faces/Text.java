package pcu.faces;

import java.util.HexFormat;

/** Keeps text from peers from acting on a terminal. */
public final class Text {
    private Text() {}

    /** Writes control and direction characters as JSON does, so the result is also safe inside a JSON string. */
    public static String printable(String text) {
        StringBuilder result = new StringBuilder(text.length());
        for (int index = 0; index < text.length(); index++) {
            char character = text.charAt(index);
            switch (Character.getType(character)) {
                case Character.CONTROL, Character.FORMAT, Character.LINE_SEPARATOR, Character.PARAGRAPH_SEPARATOR ->
                    result.append("\\u").append(HexFormat.of().toHexDigits(character));
                default -> result.append(character);
            }
        }
        return result.toString();
    }
}
