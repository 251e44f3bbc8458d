package pcu.itest.host;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import pcu.itest.lab.Await;
import pcu.sim.air.Rule;
import pcu.sim.bts.BtsSpec;
import pcu.sim.phone.PhoneSpec;
import pcu.sim.testbed.Handset;
import pcu.sim.testbed.Testbed;

/** Beside a BTS whose clock runs on, and which hangs up when its queue is full: with four PDCHs, after 0.4 s. */
class PauseTest {
    private static final Duration OUTAGE = Duration.ofMillis(700);

    private Testbed bed;
    private Handset phone;

    @Test
    void onlyAPauseOfTheWholeProcessOverrunsTheBtsAndTheLogSaysSo(@TempDir Path folder) throws IOException {
        try (Pcu pcu = new Pcu(folder);
                Testbed opened = Testbed.onRealTime(
                        new BtsSpec(pcu.btsSocket()).version(12).neverWaits())) {
            bed = opened;
            bed.addCell();
            bed.start();
            pcu.start();
            bed.awaitService();
            phone = bed.cells().get(0).addPhone(PhoneSpec.numbered(1));
            phone.download();
            awaitProgress();

            Path jar = new VendorJar("stuck").plugin("link-adaptation", "hangs").writeTo(folder.resolve("stuck.jar"));
            pcu.gogo("start " + jar + "; select link-adaptation stuck");
            pcu.await("plugins", "stuck +set aside");
            awaitProgress();
            assertThat(pcu.gogo("counters")).containsPattern("rx:late +[1-9]");
            for (String bundle : new String[] {"pcu.pcuif", "pcu.scheduler"}) {
                pcu.gogo("select link-adaptation goodput; stop " + bundle);
                bed.runFor(OUTAGE);
                pcu.gogo("start " + bundle);
            }
            pcu.gogo("install " + Pcu.shipped("pcu.scheduler"));
            bed.awaitService();
            int overflows = bed.get(bed.bts()::overflows);
            // A busy machine may pause the whole process too.
            assertThat(overflows)
                    .as(pcu.program()::log)
                    .isLessThanOrEqualTo(pcu.logLines("hung up because").size());

            signal(pcu, "STOP");
            bed.await("the BTS to hang up", () -> bed.bts().overflows() > overflows, Await.LIMIT);
            signal(pcu, "CONT");

            pcu.program()
                    .awaitLog("No BTS: it hung up because the whole PCU stood still for \\d+ ms, .*"
                            + "Set 'pcu-socket-wqueue-length \\d+000'");
            assertThat(bed.get(() -> bed.bts().violations().count(Rule.SOCKET_READ)))
                    .isPositive();
            assertThat(pcu.program().log()).doesNotContain("does not read");
            bed.awaitService();
        }
    }

    private void awaitProgress() {
        long before = bed.get(phone.downlink()::delivered);
        bed.await("the download to move", () -> phone.downlink().delivered() > before + 5, Await.LIMIT);
    }

    private static void signal(Pcu pcu, String name) {
        Outcome.of("sh", "-c", "kill -" + name + " " + pcu.program().pid()).success();
    }
}
