package pcu.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import pcu.api.Octets;
import pcu.api.runtime.RadioThread;
import pcu.api.runtime.Timer;

/** What holds for real and for virtual sockets alike. */
abstract class NetworkContract<L extends RadioThread & Network> {
    static final InetSocketAddress ANY_PORT = new InetSocketAddress(InetAddress.getLoopbackAddress(), 0);
    static final Octets NOTE = Octets.copyOf(new byte[] {1, 2});

    @TempDir
    Path folder;

    L loop;
    final Heard server = new Heard();
    final Heard client = new Heard();
    Connection serverEnd;

    abstract void await(BooleanSupplier condition);

    static final class Heard implements ConnectionListener, DatagramListener {
        final List<Integer> numbers = new ArrayList<>();
        InetSocketAddress source;
        boolean closed;

        @Override
        public void onPacket(byte[] packet, int length) {
            numbers.add(ByteBuffer.wrap(packet, 0, length).getInt(length - 4));
        }

        @Override
        public void onDatagram(InetSocketAddress from, byte[] datagram, int length) {
            source = from;
            onPacket(datagram, length);
        }

        @Override
        public void onClosed(String reason) {
            closed = true;
        }
    }

    <T> T on(Callable<T> call) {
        FutureTask<T> task = new FutureTask<>(call);
        loop.runAndWait(task);
        try {
            return task.get();
        } catch (ExecutionException | InterruptedException e) {
            throw new IllegalStateException(e.getCause());
        }
    }

    String path() {
        return folder.resolve("socket").toString();
    }

    Connection connect() {
        on(() -> loop.listen(path(), connection -> {
            serverEnd = connection;
            return server;
        }));
        Connection connection = on(() -> loop.connect(path(), client));
        await(() -> serverEnd != null);
        return connection;
    }

    static byte[] numbered(int number) {
        return ByteBuffer.allocate(1006).putInt(1002, number).array();
    }

    static int sendMany(Connection connection, int count) {
        return (int) IntStream.range(0, count)
                .filter(n -> connection.send(numbered(n), 1006))
                .count();
    }

    @Test
    void aBurstOfTenCellsArrivesWholeAndInOrder() {
        Connection connection = connect();
        assertThat(on(() -> sendMany(connection, 640))).isEqualTo(640);
        await(() -> server.numbers.size() == 640);
        assertThat(server.numbers).isEqualTo(IntStream.range(0, 640).boxed().toList());
    }

    @Test
    void packetsForAPeerThatDoesNotReadAreRefusedPastALimit() {
        Connection connection = connect();
        int accepted = on(() -> sendMany(connection, 10_000));
        assertThat(accepted).isBetween(2048, 9000);
        await(() -> server.numbers.size() == accepted);
        assertThat(on(() -> connection.send(numbered(1), 1006))).isTrue();
    }

    @Test
    void theLastPacketsComeBeforeTheClose() {
        Connection connection = connect();
        loop.runAndWait(() -> {
            sendMany(connection, 1);
            sendMany(serverEnd, 50);
            serverEnd.close();
        });
        await(() -> client.closed);
        assertThat(client.numbers).hasSize(50);
        assertThat(server.closed).isFalse();
        assertThat(on(() -> connection.send(numbered(1), 1006))).isFalse();
    }

    @Test
    void anEmptyPacketIsNoClose() {
        Connection connection = connect();
        on(() -> connection.send(new byte[0], 0) && connection.send(numbered(7), 1006));
        await(() -> !server.numbers.isEmpty());
        assertThat(server.numbers).containsExactly(7);
        assertThat(server.closed).isFalse();
    }

    @Test
    void connectingToNobodyFailsAtOnce() {
        assertThatThrownBy(() -> on(() -> loop.connect(path(), client))).hasMessageContaining("No such file");
    }

    @Test
    void theNextOwnerOfAConnectionGetsTheNoteAndWhatQueuedUp() {
        Connection first = connect();
        assertThat(first.inheritedNote()).isNull();
        loop.runAndWait(() -> {
            first.handOver(NOTE);
            sendMany(serverEnd, 3);
        });
        Heard successor = new Heard();
        assertThat(on(() -> loop.connect(path(), successor)).inheritedNote()).isEqualTo(NOTE);
        await(() -> successor.numbers.size() == 3);
        assertThat(client.numbers).isEmpty();
        assertThat(server.closed).isFalse();
    }

    @Test
    void aConnectionIsReadWhileItHasNoOwner() {
        Connection first = connect();
        loop.runAndWait(() -> first.handOver(NOTE));
        for (int burst = 0; burst < 3; burst++) {
            assertThat(on(() -> sendMany(serverEnd, 1000))).isEqualTo(1000);
            await(() -> serverEnd.unsent() == 0);
        }
        loop.runAndWait(serverEnd::close);

        Heard successor = new Heard();
        on(() -> loop.connect(path(), successor));

        await(() -> successor.closed);
        assertThat(successor.numbers)
                .isEqualTo(IntStream.range(0, 3000).mapToObj(n -> n % 1000).toList());
    }

    @ParameterizedTest
    @ValueSource(strings = {"127.0.0.1", "::1"})
    void datagramsTellTheirSource(String host) {
        InetSocketAddress any = new InetSocketAddress(host, 0);
        assumeTrue(hasAddress(any), "this machine lacks " + host);
        DatagramPort receiver = on(() -> loop.bind(any, server));
        DatagramPort sender = on(() -> loop.bind(any, client));
        on(() -> {
            sender.setDscp(46);
            sender.setPriority(5);
            return sender.send(receiver.localAddress(), numbered(9), 1006);
        });
        await(() -> server.numbers.contains(9));
        assertThat(server.source).isEqualTo(sender.localAddress());
        assertThat(on(() -> loop.sourceAddressFor(receiver.localAddress()))).isEqualTo(any.getAddress());
    }

    boolean hasAddress(InetSocketAddress address) {
        return true;
    }

    @Test
    void aPortInUseIsRefusedUntilItIsClosed() {
        DatagramPort first = on(() -> loop.bind(ANY_PORT, server));
        assertThatThrownBy(() -> on(() -> loop.bind(first.localAddress(), client)))
                .hasMessageContaining("in use");
        loop.runAndWait(first::close);
        assertThat(on(() -> loop.bind(first.localAddress(), client)).inheritedNote())
                .isNull();
    }

    @Test
    void theNextOwnerOfAPortGetsWhatQueuedUp() {
        DatagramPort first = on(() -> loop.bind(ANY_PORT, server));
        DatagramPort sender = on(() -> loop.bind(ANY_PORT, client));
        loop.runAndWait(() -> first.handOver(NOTE));
        on(() -> sender.send(first.localAddress(), numbered(4), 1006));
        Heard successor = new Heard();
        assertThat(on(() -> loop.bind(first.localAddress(), successor)).inheritedNote())
                .isEqualTo(NOTE);
        await(() -> successor.numbers.contains(4));
        assertThat(server.numbers).isEmpty();
    }

    @Test
    void timersFireByDueTimeThenByOrderOfStarting() {
        List<Integer> fired = new ArrayList<>();
        List<Integer> delays = new Random(1).ints(300, 0, 20).boxed().toList();
        loop.runAndWait(() -> {
            List<Timer> timers = IntStream.range(0, 300)
                    .mapToObj(n -> loop.newTimer(() -> fired.add(n)))
                    .toList();
            timers.forEach(timer -> timer.startMillis(10));
            IntStream.range(0, 300).forEach(n -> timers.get(n).startMillis(delays.get(n)));
            IntStream.range(0, 100).forEach(n -> timers.get(3 * n).stop());
        });
        await(() -> fired.size() == 200);
        assertThat(fired)
                .isEqualTo(IntStream.range(0, 300)
                        .filter(n -> n % 3 != 0)
                        .boxed()
                        .sorted(Comparator.comparing(delays::get))
                        .toList());
    }

    @Test
    void packetsAndTimersAllocateNothing() {
        Connection connection = on(() -> {
            loop.listen(path(), end -> new Counting());
            return loop.connect(path(), client);
        });
        Counting counting = new Counting();
        DatagramPort port = on(() -> loop.bind(ANY_PORT, counting));
        byte[] packet = numbered(0);
        long[] allocated = new long[2];
        var threads = (com.sun.management.ThreadMXBean) java.lang.management.ManagementFactory.getThreadMXBean();
        Timer timer = loop.newTimer(() -> {
            connection.send(packet, packet.length);
            port.send(port.localAddress(), packet, packet.length);
        });
        counting.each = () -> {
            if (counting.count % 1000 == 0) {
                allocated[counting.count / 1000 - 1] = threads.getCurrentThreadAllocatedBytes();
            }
            if (counting.count < 2000) {
                timer.startNanos(1000);
            }
        };
        loop.runAndWait(() -> timer.startNanos(0));
        await(() -> counting.count == 2000);
        assertThat(allocated[1] - allocated[0]).as("octets for 1000 rounds").isLessThan(8000);
    }

    static final class Counting implements ConnectionListener, DatagramListener {
        int count;
        Runnable each = () -> {};

        @Override
        public void onPacket(byte[] packet, int length) {}

        @Override
        public void onDatagram(InetSocketAddress source, byte[] datagram, int length) {
            count++;
            each.run();
        }

        @Override
        public void onClosed(String reason) {}
    }
}
