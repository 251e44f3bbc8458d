package pcu.scheduler.view;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import pcu.api.command.Invocation;
import pcu.api.runtime.Slices;

/** The output of a command. The radio thread adds immutable parts, which another thread joins into text. */
final class Printout implements Supplier<List<String>> {
    /** Of phones or TBFs; more would be of no use on a terminal. */
    private static final int MOST_ENTRIES = 1000;

    private final Invocation call;
    private final List<List<Object>> lines = new ArrayList<>();
    private int entries;

    Printout(Invocation call) {
        this.call = call;
    }

    /** An argument of the command. */
    String word(int index) {
        return call.word(index);
    }

    void line(Object... parts) {
        lines.add(List.of(parts));
    }

    /** Counts an entry, and tells whether to show it. */
    boolean admitsEntry() {
        return ++entries <= MOST_ENTRIES;
    }

    /** The end of a series of entries, followed by these lines. */
    Slices endOfEntries(String... after) {
        return new Slices() {
            @Override
            public boolean next() {
                closeEntries();
                for (String text : after) {
                    line(text);
                }
                return false;
            }
        };
    }

    private void closeEntries() {
        if (entries > MOST_ENTRIES) {
            line("% ", entries - MOST_ENTRIES, " more are not shown");
        }
        entries = 0;
    }

    void printAfter(Slices work) {
        call.finishLater(work, this);
    }

    @Override
    public List<String> get() {
        return lines.stream()
                .map(parts -> parts.stream().map(Object::toString).collect(Collectors.joining()))
                .toList();
    }
}
