package pcu.plugins.guard;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DebtTest {
    @ParameterizedTest
    @CsvSource({"20, 20, 13", "20, 200, 16", "240, 60000, 0", "20, 1000, 0"})
    void oneLongHoldOrFrequentShortOnesAreTooMuch(long heldMillis, long everyMillis, int tooMuchAt) {
        Debt debt = new Debt();
        int first = 0;
        for (int i = 1; i <= 1000 && first == 0; i++) {
            first = debt.add(heldMillis * 1_000_000, i * everyMillis * 1_000_000) ? i : 0;
        }
        assertThat(first).isEqualTo(tooMuchAt);
    }
}
