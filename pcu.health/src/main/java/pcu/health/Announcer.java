package pcu.health;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Tells the log and systemd of each change of a verdict. */
final class Announcer {
    private static final Logger LOG = LoggerFactory.getLogger("pcu.pcu");

    /** A cell passes through several verdicts while its links come up, and those are no news. */
    private static final int ROUNDS_TO_COUNT = 3;

    private static final class Course {
        String latest = "";
        int rounds;
        String announced = "";
    }

    private final Predicate<String> statusLine;
    private final Map<Integer, Course> courses = new HashMap<>();
    private String shown = "";

    /** @param statusLine shows a line, and tells whether that worked */
    Announcer(Predicate<String> statusLine) {
        this.statusLine = statusLine;
    }

    /** Called once a second. */
    void follow(List<Verdict> verdicts) {
        Verdict worst = verdicts.get(0);
        int serving = 0;
        for (Verdict verdict : verdicts) {
            log(verdict);
            worst = verdict.level() > worst.level() ? verdict : worst;
            serving += verdict.level() == 0 ? 1 : 0;
        }
        String line = worst.toString();
        if (verdicts.size() > 1) {
            line = serving + " of " + verdicts.size() + " cells are serving" + (worst.level() == 0 ? "" : "; " + line);
        }
        if (!line.equals(shown) && statusLine.test(line)) {
            shown = line;
        }
    }

    private void log(Verdict verdict) {
        Course course = courses.computeIfAbsent(verdict.bts(), bts -> new Course());
        String gist = verdict.gist();
        course.rounds = gist.equals(course.latest) ? Math.min(course.rounds + 1, ROUNDS_TO_COUNT) : 1;
        course.latest = gist;
        if (gist.equals(course.announced) || (verdict.level() > 0 && course.rounds < ROUNDS_TO_COUNT)) {
            return;
        }
        if (verdict.level() > 0) {
            LOG.warn(
                    "Verdict: {}. {}. {}",
                    verdict,
                    verdict.worst().cause(),
                    verdict.worst().fix());
        } else if (course.announced.isEmpty()) {
            LOG.info("Verdict: {}", verdict);
        } else {
            LOG.warn("Verdict: {}", verdict);
        }
        course.announced = gist;
    }
}
