package pcu.rig.health;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.time.Duration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import pcu.api.FrameNumber;
import pcu.api.SlotSet;

class VerdictTest extends Examined {
    @Test
    void aCellThatComesUpAtOnceServesAndLogsNothing() {
        rig.serve();
        run(60);
        assertVerdict("serving", "");
        assertThat(rig.logs.warnings()).isEmpty();
    }

    @Test
    void eachChangeIsLoggedOnce() throws IOException {
        rig.serve();
        run(2);
        rig.bed.bts().stop();
        run(60);
        assertVerdict("down", "cannot connect to /tmp/pcu_bts");
        rig.bed.bts().start();
        run(60);
        assertThat(logged())
                .satisfiesExactly(
                        line -> assertThat(line).contains("cell 0 is down", "The BTS does not run"),
                        line -> assertThat(line).isEqualTo("Verdict: cell 0 is serving"));
    }

    @Test
    void aCellWithoutPdchIsDown() {
        rig.bed.addCell(spec -> spec.pdchs(0, SlotSet.NONE));
        rig.bed.start();
        run(10);
        assertVerdict("down", "no PDCH");
        assertThat(rig.run("show status")).anyMatch(line -> line.matches("bts 0 +down.*"));
        assertThat(logged()).singleElement().asString().contains("phys_chan_config PDCH");
    }

    @Test
    void aPcuWithoutAnyAllocatorIsDownAndOneWithAFallbackDegraded() {
        rig.serve();
        rig.pcu.uninstall("dynamic");
        run(5);
        assertVerdict("degraded", "the allocator 'dynamic' is absent, and 'b' stands in");
        rig.pcu.uninstall("b");
        rig.pcu.uninstall("a");
        run(5);
        assertVerdict("down", "no other allocator");
        assertThat(rig.run("show plugins")).anyMatch(line -> line.matches("allocator +dynamic +absent.*"));
        assertThat(logged()).hasSize(2);
    }

    @Test
    void aSwapIsNoChange() {
        rig.serve();
        for (String name : rig.pcu.shippedNames()) {
            rig.pcu.install(name);
            run(1);
            assertVerdict("serving", "");
        }
        assertThat(logged()).isEmpty();
    }

    @Test
    void aDeadSgsnDegradesTheCellAndThenTakesItDown() {
        rig.serve();
        rig.bed.sgsn().stop();
        assertThat(rig.bed.runUntil(() -> rig.counter("pcu:cell/verdict") > 0, Duration.ofSeconds(40)))
                .isTrue();
        assertVerdict("degraded", "has not answered the last NS-ALIVE");
        run(60);
        assertVerdict("down", "does not answer");
        assertThat(rig.counter("pcu:cell/cause")).isEqualTo(6);
        rig.bed.sgsn().start();
        run(10);
        assertVerdict("serving", "");
        assertThat(logged()).hasSize(3);
    }

    @ParameterizedTest
    @CsvSource({"26000, forward by 120", "-26000, back by 1"})
    void aJumpOfTheFrameClockIsLoggedAndDegradesTheCellForAWhile(int frames, String how) {
        rig.serve();
        run(1);
        rig.bed
                .bts()
                .jumpClock(FrameNumber.of(Math.floorMod(rig.bed.bts().frame().value() + frames, 26 * 51 * 2048)));
        run(5);
        assertVerdict("degraded", "the frame clock jumped " + how);
        assertThat(rig.logs.warnings()).anyMatch(line -> line.startsWith("BTS 0: the frame clock jumped"));
        run(10);
        assertVerdict("serving", "");
    }

    @Test
    void eachCellHasItsOwnVerdict() {
        rig.bed.addCell();
        rig.bed.addCell(spec -> spec.active(false));
        rig.bed.start();
        run(5);
        assertThat(rig.listing("verdicts"))
                .extracting(row -> row.get("verdict"))
                .containsExactly("serving", "down");
    }
}
