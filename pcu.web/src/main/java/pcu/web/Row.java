package pcu.web;

import java.util.List;
import pcu.faces.Rows;

/** A row of a listing, read by the names of its columns. */
record Row(Rows listing, List<Object> cells) {
    static List<Row> all(Rows listing) {
        return listing.rows().stream().map(cells -> new Row(listing, cells)).toList();
    }

    String text(String column) {
        return listing.cell(cells, column).toString();
    }

    double number(String column) {
        return listing.cell(cells, column) instanceof Number number ? number.doubleValue() : 0;
    }

    boolean has(String column, String text) {
        return text(column).equals(text);
    }
}
