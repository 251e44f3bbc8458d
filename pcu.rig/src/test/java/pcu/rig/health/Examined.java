package pcu.rig.health;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import pcu.rig.Rig;

/** A PCU whose verdict a test reads on every face. */
abstract class Examined {
    final Rig rig = new Rig();

    Examined() {
        rig.pcu.judge();
    }

    void run(double seconds) {
        rig.bed.runFor(Duration.ofMillis(Math.round(seconds * 1000)));
    }

    /** Asserts what Gogo, the VTY and the gauge say of cell 0. */
    void assertVerdict(String verdict, String cause) {
        Map<String, Object> row = rig.listing("verdicts").get(0);
        assertThat(row.get("verdict") + ": " + row.get("cause"))
                .startsWith(verdict)
                .contains(cause);
        assertThat(rig.run("show status"))
                .anyMatch(line -> line.matches("cell 0 +" + verdict + ".*")
                        && line.endsWith(row.get("cause").toString()));
        assertThat(rig.counter("pcu:cell/verdict"))
                .isEqualTo(List.of("serving", "degraded", "down").indexOf(verdict));
    }

    List<String> logged() {
        return rig.logs.warnings().stream()
                .filter(line -> line.startsWith("Verdict"))
                .toList();
    }

    /** The findings of one severity, each as one text. */
    List<String> findings(String severity) {
        return rig.listing("findings").stream()
                .filter(row -> row.get("severity").equals(severity))
                .map(row -> row.values().toString())
                .toList();
    }

    @AfterEach
    void stop() {
        rig.close();
    }
}
