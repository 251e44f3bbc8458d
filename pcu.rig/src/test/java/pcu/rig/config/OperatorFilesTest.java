package pcu.rig.config;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** Files that operators have published. They are not part of the project, so this runs only where they lie beside it. */
class OperatorFilesTest {
    private static final Path FOLDER = Path.of(System.getProperty("pcu.configs", "../../shared/configs"));

    @TestFactory
    Stream<DynamicTest> eachFileLoadsAndEachOfItsLinesIsInForce() throws IOException {
        Assumptions.assumeTrue(Files.isDirectory(FOLDER), "there are no operators' files in " + FOLDER);
        try (Stream<Path> files = Files.list(FOLDER)) {
            return files
                    .sorted()
                    .map(file -> DynamicTest.dynamicTest(file.toString(), () -> check(file)))
                    .toList()
                    .stream();
        }
    }

    private static void check(Path file) throws IOException {
        List<String> lines =
                Files.readAllLines(file).stream().map(String::strip).toList();
        try (Loaded loaded = new Loaded(file)) {
            if (lines.contains("e1_input")) {
                assertThat(loaded.errors).singleElement().asString().contains("E1 lines are not supported");
                return;
            }
            assertThat(loaded.errors).isEmpty();
            if (lines.stream().anyMatch(line -> line.endsWith("configuration saved from vty"))) {
                assertThat(loaded.running().stream().map(String::strip))
                        .doesNotContainAnyElementsOf(OsmoSavedFileTest.DEFAULT_LINES);
                loaded.pcu.table.configure(List.of("osmo-pcu-defaults literal"));
            }
            assertThat(loaded.running().stream().map(String::strip))
                    .containsAll(
                            lines.stream().flatMap(OperatorFilesTest::asSaved).toList());
        }
    }

    private static Stream<String> asSaved(String line) {
        if (line.equals("gsmtap-category enable-all")) {
            return Stream.of("gsmtap-category dl-ctrl", "gsmtap-category ul-rach");
        }
        boolean restatesADefault = Set.of(
                        "logging level all everything",
                        "bind 127.0.0.1",
                        "dl-tbf-idle-time 2000",
                        "pcu-socket /tmp/pcu_bts")
                .contains(line);
        return line.isEmpty() || line.startsWith("!") || restatesADefault ? Stream.of() : Stream.of(line);
    }
}
