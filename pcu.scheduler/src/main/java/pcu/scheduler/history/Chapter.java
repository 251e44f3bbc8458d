package pcu.scheduler.history;

import java.util.List;
import org.jspecify.annotations.Nullable;
import pcu.api.Imsi;
import pcu.api.Tlli;

/**
 * A copy of a story. A phone has several if it was forgotten and came back, or has changed cells.
 *
 * @param lost whether a TBF ended for its silence, and it has not been heard since
 */
public record Chapter(
        int bts,
        @Nullable Tlli tlli,
        @Nullable Imsi imsi,
        List<Event> events,
        @Nullable Standing standing,
        Sighting sighting,
        boolean gone,
        boolean lost) {}
