package pcu.rig.gb;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import pcu.io.DatagramPort;
import pcu.rig.Rig;
import pcu.sim.bts.BtsSpec;
import pcu.sim.sgsn.Elements;
import pcu.sim.sgsn.GbWire;
import pcu.sim.sgsn.Iei;
import pcu.sim.sgsn.PduType;
import pcu.sim.testbed.Handset;
import pcu.sim.traffic.Pinger;

class SgsnFaultsTest extends Served {
    @ParameterizedTest(name = "BVCI {0}")
    @ValueSource(ints = {0, 2})
    void serviceResumesAfterTheSgsnResetsABvc(int bvci) {
        serve("no queue codel");
        Handset phone = phone(1);
        phone.download();
        run(3);
        sgsn.resetBvc(cell.gb().nsei(), bvci);
        run(0.3);
        assertThat(sgsn.received(PduType.BVC_RESET_ACK)).isOne();
        assertThat(bed.isServing()).isTrue();
        assertServed(phone, 2);
        assertNothingLost();
    }

    @Test
    void aResetOfAnyOtherBvcGetsStatusBvciUnknown() {
        serve();
        sgsn.resetBvc(cell.gb().nsei(), 99);
        run(0.1);
        assertThat(toSgsn.get(toSgsn.size() - 1))
                .matches(pdu -> pdu.type() == PduType.STATUS && pdu.elements().number(Iei.CAUSE) == 5);
    }

    @ParameterizedTest
    @CsvSource({"5, BVC_RESET", "9, BVC_UNBLOCK"})
    void aStatusAboutOurCellMakesUsRedoTheResetOrTheUnblock(int cause, PduType remedy) {
        serve();
        toSgsn.clear();
        Elements status = new Elements().add(Iei.CAUSE, 1, cause).add(Iei.BVCI, 2, cell.bvci());
        sgsn.sendBssgp(cell.gb().nsei(), 0, status.encode((byte) 0x41));
        assertServed(phone(1), 3);
        assertThat(toSgsn.get(0).type()).isEqualTo(remedy);
    }

    @ParameterizedTest(name = "away for {0} s")
    @CsvSource({"5, 1", "300, 3"})
    void afterAnSgsnRestartServiceResumesByItself(int away, int withinSeconds) {
        serve();
        Handset phone = phone(1);
        sgsn.stop();
        run(away + 0.5);
        sgsn.start();
        run(withinSeconds);
        assertThat(bed.isServing()).isTrue();
        assertServed(phone, 3);
        assertThat(rig.logs.warnings())
                .hasSizeBetween(2, 3)
                .doesNotHaveDuplicates()
                .last()
                .asString()
                .contains("is up");
    }

    @Test
    void lostRepeatedAndReorderedPacketsHarmOnlyTheirOwnFrames() {
        serve();
        Handset phone = phone(1);
        Pinger pinger = phone.ping();
        Random random = new Random(1);
        sgsn.setWire((direction, datagram, destination) -> random.longs(
                        random.nextInt(10) == 0 ? 0 : 1 + random.nextInt(2), 0, 1500)
                .forEach(millis ->
                        rig.loop.newTimer(() -> destination.accept(datagram)).startMillis(millis)));
        run(200);
        assertThat(pinger.answered()).isGreaterThan(140);
        assertThat(sgsn.received(PduType.BVC_RESET)).isEqualTo(2);
        assertThat(rig.logs.warnings()).isEmpty();
        sgsn.setWire(GbWire.PERFECT);
        assertServed(phone, 3);
    }

    @Test
    void aGbPortInUseIsNamedOnceAndTakenWhenItIsFree() throws IOException {
        start(new BtsSpec(Rig.SOCKET));
        cell = bed.addCell();
        InetSocketAddress local = new InetSocketAddress(
                InetAddress.getLoopbackAddress(), cell.gb().nsvcs().get(0).localPort());
        DatagramPort squatter = rig.loop.bind(local, (source, datagram, length) -> {});
        bed.start();
        run(100);
        assertThat(rig.logs.warnings()).singleElement().asString().contains("Cannot bind the Gb port", "in use");
        squatter.close();
        run(1);
        assertThat(bed.isServing()).isTrue();
    }

    @Test
    void aSuspensionFreesThePhonesTbfsAndReachesTheSgsn() {
        serve();
        Handset phone = phone(1);
        phone.sendDown(frames(100, 500));
        run(1.5);
        cell.radio().suspend(phone.radio());
        run(0.05);
        assertThat(phone.subscriber().isSuspended()).isTrue();
        assertThat(rig.counter("bts/tbf:dl:freed"))
                .isEqualTo(rig.counter("bts/tbf:dl:alloc"))
                .isPositive();
        assertThat(rig.finish()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"udp", "pcuif"})
    void twoHundredUpdatesOfATransportLoseNoFrameAndAbortNoTbf(String transport) {
        serve("flow-control-interval 10", "queue lifetime infinite");
        IntStream.rangeClosed(1, 4).mapToObj(this::phone).forEach(phone -> {
            phone.download();
            phone.upload();
        });
        run(5);
        long aborted = abortedTbfs();
        for (int swap = 0; swap < 200; swap++) {
            rig.pcu.uninstall(transport);
            run(transport.equals("udp") ? 0.1 : 0.005);
            rig.pcu.install(transport);
            run(0.113);
        }
        assertNothingLost();
        assertThat(sgsn.received(PduType.BVC_RESET)).isEqualTo(2);
        assertThat(abortedTbfs()).isEqualTo(aborted);
    }

    private long abortedTbfs() {
        return rig.counter("bts/tbf:dl:aborted") + rig.counter("bts/tbf:ul:aborted");
    }
}
