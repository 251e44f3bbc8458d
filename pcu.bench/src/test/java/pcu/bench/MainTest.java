package pcu.bench;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import pcu.bench.process.Contestant;
import pcu.sim.scenario.Scenario;
import pcu.sim.scenario.Scenarios;

class MainTest {
    private final StringWriter out = new StringWriter();
    private final StringWriter err = new StringWriter();

    @TempDir
    Path folder;

    @Test
    void listNamesEveryScenario() {
        assertThat(run("bench", "--list")).isZero();

        assertThat(out.toString())
                .contains(Scenarios.ALL.stream().map(Scenario::name).toList());
    }

    @Test
    void helpNamesEveryFlag() {
        assertThat(run("bench", "-h")).isZero();
        assertThat(run("demo", "--help")).isZero();
        Stream.of(new BenchCommand(), new DemoCommand())
                .flatMap(tool -> tool.options().getOptions().stream())
                .forEach(flag -> assertThat(out.toString()).contains("--" + flag.getLongOpt()));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            bench downlaod       | no scenario is named 'downlaod'; there are [tcp-download,
            bench --scale 0      | --scale takes 0.01 to 100
            bench --scale NaN    | --scale takes 0.01 to 100
            bench --jobs 33      | --jobs takes 1 to 32
            bench --keep         | --keep needs --json
            bench --fast         | Unknown option
            bench --sc 1         | Unknown option
            bench --scale        | --scale needs a value
            bench --jobs=1 --jobs=2 | only once
            bench --seeds 2      | --seeds needs --plugin
            bench --plugin x.jar --jobs 2  | --jobs does not go with --plugin
            bench --plugin x.jar --seeds 0 | --seeds takes 1 to 100
            bench --plugin x.jar cost      | no scenario on virtual time is named 'cost'
            demo --stay --tun    | --stay does not go with --tun
            demo now             | unexpected argument 'now'
            demo --seconds 0     | --seconds takes 1 to 86400
            demo --seconds soon  | 'soon' is not an int
            """)
    void misuseGetsOneLineAndStatusTwo(String line, String cause) {
        assertThat(run(line.split(" "))).isEqualTo(2);

        assertThat(err.toString()).contains(cause).hasLineCount(1);
        assertThat(out.toString()).isEmpty();
    }

    @Test
    void outputThatCannotBeWrittenIsRefusedBeforeAnythingIsMeasured() throws IOException {
        Path plain = Files.writeString(folder.resolve("plain.md"), "No marks.\n");

        assertThat(run("bench", "--json", folder + "/absent/result.json")).isOne();
        assertThat(run("bench", "--charts", plain + "/charts")).isOne();
        assertThat(run("bench", "--page", plain.toString())).isOne();

        assertThat(err.toString().lines())
                .satisfiesExactly(
                        line -> assertThat(line).contains("name a file in a folder that exists"),
                        line -> assertThat(line).contains("is no folder"),
                        line -> assertThat(line).contains("has no part between"));
        assertThat(plain).hasContent("No marks.\n");
    }

    @Test
    void aPluginThatIsNoBundleIsRefused() throws IOException {
        Path text = Files.writeString(folder.resolve("text.jar"), "no jar");
        Path plain = folder.resolve("plain.jar");
        new JarOutputStream(Files.newOutputStream(plain), new Manifest()).close();

        Stream.of(folder.resolve("absent.jar"), text, plain)
                .forEach(jar ->
                        assertThat(run("bench", "--plugin", jar.toString())).isOne());

        assertThat(err.toString().lines())
                .satisfiesExactly(
                        line -> assertThat(line).contains("there is no file"),
                        line -> assertThat(line).contains("cannot be read as a jar"),
                        line -> assertThat(line).contains("is no OSGi bundle"));
    }

    @Test
    void listSaysWhichScenariosRunForEachKindOfPlugin() {
        assertThat(run("bench", "--plugin", "x.jar", "--list")).isZero();

        assertThat(out.toString()).containsPattern("tcp-four +queue-discipline, scheduling-policy");
    }

    @Test
    void absentPeerIsNamedWithItsPackage() {
        assertThatThrownBy(() -> Contestant.peer(folder + "/osmo-pcu")).hasMessageContaining("apt install osmo-pcu");
    }

    @Test
    void terminalCommandsInAnArgumentAreNotEchoed() {
        run("bench", "\033[2J");

        assertThat(err.toString()).contains("?[2J").doesNotContain("\033");
    }

    private int run(String... arguments) {
        return Main.run(List.of(arguments), new PrintWriter(out, true), new PrintWriter(err, true));
    }
}
