package pcu.pcuif;

import static org.assertj.core.api.Assertions.assertThat;
import static pcu.pcuif.Messages.ACTIVE;
import static pcu.pcuif.Messages.block;
import static pcu.pcuif.Messages.data;
import static pcu.pcuif.Messages.info;
import static pcu.pcuif.Messages.rts;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import pcu.api.Octets;
import pcu.io.Pause;

class ConnectionTest extends ScriptedBts {
    @Test
    void connectsOnlyOnceConfigured() {
        listen();
        transport = new PcuifTransport(loop, loop);
        transport.open(events);
        loop.runForMillis(1000);
        assertThat(connections).isZero();
        transport.configured();
        loop.runForMillis(0);
        assertThat(connections).isOne();
    }

    @Test
    void keepsTryingAndThenSpeaksFirstWithItsVersion() {
        open();
        loop.runForMillis(1001);
        assertThat(status()).contains("down", PATH, "No such file");
        listen();
        loop.runForMillis(200);
        assertThat(received).hasSize(1);
        assertThat(new String(last(), StandardCharsets.US_ASCII)).startsWith("p\0\0\0\0" + "1.2.3-modular-pcu\0");
    }

    @Test
    void aLostConnectionTakesEveryCellDownAndIsMadeAgain() {
        up(11);
        send(info(3, 11, ACTIVE));
        assertThat(status()).contains("bts 0, up", "bts 3, up");
        connection.close();
        loop.runForMillis(200);
        assertThat(events.log).containsExactly("up 3", "down 0", "down 3");
        assertThat(connections).isEqualTo(2);
        assertThat(last()[0]).isEqualTo((byte) 0x70);
    }

    @Test
    void anInactiveBtsIsAwaitedAndItsSystemInformationKept() {
        listen();
        open();
        send(info(0, 10, 0));
        send(data(2, 4, block(0x1b), 0));
        assertThat(status()).contains("not active");
        send(info(0, 10, ACTIVE));
        send(info(0, 10, ACTIVE));
        send(info(0, 10, 0));
        assertThat(events.log).containsExactly("up 0", "si3", "up 0", "down 0");
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 9, 13, -1})
    void anUnsupportedVersionGetsNoServiceUntilTheBtsIsReplaced(int version) {
        listen();
        open();
        send(info(0, version, ACTIVE).position(200));
        send(rts(0, 5, 0, 0, 7));
        assertThat(events.log).isEmpty();
        assertThat(status()).contains("version " + Integer.toUnsignedString(version), "10 to 12");
        assertThat(metric("rx:unsupported")).isEqualTo(2);
        connection.close();
        loop.runForMillis(200);
        send(info(0, 12, ACTIVE));
        assertThat(events.log).containsExactly("up 0");
    }

    @Test
    void directPhyIsToldWhyNotAndLetGoUntilItAsksNoMore() {
        up(10);
        send(info(0, 10, ACTIVE | 2));
        assertThat(events.log).containsExactly("down 0");
        assertThat(status()).contains("direct PHY");

        loop.runForMillis(2000);
        assertThat(connection).isNull();
        assertThat(status()).contains("direct PHY");

        loop.runForMillis(100);
        send(info(0, 10, ACTIVE));
        loop.runForMillis(5000);
        assertThat(connections).isEqualTo(2);
        assertThat(events.log).containsExactly("down 0", "up 0");
    }

    @Test
    void aCellWithDirectPhyCostsNoOtherItsConnection() {
        listen();
        open();
        send(info(0, 12, ACTIVE | 2));
        send(info(1, 12, ACTIVE));
        loop.runForMillis(5000);
        assertThat(connections).isOne();
        assertThat(events.log).containsExactly("up 1");
    }

    @Test
    void aBtsThatStopsReadingCostsOnlyItsMessages() {
        up(10);
        loop.stallServer(PATH, true);
        IntStream.range(0, 3000).forEach(frame -> send(rts(0, 5, frame, 0, 7)));
        assertThat(metric("tx:dropped")).isEqualTo(3000 - 2048);
        assertThat(status()).contains("does not read");
        loop.stallServer(PATH, false);
        loop.runForMillis(0);
        send(rts(0, 5, 9999, 0, 7));
        assertThat(received).hasSize(2049);
        assertThat(status()).contains("bts 0, up");
    }

    @Test
    void aSuccessorCarriesOnWithoutTheBtsNoticing() {
        up(10);
        send(data(2, 4, block(0), 0));
        link.sendPaging(0, block(0x3f), null, TLLI);
        transport.deactivate();
        received.clear();
        send(rts(0, 5, 13, 0, 7));
        send(data(1, 3, block(0x3f), 0));
        loop.runForMillis(500);
        events = new RecordedEvents();
        open();
        assertThat(events.log).containsExactly("up 0", "si13", "rts 0 0 7 13 false", "sent " + TLLI);
        assertThat(connections).isOne();
        assertThat(received).extracting(message -> message[4]).containsExactly((byte) 3, (byte) 5);
        assertThat(last()).hasSize(1006);
    }

    @Test
    void requestsWhoseTimeHasPassedGetAnEmptyAnswerWithoutTheEngine() {
        up(12);
        transport.deactivate();
        for (int block = 0; block < 50; block++) {
            post(rts(0, 5, 13 * block, 0, 7));
            loop.runForMillis(20);
        }
        events = new RecordedEvents();
        open();
        assertThat(events.log).containsExactly("up 0", "rts 0 0 7 624 false", "rts 0 0 7 637 false");
        assertThat(received).hasSize(50);
        assertThat(received.subList(0, 48)).allMatch(message -> message[0] == 0 && message[5] == 0);
        assertThat(metric("rx:late")).isEqualTo(48);
    }

    @Test
    @SuppressWarnings("ByteBufferBackingArray")
    void whatDescribesTheCellOrEndsAProcedureIsNeverShed() {
        up(12);
        PcuifLink listener = (PcuifLink) link;
        assertThat(List.of(rts(0, 5, 0, 0, 7), data(2, 5, block(0), 0)))
                .allMatch(message -> listener.isPerishable(message.array(), message.position()));
        assertThat(List.of(info(0, 12, ACTIVE), data(2, 4, block(0x1b), 0), data(1, 3, block(0x3f), 0)))
                .noneMatch(message -> listener.isPerishable(message.array(), message.position()));
    }

    @Test
    void aHangUpAfterAPauseIsNotPutDownToTheBts() {
        up(12);
        PcuifLink listener = (PcuifLink) link;
        listener.onPause(new Pause(30_000_000, true));
        assertThat(metric("pauses")).isZero();

        listener.onPause(new Pause(900_000_000, true));
        connection.close();
        loop.runForMillis(0);

        assertThat(metric("pauses")).isOne();
        assertThat(status()).contains("hung up because the whole PCU stood still for 900 ms, in a garbage collection");
    }

    @Test
    void theGapThatAPauseLeavesInTheClockIsNotPutDownToTheTransceiver() {
        up(12);
        send(Messages.head(0x52, 0).putInt(0));
        ((PcuifLink) link).onPause(new Pause(900_000_000, true));
        send(Messages.head(0x52, 0).putInt(520));
        loop.runForMillis(1000);
        send(Messages.head(0x52, 0).putInt(728));
        assertThat(status()).doesNotContain("jumped");

        send(Messages.head(0x52, 0).putInt(5200));
        assertThat(status()).contains("jumped");
    }

    @Test
    void aNoteOfAnotherFormatCostsAReconnection() throws IOException {
        listen();
        loop.connect(PATH, this).handOver(Octets.copyOf(new byte[] {9, 9, 9, 9, 9}));
        open();
        loop.runForMillis(200);
        assertThat(connections).isEqualTo(2);
    }

    @Test
    void withoutASuccessorTheBtsSeesTheEnd() {
        up(12);
        link.close();
        loop.runForMillis(5000);
        assertThat(connection).isNull();
        assertThat(events.log).isEmpty();
    }
}
