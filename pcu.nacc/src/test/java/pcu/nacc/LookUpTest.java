package pcu.nacc;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import pcu.api.runtime.Cancellable;
import pcu.testing.Metrics;

class LookUpTest extends NaccFixture {
    @Test
    void resolvesTheAddressAndThenAsksThatCellByRim() {
        fillCaches();

        assertThat(container.asked).extracting(each -> each.question).containsExactly(NEIGHBOUR);
        assertThat(network.asked).extracting(each -> each.question).containsExactly(TARGET);
        assertThat(answers).containsExactly(SI);
    }

    @Test
    void servesOwnCellsWithoutRimAndNeverFromTheCache() {
        network.ownCells.put(TARGET, SI);
        lookUp(NEIGHBOUR);
        container.answerLast(TARGET);
        network.ownCells.put(TARGET, SI.subList(0, 1));
        lookUp(NEIGHBOUR);

        assertThat(answers).containsExactly(SI, SI.subList(0, 1));
        assertThat(network.asked).isEmpty();
        assertThat(Metrics.of(nacc)).containsEntry("nacc:si/local", 2L);
    }

    @Test
    void aRefusedAddressGivesNothingAndIsNotCached() {
        lookUp(NEIGHBOUR);
        container.asked.get(0).answer.accept(Optional.empty());
        fillCaches();

        assertThat(answers).containsExactly(NONE, SI);
        assertThat(Metrics.of(nacc)).containsEntry("nacc:address/failed", 1L).containsEntry("nacc:address/queries", 2L);
    }

    @Test
    void aRefusedRimRequestGivesNothingAndIsNotCached() {
        lookUp(NEIGHBOUR);
        container.answerLast(TARGET);
        network.answerLast(NONE);
        lookUp(NEIGHBOUR);

        assertThat(answers).containsExactly(NONE);
        assertThat(network.asked).hasSize(2);
    }

    @Test
    void x1EndsTheWaitForAnAddressAndALateAnswerIsIgnored() {
        setTimer("X1", 500);
        lookUp(NEIGHBOUR);
        loop.runForMillis(499);
        assertThat(answers).isEmpty();
        loop.runForMillis(1);
        container.answerLast(TARGET);

        assertThat(answers).containsExactly(NONE);
        assertThat(container.asked.get(0).cancelled).isTrue();
        assertThat(network.asked).isEmpty();
        assertThat(Metrics.of(nacc)).containsEntry("nacc:address/timeout", 1L);
    }

    @Test
    void x2RunsFromTheRimRequest() {
        setTimer("X2", 300);
        lookUp(NEIGHBOUR);
        loop.runForMillis(900);
        container.answerLast(TARGET);
        loop.runForMillis(299);
        assertThat(answers).isEmpty();
        loop.runForMillis(1);

        assertThat(answers).containsExactly(NONE);
        assertThat(network.asked.get(0).cancelled).isTrue();
    }

    @Test
    void phonesWithOneTargetShareEachQuery() {
        lookUp(NEIGHBOUR);
        lookUp(NEIGHBOUR);
        container.answerLast(TARGET);
        lookUp(NEIGHBOUR);
        network.answerLast(SI);

        assertThat(answers).containsExactly(SI, SI, SI);
        assertThat(container.asked).hasSize(1);
        assertThat(network.asked).hasSize(1);
    }

    @Test
    void aNewTargetStartsANewRimRequestWithItsOwnTimeLimitEvenIfItsAddressIsTheSame() {
        Cancellable first = lookUp(NEIGHBOUR);
        container.answerLast(TARGET);
        loop.runForMillis(900);
        first.cancel();

        lookUp(neighbour(513));
        container.answerLast(TARGET);
        loop.runForMillis(900);
        network.answerLast(SI);

        assertThat(network.asked).extracting(each -> each.question).containsExactly(TARGET, TARGET);
        assertThat(answers).containsExactly(SI);
    }

    @Test
    void aLookUpCancelledAtEitherStepIsNotAnsweredButOthersAre() {
        lookUp(NEIGHBOUR).cancel();
        Cancellable second = lookUp(NEIGHBOUR);
        lookUp(NEIGHBOUR);
        container.answerLast(TARGET);
        second.cancel();
        network.answerLast(SI);
        loop.runForMillis(5000);

        assertThat(answers).containsExactly(SI);
    }

    @Test
    void refusesAtOnceWhenTooManyQueriesAreUnderWay() {
        IntStream.rangeClosed(0, CachedQueries.MAX_UNDER_WAY).forEach(arfcn -> lookUp(neighbour(arfcn)));

        assertThat(answers).containsExactly(NONE);
        assertThat(container.asked).hasSize(CachedQueries.MAX_UNDER_WAY);
        assertThat(Metrics.of(nacc)).containsEntry("nacc:address/refused", 1L);
    }

    @Test
    void losingTheNetworkEndsARimRequest() {
        lookUp(NEIGHBOUR);
        container.answerLast(TARGET);
        nacc.unbindNetwork(network);

        assertThat(answers).containsExactly(NONE);
        assertThat(network.asked.get(0).cancelled).isTrue();
    }

    @Test
    void stoppingAnswersEveryoneWhoWaits() {
        lookUp(NEIGHBOUR);
        container.answerLast(TARGET);
        lookUp(neighbour(1));
        nacc.deactivate();

        assertThat(answers).containsExactly(NONE, NONE);
        assertThat(container.asked.get(1).cancelled).isTrue();
    }
}
