package pcu.itest.host;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

class HotSwapTest {
    private static final int SWAPS = 200;

    /** The bundle with the active plug-in of each kind. */
    private static final List<String> BUNDLES = List.of(
            "pcu.alloc.dynamic",
            "pcu.llc.codel",
            "pcu.link",
            "pcu.policy",
            "pcu.nacc.container",
            "pcu.pcuif",
            "pcu.gb");

    @Test
    @Timeout(value = 10, unit = TimeUnit.MINUTES)
    void noPhoneNoticesTwoHundredSwapsOfEveryKind(@TempDir Path folder) throws IOException {
        try (BusyCell cell = new BusyCell(folder)) {
            Pcu pcu = cell.start().pcu;
            long abortedBefore = cell.abortedTbfs();
            for (int swap = 0; swap < SWAPS; swap++) {
                // "install" starts the new code beside the old; "update" leaves a gap for the fallback.
                boolean overlap = swap % 2 == 0;
                pcu.gogo(BUNDLES.stream()
                        .map(bundle -> overlap ? "install " + Pcu.shipped(bundle) : "update " + bundle)
                        .collect(Collectors.joining("; ")));
                if (swap % 50 == 0) {
                    cell.awaitProgress();
                }
            }
            cell.awaitProgress();
            assertThat(cell.abortedTbfs()).isEqualTo(abortedBefore);
            assertThat(pcu.pluginCounter("swaps")).isGreaterThanOrEqualTo((long) SWAPS * BUNDLES.size());
            assertThat(pcu.gogo("plugins")).doesNotContain("fallback", "set aside", "absent");
            cell.finishFlawlessly();
            assertThat(liveClassLoaders(pcu))
                    .isLessThanOrEqualTo(pcu.gogo("lb")
                            .lines()
                            .filter(line -> line.contains("Active") || line.contains("Resolved"))
                            .count());
        }
    }

    @Test
    void theCellReturnsAfterAnUpdateOfAnyOtherBundle(@TempDir Path folder) throws IOException {
        try (BusyCell cell = new BusyCell(folder)) {
            Pcu pcu = cell.startWithoutPhones().pcu;
            for (String bundle : List.of(
                    "pcu.vty",
                    "pcu.scheduler",
                    "pcu.rlcmac",
                    "pcu.plugins",
                    "pcu.io",
                    "pcu.nacc",
                    "pcu.gsmtap",
                    "pcu.metrics")) {
                for (String command : List.of("update " + bundle, "install " + Pcu.shipped(bundle))) {
                    pcu.gogo(command);
                    pcu.await("cells", "001-01");
                }
            }
            pcu.attempt("update pcu.shell");
            pcu.await("lb", "Active");
            cell.addPhones().finishFlawlessly();
        }
    }

    /** The histogram counts what survives a full collection. */
    private static long liveClassLoaders(Pcu pcu) {
        String histogram = Outcome.of(
                        Path.of(System.getProperty("java.home"), "bin", "jcmd"),
                        pcu.program().pid(),
                        "GC.class_histogram")
                .success();
        Matcher row =
                Pattern.compile("(\\d+) +\\d+ +\\S+\\$BundleClassLoader\\s").matcher(histogram);
        assertThat(row.find()).isTrue();
        return Long.parseLong(row.group(1));
    }
}
