package pcu.shell.view;

import java.util.List;
import java.util.Locale;
import pcu.faces.PhoneRates;
import pcu.faces.Rows;

/** The listing of phones, cut down to 80 columns. */
public final class PhoneTable {
    private static final List<String> OF_PHONES =
            List.of("cell", "tlli", "imsi", "state", "mode", "down", "up", "queued");
    private static final List<String> OF_TOP =
            List.of("dl_kbps", "ul_kbps", "cell", "tlli", "imsi", "down", "up", "queued");

    private PhoneTable() {}

    public static Rows narrow(Rows phones) {
        return select(phones, OF_PHONES);
    }

    /** For a result of {@link PhoneRates#next}. */
    public static Rows narrowRates(Rows rates) {
        return select(rates, OF_TOP);
    }

    /** The phones with this IMSI, or this TLLI in hexadecimal. */
    public static Rows named(Rows phones, String name) {
        String digits = name.toLowerCase(Locale.ROOT).replaceFirst("^0x", "");
        String tlli = "0x" + "0".repeat(Math.max(0, 8 - digits.length())) + digits;
        return phones.where(row -> phones.cell(row, "imsi").toString().equals(name)
                || phones.cell(row, "tlli").toString().equals(tlli));
    }

    private static Rows select(Rows phones, List<String> columns) {
        return new Rows(
                columns,
                phones.rows().stream()
                        .map(row -> columns.stream()
                                .map(column -> cell(phones, row, column))
                                .toList())
                        .toList());
    }

    private static Object cell(Rows phones, List<Object> row, String column) {
        return switch (column) {
            case "down" -> link(phones.cell(row, "dl_slots"), phones.cell(row, "dl_scheme"));
            case "up" -> link(phones.cell(row, "ul_slots"), phones.cell(row, "ul_scheme"));
            default -> phones.cell(row, column);
        };
    }

    /** Such as {@code 4xMCS-9}. */
    private static String link(Object slots, Object scheme) {
        long count = slots.toString().chars().filter(Character::isDigit).count();
        return count == 0 ? "-" : count + "x" + scheme;
    }
}
