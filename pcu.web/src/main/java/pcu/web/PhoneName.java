package pcu.web;

import java.util.regex.Pattern;

/** What looks like an IMSI or a TLLI, and so is a single plain word in a command and in a link. */
record PhoneName(String text) {
    private static final Pattern FORM = Pattern.compile("[0-9]{1,15}|(0[xX])?[0-9a-fA-F]{1,8}");

    PhoneName {
        if (!isValid(text)) {
            throw new IllegalArgumentException("no IMSI or TLLI");
        }
    }

    static boolean isValid(String text) {
        return FORM.matcher(text).matches();
    }
}
