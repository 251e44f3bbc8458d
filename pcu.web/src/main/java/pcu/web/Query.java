package pcu.web;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URI;
import java.net.URLDecoder;
import java.net.URLEncoder;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * What a visitor has chosen, as it was typed; empty for no choice.
 *
 * @param phone whose story is told
 * @param cell whose timeslots are drawn
 */
record Query(String phone, String cell) {
    static Query of(URI uri) {
        return new Query(parameter(uri, "phone"), parameter(uri, "cell"));
    }

    private static String parameter(URI uri, String name) {
        Matcher value = Pattern.compile("(?:^|&)" + name + "=([^&]*)")
                .matcher(Objects.requireNonNullElse(uri.getRawQuery(), ""));
        return value.find() ? URLDecoder.decode(value.group(1), UTF_8).strip() : "";
    }

    String linkToPhone(String other) {
        return link(other, cell) + "#story";
    }

    String linkToCell(String other) {
        return link(phone, other) + "#timeslots";
    }

    private static String link(String phone, String cell) {
        return "?phone=" + URLEncoder.encode(phone, UTF_8)
                + (cell.isEmpty() ? "" : "&cell=" + URLEncoder.encode(cell, UTF_8));
    }
}
