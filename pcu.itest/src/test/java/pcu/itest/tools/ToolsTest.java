package pcu.itest.tools;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import pcu.itest.lab.Lab;
import pcu.itest.lab.Program;
import pcu.testing.Prerequisites;

class ToolsTest {
    private static final String PCU = System.getProperty("pcu.command");

    @RegisterExtension
    final Lab lab = new Lab();

    @Test
    void demoSwapsTheAllocatorUnderTrafficAndLosesNothingAndOpensItsPage() throws IOException {
        Prerequisites.requireProgram("curl");
        Path opener = lab.folder().resolve("xdg-open");
        Files.writeString(opener, "#!/bin/sh\nexec curl --noproxy '*' -o \"$0.html\" \"$1\"\n");
        assertThat(opener.toFile().setExecutable(true)).isTrue();
        String path = "PATH=" + lab.folder() + ":" + System.getenv("PATH");
        Program demo = lab.start("demo", "env", path, PCU, "demo", "--seconds", "3", "--web");

        assertThat(demo.awaitExit()).isZero();
        assertThat(demo.log())
                .containsSubsequence(
                        "in service", "select alloc-algorithm dynamic", "has taken over", "No frame was lost")
                .containsPattern("down \\[.*A.*] up \\[.*C.*] +A \\d+ kbit/s")
                .doesNotContain("\033");
        assertThat(lab.folder().resolve("xdg-open.html")).content().contains("Cell 0 is", "TRX 0");
    }

    @Test
    void interruptedDemoLeavesNoProcessAndNoFile() throws IOException {
        Path temporary = Files.createDirectory(lab.folder().resolve("tmp"));
        Program demo = lab.start("demo", "env", "PCU_TOOL_JAVA_OPTS=-Djava.io.tmpdir=tmp", PCU, "demo");
        demo.awaitLog("in service");
        List<ProcessHandle> children =
                ProcessHandle.of(demo.pid()).orElseThrow().children().toList();

        demo.stop();

        assertThat(children).isNotEmpty().noneMatch(ProcessHandle::isAlive);
        assertThat(temporary).isEmptyDirectory();
        assertThat(demo.log()).doesNotContain("Exception", "pcu demo:");
    }

    @Test
    void benchMeasuresBothPcusAndWritesJsonAndCharts() throws IOException {
        Prerequisites.requireProgram("osmo-pcu");
        String command = "\"$0\" bench --against osmo-pcu --scale 0.02 --json out.json --charts charts ping cost";
        Program bench = lab.start("bench", "sh", "-c", command, PCU);

        assertThat(bench.awaitExit()).isZero();
        assertThat(bench.log())
                .contains("[4/4]", "OsmoPCU version")
                .containsPattern("Ping once a second, median +ms +[1-9][0-9.]* +[1-9][0-9.]* +300")
                .containsPattern("Answer time, median +µs +[1-9][0-9.]* +[1-9]")
                .containsPattern("Resident memory, peak +MiB +[1-9][0-9.]* +[1-9][0-9.]* +128");
        assertThat(Files.readString(lab.folder().resolve("out.json"))).contains("\"name\": \"answer-tail\"");
        assertThat(lab.folder().resolve("charts").toFile().list())
                .containsExactlyInAnyOrder("goodput.svg", "delay.svg", "cost.svg");
    }

    @Test
    void benchCarriesTheKernelsTcpThroughTheRealSgsnAndGgsn() {
        requireTunAnd("osmo-sgsn", "osmo-ggsn");
        Program bench = lab.start("bench", PCU, "bench", "--scale", "0.05", "https-post", "https-post/bbr/300ms");

        assertThat(bench.awaitExit()).isZero();
        assertThat(bench.log())
                .containsPattern("from idle +ms +[1-9][0-9.]* +1800")
                .containsPattern("bbr, 300ms\n.*from idle +ms +[2-9][0-9]{3}\n");
    }

    /** A private /run keeps the namespace's name from the machine. */
    @Test
    void curlCrossesTheDemosCellAndASignalRemovesTheNamespace() {
        requireTunAnd("curl", "unshare");
        String script = """
                mount -t tmpfs none /run
                "$0" demo --tun >out & demo=$!
                until grep -q curl out; do kill -0 $demo || { cat out; exit 1; }; sleep 0.1; done
                $(grep curl out | sed 's,-o /dev/null,-sN --noproxy 198.18.0.1,') | head -n 200 | uniq -c
                kill $demo; wait $demo
                echo "left: [$(ip netns list)]"
                """;
        Program shell = lab.start("demo", "unshare", "--mount", "sh", "-c", script, PCU);

        assertThat(shell.awaitExit()).isZero();
        assertThat(shell.log()).contains("200 This line too has crossed a simulated EGPRS cell.", "left: []");
    }

    private static void requireTunAnd(String... programs) {
        Prerequisites.require(Files.exists(Path.of("/dev/net/tun")), "there is no /dev/net/tun");
        List.of(programs).forEach(Prerequisites::requireProgram);
    }
}
