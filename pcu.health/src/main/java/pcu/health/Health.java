package pcu.health;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ReferenceCardinality;
import org.osgi.service.component.annotations.ReferencePolicy;
import pcu.api.command.CommandProvider;
import pcu.api.command.Listing;
import pcu.api.health.Finding;
import pcu.api.health.HealthSource;
import pcu.api.health.Verdicts;
import pcu.api.metrics.MetricSink;
import pcu.api.metrics.MetricSource;
import pcu.api.runtime.RadioThread;
import pcu.api.runtime.Slices;
import pcu.api.runtime.Timer;
import pcu.io.Systemd;

/** Turns the findings of all bundles into one verdict for each cell, which every face shows. */
@Component(immediate = true)
public final class Health implements CommandProvider, MetricSource, Verdicts {
    private static final long ROUND_MILLIS = 1000;

    private static final Comparator<Finding> ALONG_THE_CHAIN = Comparator.comparing(Finding::part);

    private final RadioThread radio;
    private final Systemd systemd;
    private final Announcer announcer;
    private final Sources sources = new Sources();
    private final Timer round;
    private final List<Listing> listings;
    private List<Finding> findings = List.of();
    private List<Verdict> verdicts = List.of();

    @Activate
    public Health(@Reference RadioThread radio) {
        this(radio, System.getenv());
    }

    /** The environment names systemd's socket, if there is one. */
    public Health(RadioThread radio, Map<String, String> environment) {
        this.radio = radio;
        systemd = new Systemd(environment);
        announcer = new Announcer(systemd::status);
        round = radio.newTimer(this::announce);
        listings = List.of(
                new Listing(
                        "verdicts",
                        "Whether each cell is serving, degraded or down, and why.",
                        List.of("cell", "verdict", "cause"),
                        () -> rows(false)),
                new Listing(
                        "status",
                        "The links to the BTS and the SGSN, with the reason when one is down.",
                        List.of("link", "state", "detail"),
                        () -> rows(true)),
                Listing.sliced(
                        "findings",
                        "What each check found; pcu doctor lays it out.",
                        List.of("cell", "part", "severity", "saw", "cause", "fix"),
                        this::copyFindings));
    }

    @Reference(cardinality = ReferenceCardinality.MULTIPLE, policy = ReferencePolicy.DYNAMIC, unbind = "unbind")
    public void bind(HealthSource source) {
        radio.runAndWait(() -> sources.add(source));
    }

    public void unbind(HealthSource source) {
        radio.runAndWait(() -> sources.remove(source));
    }

    @Override
    public void configured() {
        announce();
    }

    @Deactivate
    public void deactivate() {
        radio.runAndWait(() -> {
            round.stop();
            systemd.close();
        });
    }

    private void announce() {
        round.startMillis(ROUND_MILLIS);
        announcer.follow(verdicts());
    }

    /** Checks everything anew. */
    private List<Verdict> verdicts() {
        Set<Integer> known = new HashSet<>();
        verdicts.forEach(verdict -> known.add(verdict.bts()));
        findings = sources.ask(HealthSource::findings);
        verdicts = Verdict.of(findings, known);
        if (verdicts.get(0).lacksBts()) {
            findings.add(verdicts.get(0).worst());
        }
        return verdicts;
    }

    @Override
    public Finding.Severity of(int bts) {
        for (Verdict verdict : verdicts()) {
            if (verdict.bts() == bts) {
                return verdict.worst().severity();
            }
        }
        return Finding.Severity.DOWN;
    }

    @Override
    public List<Listing> listings() {
        return listings;
    }

    private List<List<Object>> rows(boolean asLinks) {
        List<List<Object>> rows = new ArrayList<>();
        for (Verdict verdict : verdicts()) {
            rows.add(List.of(
                    asLinks ? "cell " + verdict.bts() : (Object) verdict.bts(),
                    verdict.word(),
                    verdict.worst().saw()));
        }
        return rows;
    }

    /** Those of all cells, then a slice for each cell. */
    private Slices copyFindings(Consumer<List<Object>> rows) {
        List<Integer> cells = new ArrayList<>(List.of(Finding.ALL_CELLS));
        for (Verdict verdict : verdicts()) {
            cells.add(verdict.bts());
        }
        List<Finding> all = findings;
        return Slices.<Integer>inTurn(cells, bts -> {
            List<Finding> own = new ArrayList<>();
            for (Finding finding : all) {
                if (finding.bts() == bts) {
                    own.add(finding);
                }
            }
            own.addAll(sources.ask(source -> source.remarks(bts)));
            own.sort(ALONG_THE_CHAIN);
            for (Finding finding : own) {
                rows.accept(List.of(
                        bts == Finding.ALL_CELLS ? "all" : bts,
                        word(finding.part()),
                        word(finding.severity()),
                        finding.saw(),
                        finding.cause(),
                        finding.fix()));
            }
            return Slices.NONE;
        });
    }

    private static String word(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    @Override
    public void report(MetricSink sink) {
        for (Verdict verdict : verdicts()) {
            if (sink.group("pcu:cell", "Verdict of a cell", verdict.bts(), MetricSink.Level.GLOBAL)) {
                sink.gauge("verdict", "0 serving, 1 degraded, 2 down", verdict.level());
                sink.gauge(
                        "cause",
                        "0 none, 1 plug-ins, 2 socket, 3 BTS, 4 PDCH, 5 System Information, 6 Gb, 7 uplink",
                        verdict.causeNumber());
            }
        }
    }

    @Override
    public void resetCounters() {
        // It has gauges only.
    }
}
