package pcu.itest.vty;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import pcu.itest.lab.Implementation;
import pcu.itest.lab.Lab;
import pcu.itest.lab.Program;
import pcu.itest.lab.VtyClient;
import pcu.testing.SampleLines;

/** Types the same commands at both programs. They come from osmo-pcu's own {@code list}, so none can be forgotten. */
class SameSettingsTest {
    private static final int OURS = 4250;

    /** What {@code list} leaves out or cannot give values for. */
    private static final List<String> MORE_COMMANDS = List.of(
            "alpha (si13|<0-10>)",
            "dl-tbf-idle-time <1-5000>",
            "no dl-tbf-idle-time",
            "ms-idle-time <1-7200>",
            "no ms-idle-time",
            "egprs only",
            "no egprs",
            "timer (T3113|T3190|T3141|T3172|X1|X2|X10|X11|X101|X102|X2000|X2001|X2002|X2030|X2031) <1-5000>",
            "timer (T3113|X2031) default",
            "timer T3172 255001",
            "timer X7 1",
            "cs 5",
            "gamma",
            "nonsense");

    /** A default that differs, and what osmo-pcu forgets to save. */
    private static final String SAVED_BY_ONE_ONLY =
            "window-size 64 0|cs max 4|flow-control bucket-time .*|no (mcs max|queue .*|cs downgrade-threshold)";

    @RegisterExtension
    final Lab lab = new Lab();

    @Test
    void bothProgramsEndUpWithTheSameSettingsAndReadWhatWeSave() throws IOException {
        String file = "pcu\n pcu-socket " + lab.socketPath() + "\n";
        Program ourProgram =
                lab.startPcuWithFile(Implementation.OURS, "ours", file + "line vty\n bind 127.0.0.1 " + OURS + "\n");
        Program peerProgram = lab.startPcuWithFile(Implementation.OSMO_PCU, "peer", file);
        String beforeRestart;
        try (VtyClient peer = VtyClient.connect(VtyClient.PCU);
                VtyClient ours = VtyClient.connect(OURS)) {
            typeAtBoth(
                    peer,
                    ours,
                    List.of("enable", "configure terminal", "log stderr", "logging level tbf info", "exit"));
            typeAllOfNode(peer, ours, "pcu", ".*", MORE_COMMANDS);
            typeAllOfNode(peer, ours, "ns", "timer .*", List.of());
            typeAllOfNode(peer, ours, "stats reporter statsd", "(?!enable).*", List.of());
            typeAtBoth(peer, ours, List.of("stats interval 7", "end"));
            assertThat(ours.run("write")).startsWith("Configuration saved to ");
            beforeRestart = ours.run("show running-config");
        }
        ourProgram.stop();
        peerProgram.stop();

        String saved = Files.readString(lab.folder().resolve("ours.cfg"));
        Program reader = lab.startPcuWithFile(Implementation.OSMO_PCU, "reader", saved);
        assertThat(settings(VtyClient.ask(VtyClient.PCU, "show running-config")))
                .isEqualTo(settings(beforeRestart));
        reader.stop();
        ourProgram.start();
        assertThat(VtyClient.ask(OURS, "show running-config")).isEqualTo(beforeRestart);
    }

    private void typeAllOfNode(VtyClient peer, VtyClient ours, String node, String wanted, List<String> more) {
        typeAtBoth(peer, ours, List.of(node));
        Random random = new Random(1);
        Map<String, String> names =
                Map.of("PATH", lab.socketPath() + "2", "HOSTNAME", "127.0.0.2", "ADDR", "127.0.0.3", "TNNNN", "X1");
        Stream<String> listed = peer.run("list")
                .lines()
                .map(String::strip)
                .dropWhile(line -> !line.equals("end"))
                .skip(1);
        List<String> lines = Stream.concat(listed.filter(syntax -> syntax.matches(wanted)), more.stream())
                .flatMap(syntax -> SampleLines.of(syntax, names, random).stream())
                .collect(Collectors.toCollection(ArrayList::new));
        assertThat(lines).hasSizeGreaterThan(10);
        Collections.shuffle(lines, random);
        lines.add("exit");
        typeAtBoth(peer, ours, lines);
    }

    private static void typeAtBoth(VtyClient peer, VtyClient ours, List<String> lines) {
        for (String line : lines) {
            assertThat(verdict(ours.run(line))).as(line).isEqualTo(verdict(peer.run(line)));
            assertThat(ours.prompt()).as(line).isEqualTo(peer.prompt());
            assertThat(settings(ours.run("show running-config")))
                    .as("after '%s'", line)
                    .containsExactlyInAnyOrderElementsOf(settings(peer.run("show running-config")));
        }
    }

    private static String verdict(String output) {
        return output.lines()
                .filter(line -> line.matches("% (Unknown command|Command incomplete)\\."))
                .findFirst()
                .orElse("");
    }

    /** The lines of a configuration, without the differences that docs/migration.md states. */
    private static Set<String> settings(String configuration) {
        return configuration
                .lines()
                .map(line -> line.strip().replaceFirst("^! (?=m?cs |queue )", ""))
                .filter(line -> !line.matches("!.*|bind .*|logging (color|print) .*|log stderr.*"))
                .filter(line -> !line.matches(SAVED_BY_ONE_ONLY))
                .collect(Collectors.toCollection(TreeSet::new));
    }
}
