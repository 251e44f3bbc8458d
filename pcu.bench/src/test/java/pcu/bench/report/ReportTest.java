package pcu.bench.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.w3c.dom.Document;

class ReportTest {
    private static final Report REPORT = new Report(
            new Machine("a processor", 2, "a system", "17"),
            1,
            new Report.Program("ours", "ours 1"),
            Optional.of(new Report.Program("<peer> & $1", "peer 2")),
            List.of(
                    row(Row.Section.GOODPUT, "won", new Figure(235.04, 1, 1), new Figure(162, 1, 1), 232),
                    row(Row.Section.GOODPUT, "starved", new Figure(235, 63, 64), Figure.NONE, 232),
                    row(Row.Section.DELAY, "slower", new Figure(280, 1, 1), new Figure(140, 1, 1), 300)),
            List.of("a note"),
            false);

    @TempDir
    Path folder;

    @Test
    void tableSetsEachFigureBesideThePeerTheLimitAndTheTarget() {
        assertThat(Tables.asText(REPORT))
                .containsPattern("won +unit +235 +162 +236.8 +232 +yes\n")
                .containsPattern("starved +unit +235 \\(63 of 64 served\\) +- +236.8 +232 +no\n")
                .containsPattern("slower +unit +280 +140 +300 +yes\n")
                .contains("a note", "ours 1 and peer 2 on 2 cores of a processor");
    }

    @Test
    void jsonHasNullForAFigureThatWasNotTaken() {
        JsonObject starved = JsonParser.parseString(Json.of(REPORT))
                .getAsJsonObject()
                .getAsJsonArray("results")
                .get(1)
                .getAsJsonObject();

        assertThat(starved.getAsJsonObject("ours").get("value").getAsDouble()).isEqualTo(235);
        assertThat(starved.getAsJsonObject("peer").get("value").isJsonNull()).isTrue();
        assertThat(starved.get("met").getAsBoolean()).isFalse();
    }

    @Test
    void chartsAreWellFormedWhateverThePeerIsCalled() throws Exception {
        BarChart.writeAll(REPORT, folder.resolve("charts"));

        Document chart = DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(folder.resolve("charts/goodput.svg").toFile());
        assertThat(chart.getDocumentElement().getTextContent()).contains("<peer> & $1", "162 unit", "no figure");
        assertThat(folder.resolve("charts").toFile().list()).containsExactlyInAnyOrder("goodput.svg", "delay.svg");
    }

    @Test
    void pageKeepsItsProseAndTheTablesThatWereNotMeasured() throws IOException {
        String kept = "Prose.\n" + part("cost", "old cost");
        Path page = Files.writeString(folder.resolve("page.md"), kept + part("delay", "stale") + part("losses", ""));

        Page.renew(page, REPORT);
        String once = Files.readString(page);
        Page.renew(page, REPORT);

        assertThat(once)
                .startsWith(kept)
                .doesNotContain("stale", "- won")
                .contains("| slower | unit | 280 | 140 | 300 | yes |")
                .contains("- starved: the target is missed.", "- slower: 2 times the peer's figure.");
        assertThat(page).hasContent(once);
    }

    @Test
    void aLaterRunRenewsItsOwnRowsAndNotesAndKeepsTheRest() throws IOException {
        Report first = with(REPORT.rows(), "won, ours: stale", "slower, ours: kept");
        Path file = Files.writeString(folder.resolve("results.json"), Json.of(first));
        Row again = row(Row.Section.GOODPUT, "won", new Figure(200, 1, 1), new Figure(100, 1, 1), 232);
        Row added = row(Row.Section.TRAFFIC, "added", new Figure(1, 1, 1), new Figure(2, 1, 1), 3);

        Report renewed = new Earlier(file, REPORT.machine(), 1, REPORT.peer().map(Report.Program::name))
                .renewedBy(with(List.of(added, again), "won, ours: fresh"), List.of("added", "won"));

        assertThat(renewed.rows())
                .containsExactly(again, REPORT.rows().get(1), REPORT.rows().get(2), added);
        assertThat(renewed.notes()).containsExactly("slower, ours: kept", "won, ours: fresh");
    }

    @Test
    void resultsOfAnotherKindAreNotMixedIn() throws IOException {
        Path file = Files.writeString(folder.resolve("results.json"), Json.of(REPORT));
        Optional<String> peer = REPORT.peer().map(Report.Program::name);

        assertThatThrownBy(() -> new Earlier(file, REPORT.machine(), 0.5, peer)).hasMessageContaining("another scale");
        assertThatThrownBy(() -> new Earlier(file, REPORT.machine(), 1, Optional.empty()))
                .hasMessageContaining("another peer");
        Files.writeString(file, "{\"results\": 3}");
        assertThatThrownBy(() -> new Earlier(file, REPORT.machine(), 1, peer))
                .hasMessageContaining("does not hold the results");
    }

    @Test
    void variantsStandInColumnsAndTheHeadlineHasThePlainRow() {
        Report report = with(List.of(
                rate(Row.Section.TRAFFIC, "tcp", 208),
                rate(Row.Section.VARIANTS, "tcp/40ms", 206),
                rate(Row.Section.VARIANTS, "tcp/bbr/300ms", 50)));

        assertThat(Tables.asText(report))
                .containsPattern("Unit +40ms +bbr, 300ms\nDownload +kbit/s +206 / 60 +50 / 60\n");
        assertThat(Tables.headline(report).asMarkdown()).endsWith("--: |\n| Download | 208 kbit/s | 60 kbit/s |\n");
        assertThat(report.rows()).extracting(Row::losesToPeer).containsExactly(false, false, true);
    }

    private static Report with(List<Row> rows, String... notes) {
        return new Report(REPORT.machine(), 1, REPORT.ours(), REPORT.peer(), rows, List.of(notes), false);
    }

    private static Row rate(Row.Section section, String name, double ours) {
        OptionalDouble none = OptionalDouble.empty();
        return new Row(section, name, "Download", "kbit/s", Figure.of(ours), Optional.of(Figure.of(60)), none, none);
    }

    private static String part(String name, String content) {
        return "<!-- bench:" + name + " -->\n" + content + "\n<!-- /bench -->\n";
    }

    private static Row row(Row.Section section, String name, Figure ours, Figure peer, double target) {
        OptionalDouble limit = section == Row.Section.GOODPUT ? OptionalDouble.of(236.8) : OptionalDouble.empty();
        return new Row(section, name, name, "unit", ours, Optional.of(peer), limit, OptionalDouble.of(target));
    }
}
