package pcu.rig.gb;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.time.Duration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import pcu.api.SlotSet;
import pcu.rig.Rig;
import pcu.sim.air.Count;
import pcu.sim.bts.BtsSpec;
import pcu.sim.bts.CellSpec;
import pcu.sim.sgsn.PduType;
import pcu.sim.testbed.Handset;

class BtsFaultsTest extends Served {
    @Test
    void timeslotsThatComeAndGoLeaveTheGbLinkAloneAndWorkAgain() {
        serve(CellSpec::gprsOnly, "cs 4", "no queue codel");
        Handset phone = phone(1);
        phone.download();
        for (int i = 0; i < 5; i++) {
            run(2.3);
            cell.reconfigure(spec -> spec.pdchs(0, SlotSet.range(4, 5)));
            run(2.3);
            cell.reconfigure(spec -> spec.pdchs(0, SlotSet.range(4, 7)));
            cell.reconfigure(spec -> {});
        }
        run(3);
        assertThat(bed.kbitPerSecond(Duration.ofSeconds(5), phone.downlink()::deliveredOctets))
                .isGreaterThan(75);
        assertThat(sgsn.received(PduType.BVC_RESET)).isEqualTo(2);
        assertThat(rig.counter("ns:nsvc/unblocked")).isOne();
        assertNothingLost();
    }

    @Test
    void aBtsThatIsNotActiveAtFirstIsAwaited() {
        start(new BtsSpec(Rig.SOCKET));
        cell = bed.addCell(spec -> spec.active(false));
        bed.start();
        run(30);
        assertThat(toSgsn).isEmpty();
        assertThat(rig.logs.warnings()).singleElement().asString().contains("not active");
        cell.reconfigure(spec -> spec.active(true));
        run(0.1);
        assertServed(phone(1), 3);
    }

    @ParameterizedTest(name = "PCUIF {0}")
    @ValueSource(ints = {10, 11, 12})
    void anIdlePdchAnswersEveryRequestAndItsEmptyUplinkIsNoError(int version) {
        start(new BtsSpec(Rig.SOCKET).version(version));
        cell = rig.serve();
        long before = rig.counter("pcu:pcuif/tx:messages");
        run(10);
        assertThat(rig.counter("pcu:pcuif/tx:messages") - before).isGreaterThanOrEqualTo(4 * 500);
        assertThat(rig.counter("bts/rlc:sent-dummy")).isZero();
        assertThat(bed.bts().counts().get(Count.PTCCH_MESSAGES)).isZero();
        assertThat(rig.counter("bts/decode:errors")).isZero();
        assertThat(rig.logs.warnings()).isEmpty();
        assertNothingLost();
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource({"unspecified, 0", "LC15, 1", "sysmoBTS, 4", "RBS, 6", "a future model, 7"})
    void aBtsThatMayNotFillIdleBlocksGetsDummiesAndPtcchOnItsBcchCarrierAlone(String name, int model) {
        start(new BtsSpec(Rig.SOCKET).version(12).model(model));
        cell = rig.serve(spec -> spec.trxs(2, SlotSet.of(7)));
        run(6);
        assertThat(bed.bts().counts().get(Count.DOWNLINK_DUMMY_BLOCKS)).isBetween(300L, 305L);
        assertThat(bed.bts().counts().get(Count.PTCCH_MESSAGES)).isBetween(12L, 13L);
        assertNothingLost();
    }

    @Test
    void aBtsRestartBlocksTheBvcAccountsForEveryFrameAndIsOverInTwoSeconds() throws IOException {
        serve();
        Handset phone = phone(1);
        phone.sendDown(frames(150, 500));
        run(2);
        bed.bts().stop();
        run(20);
        assertThat(sgsn.bvc(cell.bvci()).orElseThrow().isBlocked()).isTrue();
        assertThat(phone.downlink().audit()).isEmpty();
        assertThat(rig.logs.warnings()).singleElement().asString().contains("No BTS");
        bed.bts().start();
        assertServed(phone, 2);
        assertThat(rig.finish()).isEmpty();
    }

    @Test
    void aBtsThatStopsReadingIsNamedOnceAndServedAgain() {
        serve();
        Handset phone = phone(1);
        rig.loop.stallServer(Rig.SOCKET, true);
        run(60);
        assertThat(rig.counter("pcu:pcuif/tx:dropped")).isPositive();
        assertThat(rig.logs.warnings()).hasSize(1);
        rig.loop.stallServer(Rig.SOCKET, false);
        assertServed(phone, 2);
        assertThat(rig.logs.exceptions()).isEmpty();
    }

    @ParameterizedTest(name = "by {0} frames")
    @ValueSource(ints = {52_000, -52_000, 520, -520})
    void aPhoneInADownloadIsServedTwoSecondsAfterTheClockJumps(int frames) {
        serve();
        Handset phone = phone(1);
        phone.download();
        run(5);

        bed.bts().jumpClock(bed.bts().frame().plus(frames));

        assertServed(phone, 2);
        assertThat(rig.logs.exceptions()).isEmpty();
    }

    @Test
    void anUnsupportedPcuifVersionIsNamedOnce() {
        start(new BtsSpec(Rig.SOCKET).version(13));
        bed.addCell();
        bed.start();
        run(30);
        assertThat(toSgsn).isEmpty();
        assertThat(rig.logs.warnings()).singleElement().asString().contains("version 13", "10 to 12");
    }

    @Test
    void aBtsThatComesBackWithAKnownVersionIsServedInTwoSeconds() {
        BtsSpec bts = new BtsSpec(Rig.SOCKET).version(13);
        start(bts);
        cell = bed.addCell();
        bed.start();
        run(30);
        bed.bts().stop();

        bts.version(12);
        bed.start();

        assertServed(phone(1), 2);
    }
}
