package pcu.launcher;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class OptionsTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "-c a.cfg",
                "-ca.cfg",
                "--config-file a.cfg",
                "--config-file=a.cfg",
                "--conf a.cfg",
                "-c b.cfg -c a.cfg",
                "-Dc a.cfg"
            })
    void readsFlagsAsGetoptDoes(String line) {
        assertThat(Options.parse(line.split(" ")).configFile()).isEqualTo(Path.of("a.cfg"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            -m 1                 | must be given together
            -m 1000 -n 1         | --mcc takes up to three digits
            -r 0                 | a priority from 1 to 99
            -c                   | --config-file needs a value
            --frobnicate         | --frobnicate
            osmo-pcu.cfg         | unexpected argument 'osmo-pcu.cfg'
            --json               | belongs to pcu doctor
            doctor now           | unexpected argument 'now'
            -D --console         | exclude each other
            --vty-ref-mode all   | takes default, expert, hidden or markdown
            """)
    void saysWhatIsWrong(String line, String message) {
        assertThatThrownBy(() -> Options.parse(line.split(" ")))
                .isInstanceOf(LaunchException.class)
                .hasMessageContaining(message);
    }

    @Test
    void keepsTheLeadingZerosOfAnMnc() {
        assertThat(Options.parse("-m", "262", "-n", "003", "-r", "7").frameworkProperties())
                .isEqualTo(Map.of("pcu.mcc", "262", "pcu.mnc", "003", "pcu.realtime", "7"));
    }

    @Test
    void theDaemonGetsEveryFlagButDaemonize() {
        assertThat(Options.parse("-Dc", "my file.cfg", "-i", "::1").withoutDaemonize())
                .containsExactly("--config-file=my file.cfg", "--gsmtap-ip=::1");
    }

    @Test
    void wordsAfterTheShellsCommandBelongToIt() {
        Options options = Options.parse("shell", "--state-dir", "here", "lb", "-s", "--help");
        assertThat(options.action()).isEqualTo(Options.Action.SHELL);
        assertThat(options.stateDir()).isEqualTo(Path.of("here"));
        assertThat(options.shellCommand()).isEqualTo("lb -s --help");
    }

    @Test
    void theStateFolderMayAlsoFollowTheShellsCommand() {
        Options options = Options.parse("shell", "plugins --json", "--state-dir", "here");
        assertThat(options.stateDir()).isEqualTo(Path.of("here"));
        assertThat(options.shellCommand()).isEqualTo("plugins --json");
    }

    @Test
    void theManualPageDescribesEveryFlag() throws IOException {
        String page = Files.readString(Path.of("../cnf/src/share/man/pcu.1")).replace("\\-", "-");
        List<String> flags = Pattern.compile("--[a-z-]+")
                .matcher(Usage.TEXT)
                .results()
                .map(MatchResult::group)
                .toList();
        assertThat(page).contains(flags);
    }

    @Test
    void theDefaultStateFolderIsTheUsersOwn() {
        assertThat(StateFolder.defaultPath(Map.of("HOME", "/home/op"), "/root"))
                .contains(Path.of("/home/op/.local/state/modular-pcu"));
        assertThat(StateFolder.defaultPath(Map.of(), "/root")).contains(Path.of("/root/.local/state/modular-pcu"));
        assertThat(StateFolder.defaultPath(Map.of(), "?")).isEmpty();
        assertThat(StateFolder.defaultPath(Map.of("HOME", "/home/op", "XDG_STATE_HOME", "/s"), "?"))
                .contains(Path.of("/s/modular-pcu"));
    }
}
