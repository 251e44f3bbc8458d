package pcu.rig.config;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import pcu.api.command.Command;
import pcu.api.command.CommandException;
import pcu.api.command.CommandProvider;
import pcu.api.command.Node;
import pcu.api.command.Setting;
import pcu.testing.SampleLines;

class SavedFileTest {
    @TempDir
    Path folder;

    private Path file(String text) throws IOException {
        return Files.writeString(folder.resolve("pcu.cfg"), text);
    }

    /** The sample stays as release 1.0 wrote it. A later release adds a sample of its own. */
    @Test
    void aFileSavedByRelease1_0KeepsEveryLine() throws Exception {
        Path sample =
                Path.of(SavedFileTest.class.getResource("saved-by-1.0.cfg").toURI());

        try (Loaded loaded = new Loaded(sample)) {
            assertThat(loaded.errors).isEmpty();
            assertThat(loaded.running())
                    .containsAll(Files.readAllLines(sample).stream()
                            .filter(line -> !line.startsWith("!"))
                            .toList());
        }
    }

    @Test
    void theCommandsOfTheManualLoadWithoutIndentation() throws IOException {
        String text = """
                pcu
                flow-control-interval 10 <1>
                cs 2 <2>
                alloc-algorithm dynamic <3>
                gamma 0
                pcu
                timer X1 500
                timer X0 60
                timer X2 500
                timer X11 60
                neighbor resolution 127.0.0.1 4248
                gsmtap-remote-host 127.0.0.1
                gsmtap-category enable-all
                no gsmtap-category dl-dummy
                mcs max 0
                """;

        try (Loaded loaded = new Loaded(file(text))) {
            assertThat(loaded.errors).isEmpty();
            assertThat(loaded.running())
                    .contains(
                            " flow-control-interval 10",
                            " cs 2",
                            " timer X1 500",
                            " timer X10 60",
                            " timer X11 60",
                            " no mcs max")
                    .contains(" neighbor resolution 127.0.0.1 4248", " gsmtap-category dl-ctrl")
                    .doesNotContain(" gsmtap-category dl-dummy");
        }
    }

    @Test
    void everySettingSurvivesWriteAndARestartInAnyOrderOfCommands() throws IOException {
        Path file = file("");
        Random random = new Random(1);
        try (Loaded first = new Loaded(file)) {
            Map<String, Object> defaults = first.values();
            Set<String> neverChanged = new TreeSet<>(defaults.keySet());
            List<List<String>> changes = changes(first, random);
            Collections.shuffle(changes, random);
            Map<String, Object> before = defaults;
            for (List<String> change : changes) {
                // Some samples are refused, such as a lower limit above the upper one.
                try {
                    first.pcu.table.configure(change);
                } catch (CommandException refused) {
                    assertThat(first.values()).isEqualTo(before);
                }
                Map<String, Object> values = first.values();
                neverChanged.removeIf(key -> !values.get(key).equals(defaults.get(key)));
                if (!values.equals(before)) {
                    assertRestored(first, Files.write(file, first.running()), change);
                }
                before = values;
            }
            first.pcu.table.run("write");
            assertRestored(first, file, List.of("write"));
            assertThat(neverChanged).isEmpty();
        }
    }

    private static void assertRestored(Loaded first, Path file, List<String> change) {
        try (Loaded second = new Loaded(file)) {
            assertThat(second.errors).as("after %s", change).isEmpty();
            assertThat(second.running()).as("after %s", change).isEqualTo(first.running());
            Map<String, Object> restored = second.values();
            first.values()
                    .forEach((key, value) -> assertThat(restored.get(key))
                            .as("%s after %s", key, change)
                            .isEqualTo(value));
        }
    }

    /** Samples of every form of every setting, each with the header that it needs. */
    private static List<List<String>> changes(Loaded loaded, Random random) {
        List<List<String>> changes = new ArrayList<>();
        for (CommandProvider provider : loaded.pcu.services(CommandProvider.class)) {
            provider.timers()
                    .forEach(timer ->
                            changes.add(List.of("timer " + timer.names().get(0) + " " + (timer.value() + 1))));
            for (Setting<?> setting : provider.settings()) {
                for (Command command : setting.commands()) {
                    String header = setting.node() == Node.NS
                            ? "ns"
                            : command.syntax().startsWith("stats / ") ? "stats reporter statsd" : "pcu";
                    Map<String, String> names = command.suggestions().get().stream()
                            .limit(1)
                            .collect(Collectors.toMap(name -> "NAME", name -> name));
                    SampleLines.of(command.syntax().replaceAll("^stats / | /$", ""), names, random)
                            .forEach(line -> changes.add(List.of(header, line)));
                }
            }
        }
        return changes;
    }
}
