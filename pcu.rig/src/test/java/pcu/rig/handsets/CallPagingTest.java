package pcu.rig.handsets;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import pcu.api.Octets;
import pcu.api.Page;
import pcu.sim.codec.Message;
import pcu.sim.stack.MobileIdentity;

/** Pages for calls. */
class CallPagingTest extends InACell {
    @ParameterizedTest(name = "{0} pages")
    @ValueSource(ints = {56, 256})
    void aBurstForUnknownPhonesGoesOutWhole(int pages) {
        serve(ONE_PDCH);
        add(twoPhase()).upload();
        run(2000);
        for (int i = 0; i < pages; i++) {
            cell.radio().page(Octets.copyOf(MobileIdentity.ofTmsi(0x1000 + i)), 0);
        }
        run(5000);
        assertThat(pagesOn(pacch).distinct().count()).isEqualTo(pages);
    }

    @ParameterizedTest(name = "network mode {0}")
    @CsvSource({"1, 1", "2, 0", "3, 0"})
    void theSgsnsPageGoesOnPchOnlyInNetworkModeOne(int mode, int onPch) {
        serve(spec -> spec.networkMode(mode));
        rig.bed.sgsn().pageCs(add(twoPhase()).subscriber(), true);
        run(2000);
        assertThat(pagesOn(ccch).count()).isEqualTo(onPch);
    }

    private static Stream<Page> pagesOn(List<Message> channel) {
        return only(Message.Paging.class, channel).stream().flatMap(paging -> paging.pages().stream());
    }
}
