package pcu.api.command;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import pcu.api.runtime.Slices;

/** The rows of {@link Listing#sliced}, which {@link Listing#rows} gives all at once. */
record SlicedRows(Function<Consumer<List<Object>>, Slices> copy) implements Supplier<List<List<Object>>> {
    @Override
    public List<List<Object>> get() {
        List<List<Object>> rows = new ArrayList<>();
        copy.apply(row -> rows.add(row.stream().map(SlicedRows::plain).toList()))
                .finish();
        return rows;
    }

    private static Object plain(Object cell) {
        return cell instanceof Number || cell instanceof Boolean ? cell : cell.toString();
    }
}
