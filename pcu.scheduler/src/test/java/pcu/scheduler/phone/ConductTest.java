package pcu.scheduler.phone;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ConductTest {
    private static final long MINUTE = 60_000_000_000L;

    private final Conduct conduct = new Conduct();

    @Test
    void aPhoneThatIgnoresItsFirstMoveOfAKindIsNeverMovedAgain() {
        conduct.onMoveFollowed(Conduct.Move.DOWNLINK);
        conduct.onMoveIgnored(Conduct.Move.BOTH, 0);

        assertThat(conduct.followsMoves(1000 * MINUTE)).isFalse();
    }

    @Test
    void aPhoneThatHasFollowedSuchAMoveOnlyRests() {
        conduct.onMoveFollowed(Conduct.Move.BOTH);
        conduct.onMoveIgnored(Conduct.Move.BOTH, 0);

        assertThat(conduct.followsMoves(1)).isFalse();
        assertThat(conduct.followsMoves(MINUTE)).isTrue();
    }

    @Test
    void aGuessEndsAtTheThirdSignAgainstItAndIsTriedAgainLater() {
        conduct.doubtGuess(0);
        conduct.onGuessTried(20, 15, 0);
        assertThat(conduct.bearsGuess(0)).isTrue();

        conduct.doubtGuess(0);
        assertThat(conduct.bearsGuess(9 * MINUTE)).isFalse();
        assertThat(conduct.bearsGuess(10 * MINUTE)).isTrue();
    }

    @Test
    void aGuessThatHasCarriedDataOutlivesAFade() {
        conduct.onGuessTried(20, 2, 0);
        IntStream.range(0, 10).forEach(i -> conduct.doubtGuess(0));

        assertThat(conduct.bearsGuess(0)).isTrue();
    }

    @Test
    void repliesCountAsPromptUntilOneIsLateOrMissing() {
        conduct.onUplinkFrame(MINUTE);
        conduct.onDownlinkFrame(MINUTE + 1);
        conduct.onDownlinkFrame(2 * MINUTE);
        conduct.onUplinkFrame(3 * MINUTE);
        assertThat(conduct.getsPromptReplies()).isTrue();

        conduct.onUplinkFrame(4 * MINUTE);
        assertThat(conduct.getsPromptReplies()).isFalse();

        conduct.onDownlinkFrame(5 * MINUTE);
        assertThat(conduct.getsPromptReplies()).isFalse();
    }
}
