package pcu.itest.host;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import pcu.itest.lab.Await;
import pcu.sim.bts.BtsSpec;
import pcu.sim.phone.PhoneSpec;
import pcu.sim.testbed.Handset;
import pcu.sim.testbed.Testbed;

@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class HarmfulBundleTest {
    private static final String RESTART = "starts anew without it";

    private Pcu pcu;
    private Testbed bed;

    @BeforeAll
    void start(@TempDir Path folder) throws IOException {
        pcu = new Pcu(folder);
        bed = Testbed.onRealTime(new BtsSpec(pcu.btsSocket()).survivesOverflows());
        bed.addCell();
        bed.start();
        pcu.start();
        bed.awaitService();
        download();
    }

    @AfterAll
    void stop() {
        pcu.close();
        bed.close();
    }

    private void deploy(String name, VendorJar jar) throws IOException {
        int before = pcu.logLines("Deployed " + name).size();
        jar.writeTo(pcu.deployed(name + ".jar"));
        Await.until(
                name + " to be deployed", () -> pcu.logLines("Deployed " + name).size() > before);
    }

    private void remove(String name) throws IOException {
        Files.delete(pcu.deployed(name + ".jar"));
        Await.until(name + " to go", () -> !Files.exists(pcu.state().resolve("deploy.accepted/" + name + ".jar")));
        assertThat(pcu.gogo("plugins")).doesNotContain("set aside");
    }

    @ParameterizedTest
    @CsvSource({
        "setting, sleeps, set plugin harm level 1",
        "command, sleeps, vty harm",
        "listing, sleeps, pcu:harm",
        "metrics, sleeps, counters",
        "timer, sleeps, vty harm",
        "execute, sleeps, vty harm",
        "tracer, dawdles, status"
    })
    void oneThatHoldsTheRadioIsNamedAndRemoved(String way, String conduct, String trigger) throws IOException {
        String name = "slow." + way;
        int restarts = pcu.logLines(RESTART).size();
        deploy(name, new VendorJar(name).harmful(way, conduct));

        pcu.attempt(trigger);

        pcu.await("plugins", name + " +set aside .*held the radio thread.*HarmfulActivator.act");
        pcu.program().awaitLog("Removed " + name);
        assertThat(pcu.logLines("The bundle " + name + " is set aside")).hasSize(1);
        assertThat(pcu.logLines(RESTART)).hasSize(restarts);
        remove(name);
    }

    @Test
    void thePcuComesBackWithoutAPluginThatSpinsUntilItIsRestored() throws IOException {
        String pid = Files.readString(pcu.state().resolve("pcu.pid"));
        deploy("spinner", new VendorJar("spinner").plugin("scheduling-policy", "spins"));

        pcu.attempt("select scheduling-policy spinner");
        download();

        awaitReturnWithout("spinner", "stopped the radio");
        assertThat(pcu.state().resolve("pcu.pid")).hasContent(pid);
        pcu.gogo("restore spinner");
        assertThat(pcu.gogo("lb")).contains("spinner");
        assertThat(pcu.gogo("plugins")).doesNotContain("set aside");
        remove("spinner");
    }

    @Test
    void thePcuComesBackWithoutALeakUntilThereIsANewVersion() throws IOException {
        deploy("innocent", new VendorJar("innocent"));
        deploy("leaker", new VendorJar("leaker").harmful("tracer", "leaks"));

        awaitReturnWithout("leaker", "filled the heap");
        assertThat(pcu.gogo("plugins")).containsPattern("innocent +standby");
        deploy("leaker", new VendorJar("leaker").version("1.0.1"));
        pcu.await("plugins", "leaker +standby");
        remove("leaker");
        remove("innocent");
    }

    @Test
    void withNoBundleToBlameALackOfMemoryEndsThePcuEvenIfItIsCaught(@TempDir Path folder) throws IOException {
        try (Pcu alone = new Pcu(folder).start()) {
            alone.attempt("new java.util.ArrayList 100000000");

            assertThat(alone.program().awaitExit()).isEqualTo(3);
            assertThat(alone.program().log()).contains("the heap is full");
        }
    }

    private void awaitReturnWithout(String name, String reason) {
        pcu.program().awaitLog(name + " .* stays set aside");
        pcu.await("plugins", "bundle +" + name + " +set aside .*" + reason);
        pcu.await("verdicts", "degraded .*" + name);
        bed.awaitService();
        assertThat(pcu.gogo("lb")).doesNotContain(name);
        Handset phone = download();
        bed.await("a download", () -> phone.downlink().delivered() > 0, Await.LIMIT);
    }

    private Handset download() {
        Handset phone =
                bed.cells().get(0).addPhone(PhoneSpec.numbered(bed.phones().size() + 1));
        phone.download();
        return phone;
    }
}
