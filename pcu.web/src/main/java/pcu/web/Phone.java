package pcu.web;

import java.util.Set;

/** A row of the listing of phones. */
record Phone(Row row) {
    private static final int COLOURS = 8;
    private static final Set<String> UNTROUBLED = Set.of("active", "idle", "unheard");

    /** The IMSI if that is known, since it outlasts the TLLI. */
    String name() {
        return row.text(row.has("imsi", "-") ? "tlli" : "imsi");
    }

    boolean isNamed(String name) {
        return row.has("imsi", name) || row.text("tlli").equalsIgnoreCase(name);
    }

    /** A class of the style sheet. IMSIs that follow each other differ in it. */
    String colour() {
        return "c" + Math.floorMod(name().hashCode(), COLOURS);
    }

    boolean isOnPdch() {
        return !row.has("trx", "-");
    }

    boolean isTroubled() {
        return !UNTROUBLED.contains(row.text("state"));
    }

    double octets() {
        return row.number("dl_octets") + row.number("ul_octets");
    }

    /** @param direction {@code dl} or {@code ul} */
    boolean uses(Row slot, String direction) {
        return row.has("trx", slot.text("trx"))
                && row.has("cell", slot.text("cell"))
                && row.text(direction + "_slots").contains(slot.text("ts"));
    }
}
