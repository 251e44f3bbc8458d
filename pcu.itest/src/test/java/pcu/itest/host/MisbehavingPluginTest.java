package pcu.itest.host;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class MisbehavingPluginTest {
    private BusyCell cell;
    private Pcu pcu;

    @BeforeAll
    void start(@TempDir Path folder) throws IOException {
        cell = new BusyCell(folder);
        pcu = cell.start().pcu;
    }

    @AfterAll
    void noFrameWasLost() {
        try (BusyCell ending = cell) {
            ending.finishFlawlessly();
        }
    }

    private String use(String kind, String conduct) throws IOException {
        String name = kind + "." + conduct;
        pcu.gogo("start " + new VendorJar(name).plugin(kind, conduct).writeTo(pcu.folder.resolve(name + ".jar")));
        pcu.gogo("select " + kind + " " + name);
        return name;
    }

    @ParameterizedTest
    @CsvSource({
        "allocator, throws, a vendor's bug",
        "allocator, cheats, illegal decision",
        "queue-discipline, throws, a vendor's bug",
        "queue-discipline, overruns, longer than 5 ms",
        "link-adaptation, cheats, illegal decision",
        "link-adaptation, overruns, longer than 5 ms",
        "scheduling-policy, throws, a vendor's bug",
        "scheduling-policy, cheats, illegal decision",
        "scheduling-policy, overruns, longer than 5 ms"
    })
    void itIsSetAsideWithOneLineAndACount(String kind, String conduct, String reason) throws IOException {
        long before = pcu.pluginCounter("set_aside");
        String name = use(kind, conduct);
        pcu.program().awaitLog(name + "'.* is set aside.*\n");
        assertThat(pcu.logLines(name + "' (bundle")).singleElement().asString().contains(reason);
        assertThat(pcu.pluginCounter("set_aside")).isEqualTo(before + 1);
        assertThat(pcu.gogo("plugins"))
                .containsPattern(name + " +set aside")
                .containsPattern(kind + " .* active .* fallback");
    }

    @Test
    void oneThatHangsIsNamedByTheWatchdog() throws IOException {
        String name = use("scheduling-policy", "hangs");
        pcu.program().awaitLog(name + "'.* hangs and stops the radio.*VendorActivator");
        pcu.await("plugins", name + " +set aside");
        assertThat(pcu.pluginCounter("hangs")).isEqualTo(1);
        cell.awaitProgress();
    }

    @Test
    void restorePutsItBack() throws IOException {
        String name = use("link-adaptation", "throws");
        pcu.await("plugins", name + " +set aside");
        pcu.gogo("select link-adaptation thresholds; restore " + name);
        assertThat(pcu.gogo("plugins")).containsPattern(name + " +standby");
    }

    @Test
    void gogoShowsTheTransfers() {
        assertThat(pcu.gogo("top").lines()).hasSize(17).element(1).asString().matches(" *[1-9].*");
        assertThat(pcu.gogo("slots")).containsPattern("0 +1 +\\. +\\. .*[1-9]/");
        assertThat(pcu.gogo("status")).doesNotContainPattern("\\bdown\\b");
    }
}
