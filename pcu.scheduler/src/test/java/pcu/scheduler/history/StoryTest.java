package pcu.scheduler.history;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HexFormat;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import pcu.api.CodingScheme;
import pcu.api.Direction;
import pcu.api.Imsi;
import pcu.api.Tlli;
import pcu.scheduler.cell.Chronicle;

class StoryTest {
    private static final long SECOND = 1_000_000_000L;
    private static final Imsi IMSI = new Imsi("001010000000007");
    private static final String ATTACH_REQUEST = "0801" + "02e5e0" + "710000" + "080910100000000070";

    private long now;
    private final Chronicle chronicle = new Chronicle(() -> now);
    private final Story story = heard(1);

    private Story heard(int tlli) {
        Story made = new Story(chronicle, 0);
        made.onNamed(new Tlli(tlli));
        made.onAccess();
        return made;
    }

    private void pass(Direction direction, String header, String message) {
        byte[] frame = HexFormat.of().parseHex(header + message + "000000");
        story.onFrame(direction, frame, 0, frame.length);
    }

    private List<String> told() {
        return new Narrator(List.of(story.copy(new Sighting(now, 0, null, false, 0))), now).tell(bts -> false);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            080407   | rejected   | attach rejected with cause 7 (GPRS not allowed)
            080b6f   | rejected   | routing area update rejected with cause 111
            8a431b   | no-address | PDP context rejected with cause 27 (missing or unknown APN)
            fa88431a | no-address | PDP context rejected with cause 26
            0a41     | no-address | no answer to the PDP request for 6.0 s
            0801     | unanswered | the SGSN has not answered for 6.0 s
            081502   | unanswered | was asked for its identity, and has not answered
            0802     |            | has asked for no PDP context
            """)
    void theLastMessageGivesTheVerdict(String message, String label, String verdict) {
        pass(Direction.DOWNLINK, "41c001", message);
        now += 6 * SECOND;
        assertThat(story.label(0)).isEqualTo(label);
        assertThat(told()).last().asString().startsWith("Verdict: no data").contains(verdict);
    }

    @Test
    void aCipheredAnswerOrUserDataEndsTheWait() {
        pass(Direction.UPLINK, "01c001", "0a41");
        pass(Direction.DOWNLINK, "41c003", "080407");
        now += 6 * SECOND;
        assertThat(told()).last().isEqualTo("Verdict: served");

        pass(Direction.DOWNLINK, "41c001", "8a431b");
        pass(Direction.UPLINK, "03c001", "65000000");
        assertThat(story.label(0)).isNull();
    }

    @Test
    void anAttachRequestGivesTheImsiAndNoPartOfOneDoesHarm() {
        for (int length = 0; length < ATTACH_REQUEST.length(); length += 2) {
            pass(Direction.UPLINK, "01c001", ATTACH_REQUEST.substring(0, length));
        }
        assertThat(chronicle.find(Story.class, IMSI)).isEmpty();
        pass(Direction.UPLINK, "01c001", ATTACH_REQUEST);
        assertThat(chronicle.find(Story.class, IMSI)).containsExactly(story);
    }

    @Test
    void aRunOfTbfsIsBoundedAndLeavesTheAttach() {
        pass(Direction.UPLINK, "01c001", ATTACH_REQUEST);
        for (int i = 0; i < 1000; i++) {
            story.onTbfEnded(Direction.UPLINK, 100, 50, CodingScheme.CS2, false);
        }
        assertThat(told()).hasSize(Story.MOST_RADIO_EVENTS + 1 + 4).anyMatch(line -> line.endsWith("asked to attach"));
    }

    @Test
    void strangersDisplaceOnlyEachOtherAndTheGoneAreKeptForAQuarterOfAnHour() {
        story.close(new Sighting(now, now, null, false, 0));
        for (int i = 0; i < 5000; i++) {
            Story stranger = new Story(chronicle, 0);
            stranger.onNamed(new Tlli(2));
            stranger.onDropped(1, 1);
        }
        now += 14 * 60 * SECOND;
        assertThat(chronicle.find(Story.class, new Tlli(2))).hasSize(Chronicle.MOST_UNHEARD);
        assertThat(chronicle.find(Story.class, new Tlli(1))).containsExactly(story);

        now += 2 * 60 * SECOND;
        IntStream.range(0, 5000).forEach(i -> heard(3));
        assertThat(chronicle.find(Story.class, new Tlli(1))).isEmpty();
        assertThat(chronicle.find(Story.class, new Tlli(3))).hasSize(Chronicle.MOST_HEARD);
    }

    @Test
    void aBlameHoldsForOneTurn() {
        story.blame(Cause.SUSPENDED);
        story.onDropped(2, 0);
        now += SECOND;
        story.onDropped(1, 0);
        story.onDropped(3, 0);
        assertThat(told())
                .containsSubsequence(
                        "  1.0 s ago  2 downlink frames dropped: " + Cause.SUSPENDED,
                        "  0.0 s ago  4 downlink frames dropped: " + Cause.DISCIPLINE);
    }
}
