package pcu.shell.view;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import pcu.faces.PhoneRates;
import pcu.faces.Rows;

class ViewsTest {
    private static final List<String> PHONE = List.of("cell", "tlli", "dl_octets", "ul_octets");

    @Test
    void theWidestPhoneFitsEightyColumns() {
        Rows phones = new Rows(
                List.of(
                        "dl_kbps ul_kbps cell tlli imsi mode class dl_slots ul_slots dl_scheme ul_scheme ta queued state"
                                .split(" ")),
                List.of(List.of(
                        473.6,
                        473.6,
                        255,
                        "0xc0000001",
                        "001010123456789",
                        "EGPRS",
                        45,
                        "0,1,2,3,4,5",
                        "3,4",
                        "MCS-9",
                        "MCS-9",
                        219,
                        1_179_648,
                        "no-address")));
        assertThat(PhoneTable.narrow(phones).text())
                .allMatch(line -> line.length() <= 80)
                .last()
                .asString()
                .contains("6xMCS-9  2xMCS-9");
        assertThat(PhoneTable.narrowRates(phones).text()).allMatch(line -> line.length() <= 80);
        assertThat(PhoneTable.named(phones, "001010123456789").rows()).hasSize(1);
        assertThat(PhoneTable.named(phones, "C0000001").rows()).hasSize(1);
        assertThat(PhoneTable.named(phones, "00101").rows()).isEmpty();
    }

    @Test
    void numbersAlignRightAndWordsLeft() {
        Rows rows = new Rows(List.of("name", "n"), List.of(List.of("a", 100), List.of("longer", 2)));
        assertThat(rows.text()).containsExactly("NAME      N", "a       100", "longer    2");
    }

    @Test
    void jsonKeepsTypesAndEscapesText() {
        Rows rows = new Rows(List.of("a", "b"), List.of(List.of("q\"\\\n", true), List.of(Double.NaN, 2)));
        assertThat(rows.json())
                .containsExactly(
                        "[", "  {\"a\": \"q\\\"\\\\\\u000a\", \"b\": true},", "  {\"a\": null, \"b\": 2}", "]");
        assertThat(new Rows(List.of("a"), List.of()).json()).containsExactly("[]");
    }

    @Test
    void aPeersTextCannotActOnTheTerminal() {
        assertThat(new Rows(List.of("a"), List.of(List.of("\033[2J"))).text()).containsExactly("A", "\\u001b[2J");
    }

    @Test
    void listingsOfOneNameJoinTheirColumns() {
        Rows joined = new Rows(List.of("a", "b"), List.of(List.of(1, 2)))
                .join(new Rows(List.of("b", "c"), List.of(List.of(3, 4))));
        assertThat(joined).isEqualTo(new Rows(List.of("a", "b", "c"), List.of(List.of(1, 2, ""), List.of("", 3, 4))));
    }

    @Test
    void topRanksPhonesByTheirRateSinceTheLastLook() {
        PhoneRates rates = new PhoneRates();
        rates.next(new Rows(PHONE, List.of(List.of(0, "x", 9000, 0), List.of(0, "y", 0, 0))), 0);
        Rows second = rates.next(
                new Rows(PHONE, List.of(List.of(0, "x", 9250, 0), List.of(0, "y", 5000, 500))), 2_000_000_000L);
        assertThat(second.rows()).containsExactly(List.of(20.0, 2.0, 0, "y"), List.of(1.0, 0.0, 0, "x"));
        assertThat(PhoneRates.summary(second)).isEqualTo("Phones: 2   down: 21.0 kbit/s   up: 2.0 kbit/s");
    }

    @Test
    void theSlotMapHasALineForEachTrx() {
        Rows slots = new Rows(
                List.of("cell", "trx", "ts", "dl_tbfs", "ul_tbfs"),
                List.of(List.of(0, 0, 7, 2, 1), List.of(0, 1, 0, 0, 3)));
        assertThat(SlotMap.draw(slots).subList(1, 3))
                .map(line -> line.strip().replaceAll(" +", " "))
                .containsExactly("0 0 . . . . . . . 2/1", "0 1 0/3 . . . . . . .");
    }
}
