package pcu.vty;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import pcu.api.command.CommandException;

class TypedLinesTest extends TableFixture {
    @Test
    void aMisspeltLineKeepsTheOnesBeforeItFromRunningAtAll() {
        List<Integer> seen = new ArrayList<>();
        sample.gamma.onChange(() -> seen.add(sample.gamma.get()));

        assertThatThrownBy(() -> configure("gamma 7", "cs max 9")).isInstanceOf(CommandException.class);

        assertThat(seen).isEmpty();
    }

    @Test
    void aLineOfThePcuNodeMayFollowAnyOther() {
        configure("hostname site7", "gamma 6", "log stderr", "timer X10 9");

        assertThat(running()).contains("hostname site7", " gamma 6", " timer X10 9");
        assertThatThrownBy(() -> configure("hostname site8", "gamma 99")).hasMessageContaining("out of range");
    }

    @Test
    void aRefusedLineUndoesTheOnesBeforeIt() {
        List<String> before = running();

        assertThatThrownBy(() -> configure(
                        "gamma 7", "timer X10 9", "log stderr", "logging level tbf debug", "pcu", "timer X10 101"))
                .hasMessageContaining("takes 0 to 100");

        assertThat(running()).isEqualTo(before);
    }
}
