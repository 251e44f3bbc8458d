package pcu.itest.host;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import pcu.itest.lab.Await;
import pcu.itest.lab.Http;
import pcu.sim.testbed.Flood;
import pcu.sim.testbed.TestCell;
import pcu.sim.testbed.Testbed;

class FloodedHeapTest {
    private static final Pattern REFUSED = Pattern.compile("refused:phones\\s+[1-9]");

    @Test
    void transfersGoOnThroughAllFloodsWithTheShippedHeap(@TempDir Path folder) throws IOException {
        try (BusyCell busy = new BusyCell(folder)) {
            Testbed bed = busy.start().bed;
            TestCell cell = bed.cells().get(0);
            Http page = new Http(Pcu.freePort());
            busy.pcu.gogo("set web " + page.port());
            outlast(
                    busy,
                    Flood.ofAccesses(bed, cell, 2000),
                    Flood.ofFrames(bed, cell, 100_000),
                    Flood.ofPages(bed, cell, 20_000));
            // On a busy machine the kernel drops most of a flood.
            Await.until("the PCU to refuse phones", () -> {
                boolean full = REFUSED.matcher(busy.pcu.gogo("counters")).find();
                if (!full) {
                    outlast(busy, Flood.ofFrames(bed, cell, 30_000));
                }
                return full;
            });

            assertThat(page.get("/")).containsPattern("\\d+ of \\d+ known");
            assertThat(busy.pcu.logLines("Unexpected exception")).isEmpty();
        }
    }

    private static void outlast(BusyCell busy, Flood... floods) {
        while (!busy.bed.get(() -> Stream.of(floods).allMatch(Flood::isOver))) {
            busy.awaitProgress();
        }
        busy.awaitProgress();
    }
}
