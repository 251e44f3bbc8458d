package pcu.itest.host;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import pcu.itest.lab.Await;
import pcu.itest.lab.Program;

/** The commands of docs/trying.md. */
class TryingTest {
    private static final String PCU = Pcu.COMMAND.toString();

    @TempDir
    Path folder;

    @Test
    void benchShowsAPluginBesideTheOneThatTheFileChooses() throws IOException {
        Path jar = new VendorJar("keeps").plugin("queue-discipline", "behaves").writeTo(folder.resolve("v.jar"));
        Path file = Files.writeString(folder.resolve("my.cfg"), """
                stats reporter statsd
                 level global
                pcu
                 cs max 2
                 queue discipline fifo
                """);

        String table = Outcome.of(
                        PCU, "bench", "--plugin", jar.toString(), "-c", file.toString(), "overload", "tcp-gprs")
                .success();

        // It drops as little as FIFO, so the same seeds must give the same figures. Four slots carry 48 kbit/s in CS-2.
        assertThat(table)
                .containsPattern("Unit +fifo +keeps")
                .containsPattern("overload .* kbit/s +(4[5-8]\\S*) +\\1\n")
                .containsPattern("GPRS phone: ping +ms +(\\S+) +\\1\n")
                .containsPattern("Call time +µs +[0-9.]+ +[0-9.]+\n");
    }

    @Test
    void benchNamesAPluginThatFails() throws IOException {
        Path jar = new VendorJar("buggy").plugin("scheduling-policy", "throws").writeTo(folder.resolve("v.jar"));

        assertThat(Outcome.of(PCU, "bench", "--plugin", jar.toString()).failure())
                .contains("scheduling-policy 'buggy' failed in tcp-four", "a vendor's bug");
    }

    @Test
    void aFileThatDoesNotLoadIsRefusedByItsOwnNameAndLine() throws IOException {
        Path file = Files.writeString(folder.resolve("my.cfg"), "pcu\n cs 9\n");

        assertThat(Outcome.of(PCU, "demo", "-c", file.toString()).failure()).contains(file + ":2:");
    }

    @Test
    void theCommandsThatAStayingDemoPrintsDeployAndTryAPlugin() throws IOException {
        Path file = Files.writeString(folder.resolve("my.cfg"), "pcu\n queue discipline codel\n");
        new VendorJar("keeps").plugin("queue-discipline", "behaves").writeTo(folder.resolve("YOUR.jar"));
        Program demo = new Program("demo", folder, List.of(PCU, "demo", "--stay", "-c", "my.cfg")).start();
        try {
            demo.awaitLog("Ctrl-C ends");
            String shell = printed(demo, ".* shell --state-dir \\S+");
            run(printed(demo, "cp .*")).success();
            Await.until("the jar", () -> run(shell + " plugins").success().contains("keeps"));

            assertThat(run(shell + " trial queue-discipline keeps 12s").success())
                    .containsPattern("downlink goodput +kbit/s +[1-9][0-9.]+ +[1-9][0-9.]+ +-?[0-9.]+ +[0-9.]+")
                    .contains("queue delay", "dropped frames", "call time", "3 pairs", "The choice is still 'codel'");
            assertThat(run(shell + " trial queue-discipline keeps 2s").failure())
                    .contains("TIME is from 12s to 24h");
            assertThat(run(shell + " trial gb-transport udp").failure()).contains("no kind that can be tried");

            Program left = new Program("trial", folder, List.of("sh", "-c", "exec " + shell + " trial allocator a 1h"));
            left.start().awaitLog("take turns");
            assertThat(run(shell + " trial allocator b").failure()).contains("another trial is running");
            left.stop();
            String log = printed(demo, "tail -f .*").replace("tail -f", "cat");
            Await.until("its end", () -> run(log).success().contains("it was interrupted. Active: 'dynamic'"));
            run(shell + " save").success();
        } finally {
            demo.stop();
        }
        assertThat(file).hasContent("pcu\n queue discipline codel\n");
    }

    private static String printed(Program demo, String regex) {
        Matcher line = Pattern.compile("(?m)^  (" + regex + ")$").matcher(demo.log());
        assertThat(line.find()).as(regex).isTrue();
        return line.group(1);
    }

    private Outcome run(String command) {
        return Outcome.of("env", "--chdir=" + folder, "sh", "-c", command);
    }
}
