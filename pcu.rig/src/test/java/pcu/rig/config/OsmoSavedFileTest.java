package pcu.rig.config;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import pcu.io.VirtualLoop;
import pcu.rig.Logs;

/** Files that OsmoPCU saved, with its defaults as lines. */
class OsmoSavedFileTest {
    static final List<String> DEFAULT_LINES = List.of(
            "cs threshold 10 33",
            "cs link-quality-ranges cs1 6 cs2 5 8 cs3 7 13 cs4 12",
            "mcs link-quality-ranges mcs1 6 mcs2 5 8 mcs3 7 13 mcs4 12 15 mcs5 14 17 mcs6 16 18 mcs7 17 20 mcs8 19 24"
                    + " mcs9 23",
            "window-size 64 0",
            "queue codel");

    private static final String OSMO = "!\n! OsmoPCU (1.1.0) configuration saved from vty\n!!\n";
    private static final String BODY = "pcu\n cs 2\n " + String.join("\n ", DEFAULT_LINES) + "\n";
    private static final String LITERAL = "osmo-pcu-defaults literal";

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"OsmoPCU (1.1.0)", "Osmo-PCU (0.2.595-7c8d)"})
    void itMeansWhatAFileWithoutThoseLinesMeans(String program) throws IOException {
        String text = OSMO.replace("OsmoPCU (1.1.0)", program) + BODY;

        assertThat(meaning(text)).isEqualTo(meaning("pcu\n cs 2\n")).isNotEqualTo(meaning(BODY));
        assertThat(meaning("\uFEFF" + text.replace("\n", " \r\n"))).isEqualTo(meaning(text));
    }

    @Test
    void oneNoticeNamesTheLinesAndTheWayBack() throws IOException {
        Logs logs = new Logs(new VirtualLoop());
        load(OSMO + BODY).close();
        load(OSMO + BODY + LITERAL).close();

        assertThat(logs.warnings()).singleElement().asString().contains("line 6 and 4 more", LITERAL);
    }

    @ParameterizedTest
    @ValueSource(strings = {"cs threshold 10 30", "no cs threshold", "window-size 64 1", "queue codel interval 400"})
    void aValueThatDiffersIsObeyed(String line) throws IOException {
        String key = line.replace("no ", "").replaceAll("( interval)? \\d.*", "");
        String body = BODY.replaceFirst(key + ".*", line);

        assertThat(meaning(OSMO + body))
                .isEqualTo(meaning("pcu\n cs 2\n " + line))
                .isNotEqualTo(meaning(OSMO + BODY));
    }

    @Test
    void aDefaultThatOverridesAnEarlierLineIsAChoice() throws IOException {
        assertThat(meaning(OSMO + "pcu\n no queue codel\n" + BODY)).isEqualTo(meaning("pcu\n cs 2\n queue codel"));
    }

    @Test
    void oneLineOrOurOwnHeadingGivesTheLiteralReading() throws IOException {
        assertThat(List.of(
                        meaning(OSMO + BODY + LITERAL),
                        meaning(OSMO + "pcu\n " + LITERAL + "\n" + BODY),
                        meaning("!\n! Modular PCU configuration saved from vty\n!!\n" + BODY + OSMO)))
                .containsOnly(meaning(BODY));
    }

    @Test
    void typedLaterTheLineSparesWhatHasBeenSetSince() throws IOException {
        Map<String, Object> expected = meaning(BODY + "window-size 128 0");
        try (Loaded loaded = load(OSMO + BODY)) {
            loaded.pcu.table.configure(List.of("window-size 128 0", LITERAL));

            assertThat(loaded.values()).isEqualTo(expected);
        }
    }

    /** What the PCU holds after reading the text, which it also holds after a write and a restart. */
    private Map<String, Object> meaning(String text) throws IOException {
        try (Loaded first = load(text)) {
            assertThat(first.errors).isEmpty();
            first.pcu.table.run("write");
            try (Loaded second = new Loaded(folder.resolve("pcu.cfg"))) {
                assertThat(second.values()).isEqualTo(first.values());
            }
            return first.values();
        }
    }

    private Loaded load(String text) throws IOException {
        return new Loaded(Files.writeString(folder.resolve("pcu.cfg"), text));
    }
}
