package pcu.itest.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import pcu.itest.host.Outcome;
import pcu.itest.host.Pcu;
import pcu.itest.lab.Await;
import pcu.itest.lab.Http;
import pcu.sim.bts.BtsSpec;
import pcu.sim.testbed.Testbed;
import pcu.testing.Prerequisites;

class AlertsTest {
    private static final Path RULES = Pcu.HOME.resolve("share/prometheus/alerts.yml");
    private static final Path CASES = Pcu.CHECKOUT.resolve("pcu.itest/src/test/resources/alerts-test.yml");

    private static List<String> all(String regex, Path file) throws IOException {
        return Pattern.compile(regex)
                .matcher(Files.readString(file))
                .results()
                .map(match -> match.group(1))
                .toList();
    }

    @Test
    void eachRuleFiresWhenItShouldAndIsInTheManual() throws IOException {
        Path promtool = Prerequisites.requireProgram("promtool");
        Outcome.of(promtool, "check", "rules", "--lint-fatal", RULES).success();
        Outcome.of(promtool, "test", "rules", CASES).success();

        List<String> alerts = all("- alert: (\\w+)", RULES);
        assertThat(all("- alertname: (\\w+)", CASES)).isNotEmpty().hasSameElementsAs(alerts);
        assertThat(all("\\| `(Pcu\\w+)`", Pcu.CHECKOUT.resolve("docs/monitoring.md")))
                .isEqualTo(alerts);
    }

    @Test
    void aServingPcuHasEverySeriesThatTheRulesName(@TempDir Path folder) throws IOException {
        Http http = new Http(Pcu.freePort());
        try (Pcu pcu = new Pcu(folder);
                Testbed bed = Testbed.onRealTime(new BtsSpec(pcu.btsSocket()).survivesOverflows())) {
            bed.addCell();
            bed.start();
            pcu.start().gogo("set stats prometheus " + http.port());
            Await.until("a cell that serves", () -> http.get("/metrics").contains("pcu_cell_verdict{index=\"0\"} 0"));

            List<String> served = http.get("/metrics")
                    .lines()
                    .map(line -> line.replaceAll("index=\"\\d+\",?| \\S+$", "").replace("{}", ""))
                    .toList();
            assertThat(all("\\b(pcu_\\w+(\\{[^}]*})?)", RULES)).isNotEmpty().isSubsetOf(served);
        }
    }
}
