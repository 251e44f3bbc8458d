package pcu.scheduler.cell;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.function.LongSupplier;

/**
 * The stories that have events, of phones present and gone. When there are too many, the one that has been quiet for
 * longest loses its events. Phones that were never heard count apart, so that a flood from the SGSN displaces no other.
 */
public final class Chronicle {
    /** What it needs of a story. */
    public interface Entry {
        boolean isOf(Object imsiOrTlli);

        boolean wasHeard();

        /** Whether its phone was forgotten before then. */
        boolean closedBefore(long nanos);

        void forgetEvents();
    }

    public static final int MOST_HEARD = 1024;
    public static final int MOST_UNHEARD = 256;
    private static final long KEPT_NANOS = TimeUnit.MINUTES.toNanos(15);

    private final LongSupplier clock;
    private final Set<Entry> heard = new LinkedHashSet<>();
    private final Set<Entry> unheard = new LinkedHashSet<>();

    public Chronicle(LongSupplier clock) {
        this.clock = clock;
    }

    public long nowNanos() {
        return clock.getAsLong();
    }

    /** The story has a new event. */
    public void touch(Entry story) {
        heard.remove(story);
        unheard.remove(story);
        Set<Entry> stories = story.wasHeard() ? heard : unheard;
        stories.add(story);
        if (stories.size() > (story.wasHeard() ? MOST_HEARD : MOST_UNHEARD)) {
            Entry quietest = stories.iterator().next();
            stories.remove(quietest);
            quietest.forgetEvents();
        }
    }

    /** The stories of this name, be their phones present or gone for less than a quarter of an hour. */
    public <S extends Entry> List<S> find(Class<S> type, Object imsiOrTlli) {
        List<S> found = new ArrayList<>();
        for (Set<Entry> stories : List.of(heard, unheard)) {
            for (Entry story : stories) {
                if (story.isOf(imsiOrTlli) && !story.closedBefore(nowNanos() - KEPT_NANOS)) {
                    found.add(type.cast(story));
                }
            }
        }
        return found;
    }
}
