package pcu.rig.plugins;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.time.Duration;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import pcu.api.queue.QueueDiscipline;
import pcu.llc.fifo.FifoDiscipline;
import pcu.plugins.trial.Figure;
import pcu.plugins.trial.Figure.Verdict;
import pcu.plugins.trial.Trial;
import pcu.rig.Rig;
import pcu.sim.testbed.Handset;

class TrialTest {
    private static final String QUEUE = "queue-discipline";

    private final Rig rig = new Rig();
    private final Handset phone = rig.serve().addPhone(Runs.phone(1));

    @AfterEach
    void nothingWasLost() {
        try (rig) {
            assertThat(rig.finish()).isEmpty();
        }
    }

    @Test
    void measuresWhatThePhoneGetsAndEndsOnThePresentOne() {
        rig.pcu.install("dear", (QueueDiscipline) () -> head -> rig.stopwatch.addAndGet(40_000) < 0);
        download();
        double received = Runs.rate(rig, 5, phone.downlink());

        Trial.Result result = finish(start(QUEUE, "dear", 60));

        assertThat(result.ending()).isEqualTo(Trial.Ending.COMPLETED);
        assertThat(result.evidence().pairs()).isEqualTo(15);
        assertThat(result.evidence().of(Figure.DOWNLINK).candidate()).isCloseTo(received, withinPercentage(3));
        assertThat(result.evidence().of(Figure.DELAY).candidate()).isBetween(50.0, 200.0);
        assertThat(result.evidence().of(Figure.CALL_TIME).difference()).isEqualTo(40);
        assertThat(verdict(result, Figure.DOWNLINK)).isEqualTo(Verdict.UNCLEAR);
        assertThat(verdict(result, Figure.CALL_TIME)).isEqualTo(Verdict.WORSE);
        assertThat(Runs.active(rig, QUEUE)).isEqualTo("packet");
    }

    @Test
    void aClearlyWorseOneIsStoppedEarly() {
        download();

        Trial.Result result = finish(start("allocator", "a", 240));

        assertThat(result.reason()).isEqualTo("'a' is clearly worse in downlink goodput");
        assertThat(result.evidence().pairs()).isLessThan(6);
        assertThat(Runs.active(rig, "allocator")).isEqualTo("dynamic");
        Runs.run(rig, 3);
        assertThat(Runs.rate(rig, 3, phone.downlink())).isGreaterThan(220);
    }

    @Test
    void aBetterOneIsFoundButNotSelected() {
        rig.configure("alloc-algorithm a");
        download();

        Trial.Result result = finish(start("allocator", "dynamic", 120));

        assertThat(result.ending()).isEqualTo(Trial.Ending.COMPLETED);
        assertThat(verdict(result, Figure.DOWNLINK)).isEqualTo(Verdict.BETTER);
        assertThat(Runs.active(rig, "allocator")).isEqualTo("a");
    }

    @Test
    void oneThatDeliversNothingGetsASingleTurn() {
        rig.pcu.install("sink", (QueueDiscipline) () -> head -> true);
        download();

        Trial.Result result = finish(start(QUEUE, "sink", 240));

        assertThat(result.ending()).isEqualTo(Trial.Ending.CLEARLY_WORSE);
        assertThat(result.reason()).contains("nothing arrived");
        assertThat(result.evidence().pairs()).isZero();
    }

    @Test
    void oneThatThrowsEndsItAndCannotBeTriedAgain() {
        rig.pcu.install("buggy", (QueueDiscipline) () -> head -> 1 / (head.octets() / 9999) > 0);
        download();

        assertThat(finish(start(QUEUE, "buggy", 240)).reason()).contains("'buggy' was set aside");

        assertThat(Runs.active(rig, QUEUE)).isEqualTo("packet");
        assertThatThrownBy(() -> start(QUEUE, "buggy", 240)).hasMessageContaining("'restore buggy'");
    }

    @Test
    void theCandidatesTurnChangesNoSettingAndRaisesNoAlarm() {
        Object before = rig.run("show running-config");
        Trial trial = start(QUEUE, "fifo", 240);
        Runs.run(rig, 15);

        assertThat(rig.listing("plugins"))
                .anyMatch(row ->
                        row.get("name").equals("fifo") && row.get("detail").equals("on trial"));
        assertThat(rig.run("show running-config")).isEqualTo(before);
        assertThat(rig.logs.warnings()).singleElement().asString().contains("A trial of");
        trial.abandon("enough");
        assertThat(Runs.active(rig, QUEUE)).isEqualTo("packet");
    }

    static Stream<Arguments> disturbances() {
        return Stream.of(
                disturbance("codel", rig -> rig.configure("queue discipline codel")),
                disturbance("fifo", rig -> rig.configure("queue discipline fifo")),
                disturbance("packet", rig -> rig.configure("queue discipline typo")),
                disturbance("packet", rig -> rig.pcu.uninstall("fifo")),
                disturbance("packet", rig -> rig.pcu.install("fifo", new FifoDiscipline())));
    }

    private static Arguments disturbance(String activeAfter, Consumer<Rig> action) {
        return Arguments.of(activeAfter, action);
    }

    @ParameterizedTest
    @MethodSource("disturbances")
    void aChangeInTheCandidatesTurnEndsIt(String activeAfter, Consumer<Rig> action) {
        Trial trial = start(QUEUE, "fifo", 240);
        Runs.run(rig, 15);

        action.accept(rig);
        Runs.run(rig, 1);

        assertThat(trial.result()).isCompletedWithValueMatching(result -> result.ending() == Trial.Ending.ABANDONED);
        assertThat(Runs.active(rig, QUEUE)).isEqualTo(activeAfter);
    }

    @Test
    void aResetOfTheCountersCostsOnePair() {
        download();
        Trial trial = start(QUEUE, "fifo", 20);
        Runs.run(rig, 5);
        rig.pcu.scheduler.resetCounters();

        assertThat(finish(trial).evidence().pairs()).isEqualTo(4);
    }

    @Test
    void anIdleCellTellsNothing() {
        assertThat(finish(start(QUEUE, "fifo", 60)).evidence().isTelling()).isFalse();
    }

    @Test
    void whatCannotBeComparedIsRefused() {
        assertThatThrownBy(() -> start(QUEUE, "codle", 60)).hasMessageContaining("did you mean 'codel'?");
        assertThatThrownBy(() -> start(QUEUE, "packet", 60)).hasMessageContaining("is the present one");
        rig.configure("queue discipline coming");
        assertThatThrownBy(() -> start(QUEUE, "fifo", 60)).hasMessageContaining("'coming' is not active");
    }

    /** Enough to fill the slots, and too little for a discipline to drop. */
    private void download() {
        phone.transfer(phone.downlink(), () -> 500, 12);
        Runs.run(rig, 3);
    }

    private Trial start(String kind, String name, int seconds) {
        return new Trial(
                rig.loop, rig.pcu.host.slot(kind).orElseThrow(), rig.pcu.scheduler, name, Duration.ofSeconds(seconds));
    }

    private Trial.Result finish(Trial trial) {
        rig.bed.await("the trial's end", trial.result()::isDone, Duration.ofSeconds(241));
        return trial.result().join();
    }

    private static Verdict verdict(Trial.Result result, Figure figure) {
        return figure.verdict(result.evidence().of(figure));
    }
}
