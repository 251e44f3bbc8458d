package pcu.bench.measure;

import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import pcu.bench.process.Contestant;
import pcu.bench.report.Row;

/** What the benchmark does with a fresh PCU, and the rows that come of it. */
public interface Experiment {
    String name();

    String title();

    /** Of its first figure. */
    String unit();

    /** About how long it runs. */
    Duration length();

    /** Whether it needs the machine to itself. */
    boolean isHeavy();

    Outcome run(Contestant contestant, double scale) throws IOException;

    List<Row> rows(Outcome ours, Optional<Outcome> peer);
}
