package pcu.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** A peer on a loop of its own sends to a loop that is held up. */
@Timeout(60)
class SentryTest implements ConnectionListener {
    private static final int PERISHABLE = 1;
    private static final int LASTING = 2;
    private static final int LENGTH = 8000;

    private record Arrival(int type, int number, long lagNanos) {}

    private final List<Arrival> arrivals = new CopyOnWriteArrayList<>();
    private final AtomicInteger shed = new AtomicInteger();
    private final CompletableFuture<Connection> peerEnd = new CompletableFuture<>();
    private final CompletableFuture<Boolean> release = new CompletableFuture<>();
    private NativeLoop peer;
    private NativeLoop loop;
    private Connection connection;

    @BeforeEach
    void connectAndHold(@TempDir Path folder) throws IOException {
        peer = NativeLoop.start("peer");
        loop = NativeLoop.start("held");
        String path = folder.resolve("socket").toString();
        on(
                peer,
                () -> peer.listen(path, accepted -> {
                    peerEnd.complete(accepted);
                    return new NetworkContract.Heard();
                }));
        on(loop, () -> connection = loop.connect(path, this));
        CompletableFuture<Boolean> held = new CompletableFuture<>();
        loop.execute(() -> {
            held.complete(true);
            release.join();
        });
        held.join();
    }

    @AfterEach
    void stop() {
        release.complete(true);
        loop.close();
        peer.close();
    }

    @Test
    void allThatThePeerSendsMeanwhileIsReadAndArrivesInOrderWithItsLag() {
        sendAndSeeRead(PERISHABLE, 1000, 1006);
        sendAndSeeRead(LASTING, 1, 1006);
        long before = System.nanoTime();
        while (System.nanoTime() - before < 50_000_000) {
            LockSupport.parkNanos(10_000_000);
        }
        sendAndSeeRead(PERISHABLE, 1, 1006);

        release.complete(true);

        await(() -> arrivals.size() == 1002);
        assertThat(arrivals.subList(0, 1000))
                .allMatch(arrival -> arrival.lagNanos >= 50_000_000)
                .map(Arrival::number)
                .isEqualTo(IntStream.range(0, 1000).boxed().toList());
        assertThat(arrivals.subList(1000, 1002))
                .containsExactly(new Arrival(LASTING, 0, 0), new Arrival(PERISHABLE, 0, 0));
    }

    @Test
    void pastTheLimitOnlyPerishablePacketsAreDropped() {
        sendAndSeeRead(PERISHABLE, 1000, LENGTH);
        sendAndSeeRead(LASTING, 3, LENGTH);

        release.complete(true);

        await(() -> arrivals.size() + shed.get() == 1003);
        assertThat(arrivals.size()).isBetween(300, KeptPackets.LIMIT_OCTETS / LENGTH);
        assertThat(arrivals).filteredOn(arrival -> arrival.type == LASTING).hasSize(3);
    }

    @Test
    void aPauseIsPutDownToACollectionOnlyIfThereWasOne() {
        System.gc();
        PauseMeter meter = new PauseMeter();
        long now = System.nanoTime();
        meter.attend(now);
        meter.take();
        meter.attend(now + Sentry.LONGEST_REST_NANOS);
        assertThat(meter.take()).isNull();

        meter.attend(now + Sentry.LONGEST_REST_NANOS + 300_000_000);
        assertThat(meter.take()).isEqualTo(new Pause(300_000_000, false));

        System.gc();
        meter.attend(now + Sentry.LONGEST_REST_NANOS + 400_000_000);
        assertThat(meter.take()).isEqualTo(new Pause(100_000_000, true));
    }

    /** The last 93 may still be in the socket's buffer. */
    private void sendAndSeeRead(int type, int count, int length) {
        Connection end = peerEnd.join();
        peer.runAndWait(() -> IntStream.range(0, count).forEach(number -> {
            // Its last octet keeps a long packet from being stored short.
            byte[] packet = ByteBuffer.allocate(length)
                    .put((byte) type)
                    .putInt(number)
                    .put(length - 1, (byte) (length == LENGTH ? 1 : 0))
                    .array();
            assertThat(end.send(packet, length)).isTrue();
        }));
        AtomicBoolean read = new AtomicBoolean();
        await(() -> {
            peer.runAndWait(() -> read.set(end.unsent() == 0));
            return read.get();
        });
    }

    private static void await(BooleanSupplier condition) {
        for (int looks = 0; !condition.getAsBoolean(); looks++) {
            assertThat(looks).as("looks at the condition").isLessThan(3000);
            LockSupport.parkNanos(10_000_000);
        }
    }

    private interface Opening {
        Object run() throws IOException;
    }

    private static void on(NativeLoop thread, Opening opening) {
        thread.runAndWait(() -> {
            try {
                opening.run();
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        });
    }

    @Override
    public void onPacket(byte[] packet, int length) {
        arrivals.add(new Arrival(packet[0], ByteBuffer.wrap(packet).getInt(1), connection.lagNanos()));
    }

    @Override
    public boolean isPerishable(byte[] packet, int length) {
        return packet[0] == PERISHABLE;
    }

    @Override
    public void onShed(int packets) {
        shed.addAndGet(packets);
    }

    @Override
    public void onClosed(String reason) {}
}
