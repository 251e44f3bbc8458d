package pcu.api.command;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import pcu.api.runtime.RadioThread;
import pcu.api.runtime.Slices;

/**
 * A table of live state that Gogo shows as {@code pcu:NAME}, as text or JSON. Listings of one name are joined.
 *
 * @param columns lower-case words joined by underscores
 * @param rows takes a snapshot; a cell is a {@code Number}, a {@code Boolean}, or else shown as its string
 */
public record Listing(String name, String help, List<String> columns, Supplier<List<List<Object>>> rows) {
    public Listing {
        columns = List.copyOf(columns);
    }

    /**
     * A listing that can be long. Its cells must be immutable, since another thread turns them into text.
     *
     * @param copy gives, on the radio thread, the work that hands each row to the consumer
     * @since 1.1
     */
    public static Listing sliced(
            String name, String help, List<String> columns, Function<Consumer<List<Object>>, Slices> copy) {
        return new Listing(name, help, columns, new SlicedRows(copy));
    }

    /**
     * Takes a snapshot, in slices if the listing has them. For any thread but the radio thread.
     *
     * @since 1.1
     */
    public List<List<Object>> snapshot(RadioThread radio) {
        List<List<Object>> copied = new ArrayList<>();
        Consumer<List<Object>> add = copied::add;
        Slices.inTurn(List.of(rows), source -> {
                    if (source instanceof SlicedRows sliced) {
                        return sliced.copy().apply(add);
                    }
                    copied.addAll(source.get());
                    return Slices.NONE;
                })
                .runOn(radio);
        return copied;
    }
}
