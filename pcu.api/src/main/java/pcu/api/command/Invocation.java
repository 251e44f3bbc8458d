package pcu.api.command;

import java.util.List;
import java.util.function.Supplier;
import org.osgi.annotation.versioning.ProviderType;
import pcu.api.runtime.Slices;

/** A typed command. Its arguments are the words that matched anything but a plain keyword, counted from 0. */
@ProviderType
public interface Invocation {
    /** The number of arguments, without optional ones that were left out. */
    int count();

    /** An argument as typed; a choice among keywords is spelt out as in the syntax. */
    String word(int index);

    /** An argument that matched a range. */
    default int number(int index) {
        return Integer.parseInt(word(index));
    }

    /** Prints a line to whoever typed the command; for a line of the file, a notice in the log. */
    void print(String line);

    /**
     * Ends a command that has much to do or to print. After the handler has returned, the radio thread does the work,
     * which copies what is to be shown. Another thread then asks for the lines, and prints them last.
     *
     * @since 1.1
     */
    default void finishLater(Slices work, Supplier<List<String>> lines) {
        work.finish();
        lines.get().forEach(this::print);
    }
}
