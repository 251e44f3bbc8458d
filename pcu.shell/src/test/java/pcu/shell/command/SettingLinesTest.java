package pcu.shell.command;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class SettingLinesTest {
    @Test
    void aBareCommaEndsALine() {
        assertThat(SettingLines.split(List.of("cs", "2,", "mcs", "3"), "set cs 2, mcs 3"))
                .containsExactly("cs 2", "mcs 3");
        assertThat(SettingLines.split(List.of("x", "a b", "cs", "2"), "set x 'a b', cs 2"))
                .containsExactly("x a b", "cs 2");
        assertThat(SettingLines.split(List.of("x", "a,", "cs", "2"), "pcu:set x \"a,\", cs 2 | cat"))
                .containsExactly("x a,", "cs 2");
        assertThat(SettingLines.split(List.of("cs", "2,", "mcs", "3"), "set $args"))
                .containsExactly("cs 2", "mcs 3");
    }

    @Test
    void aQuotedCommaDoesNot() {
        assertThat(SettingLines.split(List.of("x", "a, b"), "set x \"a, b\"")).containsExactly("x a, b");
        assertThat(SettingLines.split(List.of("x", "a,", "b"), "set x a\\, b")).containsExactly("x a, b");
        assertThat(SettingLines.split(List.of("x", "a,", "a,", "b"), "set x 'a,' a, b"))
                .containsExactly("x a, a", "b");
    }
}
