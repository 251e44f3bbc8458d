package pcu.scheduler.history;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/** Tells the chapters of one phone in plain lines, and ends with a verdict. For any thread. */
public final class Narrator {
    /** A phone with a TBF is polled several times a second. */
    public static final long SILENT_NANOS = TimeUnit.SECONDS.toNanos(3);

    private static final long LATELY_NANOS = TimeUnit.SECONDS.toNanos(30);
    private static final int WEAK_DBM = -100;
    private static final int LOSSY_PERCENT = 30;

    private final List<Chapter> chapters;
    private final Chapter latest;
    private final List<Event> events;
    private final long now;

    /** There must be a chapter. */
    public Narrator(List<Chapter> chapters, long nowNanos) {
        this.chapters = chapters.stream()
                .sorted(Comparator.<Chapter>comparingLong(
                                chapter -> chapter.sighting().nanos())
                        .thenComparingLong(chapter -> chapter.sighting().heardNanos()))
                .toList();
        latest = this.chapters.get(chapters.size() - 1);
        events = chapters.stream()
                .flatMap(chapter -> chapter.events().stream())
                .sorted(Comparator.comparingLong(Event::nanos))
                .toList();
        now = nowNanos;
    }

    /** @param isDown tells whether the cell of a number is down */
    public List<String> tell(IntPredicate isDown) {
        List<String> lines = new ArrayList<>();
        Object imsi = chapters.stream()
                .map(Chapter::imsi)
                .filter(Objects::nonNull)
                .findFirst()
                .map(Object::toString)
                .orElse("unknown");
        lines.add("IMSI " + imsi + ", TLLI " + latest.tlli() + ", cell " + latest.bts());
        for (Event event : events) {
            lines.add(String.format("%7s ago  %s", Words.span(now - event.nanos()), event.text()));
        }
        Optional<Sighting> heard = lastHeard();
        lines.add(heard.map(at -> "Last heard " + ago(at.heardNanos()) + signal(at.signal()))
                .orElse("Never heard"));
        lines.add(latest.gone() ? "Forgotten " + ago(latest.sighting().nanos()) : present(latest.sighting()));
        lines.add("Verdict: "
                + (isDown.test(latest.bts()) ? "no data: its cell is down; pcu doctor says why" : verdict()));
        return lines;
    }

    private Optional<Sighting> lastHeard() {
        return chapters.stream()
                .map(Chapter::sighting)
                .filter(at -> at.heardNanos() >= 0)
                .max(Comparator.comparingLong(Sighting::heardNanos));
    }

    private static String signal(Sighting.@Nullable Signal signal) {
        return signal == null
                ? ""
                : " at " + signal.rssiDbm() + " dBm, C/I " + signal.qualityDb() + " dB; a new TBF would use "
                        + signal.downlink() + " down, " + signal.uplink() + " up";
    }

    private static String present(Sighting sighting) {
        return (sighting.inTransfer() ? "In a transfer" : "Idle") + ", with " + sighting.queuedFrames()
                + " frames queued";
    }

    private String verdict() {
        Standing standing = latest.standing();
        String obstacle = standing == null ? null : standing.obstacle(now);
        Optional<Sighting> heard = lastHeard();
        long silence = heard.map(at -> now - at.heardNanos()).orElse(Long.MAX_VALUE);
        boolean unreachable = latest.lost() || (latest.sighting().inTransfer() && silence > SILENT_NANOS);
        if (obstacle != null
                && (!unreachable || Objects.requireNonNull(standing).label(now) != null)) {
            return "no data: " + obstacle;
        }
        if (heard.isEmpty()) {
            return "no data: the SGSN sends to it, but it has not been heard in this cell";
        }
        if (unreachable) {
            return "no data: it has not answered for " + Words.span(silence)
                    + "; it is out of coverage, off, or in another cell";
        }
        boolean refused = !events.isEmpty() && events.get(events.size() - 1) instanceof Event.Reject;
        if (refused || (!latest.sighting().inTransfer() && latest.sighting().queuedFrames() > 0)) {
            return "waiting: the cell has no room for it; more PDCHs would help";
        }
        Sighting.Signal signal = heard.get().signal();
        if (silence < LATELY_NANOS
                && signal != null
                && (signal.rssiDbm() < WEAK_DBM || signal.lossPercent() >= LOSSY_PERCENT)) {
            return "served over a poor link"
                    + (signal.lossPercent() > 0 ? ", which loses " + signal.lossPercent() + " % of the downlink" : "");
        }
        return silence < LATELY_NANOS ? "served" : "idle; nothing is known to be wrong";
    }

    private String ago(long nanos) {
        return Words.span(now - nanos) + " ago";
    }
}
