package pcu.api.runtime;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Iterator;
import java.util.function.Consumer;
import java.util.function.Function;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * Work that is too long for one turn of the radio thread, such as a walk over all phones. Radio blocks are served
 * between its slices, so the state may change from one to the next. It is used once.
 *
 * @since 1.1
 */
@ConsumerType
@FunctionalInterface
public interface Slices {
    /** How many items {@link #over} visits in a slice. */
    int ITEMS = 32;

    /** No work. */
    Slices NONE = () -> false;

    /** Does a slice, of well under a millisecond, and tells whether more may follow. Radio thread only. */
    boolean next();

    /** Visits the items that the collection holds now. */
    static <T> Slices over(Collection<? extends T> items, Consumer<T> visit) {
        Iterator<T> rest = new ArrayList<T>(items).iterator();
        // Classes, since a lambda would be linked on the radio thread.
        return new Slices() {
            @Override
            public boolean next() {
                for (int i = 0; i < ITEMS && rest.hasNext(); i++) {
                    visit.accept(rest.next());
                }
                return rest.hasNext();
            }
        };
    }

    /** The work of each part in turn. Beginning a part is a slice of its own. */
    static <T> Slices inTurn(Collection<? extends T> parts, Function<T, Slices> begin) {
        Iterator<T> rest = new ArrayList<T>(parts).iterator();
        return new Slices() {
            private Slices part = NONE;

            @Override
            @SuppressWarnings("ReferenceEquality")
            public boolean next() {
                if (part != NONE) {
                    part = part.next() ? part : NONE;
                } else if (rest.hasNext()) {
                    part = begin.apply(rest.next());
                }
                return part != NONE || rest.hasNext();
            }
        };
    }

    /** This work, and then that. */
    default Slices then(Slices later) {
        Slices first = this;
        return new Slices() {
            private boolean inFirst = true;

            @Override
            public boolean next() {
                if (!inFirst) {
                    return later.next();
                }
                inFirst = first.next();
                return true;
            }
        };
    }

    /** Hands the slices to the radio thread one by one, and waits for the last. For any other thread. */
    default void runOn(RadioThread radio) {
        boolean[] more = {true};
        Runnable slice = () -> more[0] = next();
        while (more[0]) {
            radio.runAndWait(slice);
        }
    }

    /** Does all that is left without a break. */
    default void finish() {
        boolean more = true;
        while (more) {
            more = next();
        }
    }
}
