package pcu.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.abort;

import java.io.File;
import java.io.IOException;
import java.net.DatagramSocket;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(60)
class NativeLoopTest extends NetworkContract<NativeLoop> {
    @BeforeEach
    void start() throws IOException {
        loop = NativeLoop.start("test-loop");
    }

    @AfterEach
    void stop() {
        loop.close();
    }

    @Override
    void await(BooleanSupplier condition) {
        for (int looks = 0; !on(condition::getAsBoolean); looks++) {
            assertThat(looks).as("looks at the condition").isLessThan(600);
            LockSupport.parkNanos(50_000_000);
        }
    }

    @Override
    boolean hasAddress(InetSocketAddress address) {
        try (DatagramSocket socket = new DatagramSocket(address)) {
            return socket.isBound();
        } catch (IOException e) {
            return false;
        }
    }

    @Test
    void anExceptionCostsOnlyItsOwnPacketOrTask() {
        DatagramPort port = on(() -> loop.bind(ANY_PORT, server));
        loop.execute(() -> {
            throw new StackOverflowError();
        });
        on(() -> port.send(port.localAddress(), new byte[1], 1) && port.send(port.localAddress(), numbered(2), 1006));
        await(() -> server.numbers.contains(2));
        assertThat(on(loop::faults)).isEqualTo(2);
    }

    @Test
    void aPacketsAgeIncludesTheTimeForWhichTheLoopWasBusy() {
        AtomicLong age = new AtomicLong(-1);
        on(() -> loop.listen(path(), connection -> new ConnectionListener() {
            @Override
            public void onPacket(byte[] packet, int length) {
                age.set(loop.packetAgeNanos());
            }

            @Override
            public void onClosed(String reason) {}
        }));
        Connection connection = on(() -> loop.connect(path(), client));
        on(() -> connection.send(numbered(1), 1006));
        await(() -> age.getAndSet(-1) >= 0);

        on(() -> {
            connection.send(numbered(2), 1006);
            Thread.sleep(50);
            return true;
        });

        await(() -> age.get() >= 0);
        assertThat(Duration.ofNanos(age.get())).isBetween(Duration.ofMillis(50), Duration.ofMinutes(1));
    }

    @Test
    void aTimerWaitsForALullButNotForEver() throws IOException {
        loop.close();
        loop = NativeLoop.start("test-loop", Duration.ofDays(1));
        AtomicLong waitedNanos = new AtomicLong(-1);

        loop.runAndWait(() -> {
            long started = loop.nowNanos();
            loop.newTimer(() -> waitedNanos.set(loop.nowNanos() - started)).startNanos(0);
        });

        await(() -> waitedNanos.get() >= 0);
        assertThat(Duration.ofNanos(waitedNanos.get())).isGreaterThanOrEqualTo(Duration.ofMillis(5));
    }

    @Test
    void runAndWaitRethrows() {
        assertThatThrownBy(() -> loop.runAndWait(() -> loop.runAndWait(() -> {
                    throw new IllegalArgumentException("no");
                })))
                .isInstanceOf(IllegalArgumentException.class);
    }

    @Test
    void aFullTaskQueueAndAnEndedThreadRefuse() {
        AtomicInteger ran = new AtomicInteger();
        loop.runAndWait(() -> {
            IntStream.range(0, TaskQueue.LIMIT).forEach(n -> loop.execute(ran::incrementAndGet));
            assertThatThrownBy(() -> loop.execute(ran::incrementAndGet)).isInstanceOf(RejectedExecutionException.class);
        });
        loop.close();
        assertThat(ran).hasValue(TaskQueue.LIMIT);
        assertThatThrownBy(() -> loop.runAndWait(ran::incrementAndGet)).isInstanceOf(RejectedExecutionException.class);
    }

    @Test
    void aSocketThatIsNeverEmptyStarvesNoOther() {
        DatagramPort[] busy = new DatagramPort[1];
        loop.runAndWait(() -> {
            busy[0] =
                    on(() -> loop.bind(ANY_PORT, (source, datagram, length) -> busy[0].send(source, datagram, length)));
            IntStream.range(0, 50).forEach(n -> busy[0].send(busy[0].localAddress(), new byte[1], 1));
        });
        Connection connection = connect();
        on(() -> sendMany(connection, 5));
        await(() -> server.numbers.size() == 5);
    }

    @Test
    void listeningNeverReplacesAnOrdinaryFile() throws IOException {
        Files.writeString(Path.of(path()), "precious");
        assertThatThrownBy(this::connect).hasMessageContaining("in use");
        assertThat(Path.of(path())).hasContent("precious");
    }

    @Test
    void aPathThatIsTooLongIsRefused() {
        assertThatThrownBy(() -> on(() -> loop.connect("/" + "x".repeat(107), client)))
                .hasMessageContaining("107");
    }

    @Test
    void theSentryRunsJustAboveItsLoop() {
        try {
            loop.setRealtimePriority(20);
        } catch (IOException e) {
            abort("this process may not use real-time priorities: " + e.getMessage());
        }

        await(() -> priorityOf("test-loop-sentr") == 21);
        assertThat(priorityOf("test-loop")).isEqualTo(20);
    }

    /** The highest among the threads of this name, from the fortieth field of proc(5)'s stat. */
    private static int priorityOf(String threadName) {
        int highest = 0;
        for (File task : new File("/proc/self/task").listFiles()) {
            try {
                String[] stat = Files.readString(task.toPath().resolve("stat")).split("\\) ", -1);
                if (stat[0].endsWith("(" + threadName)) {
                    highest = Math.max(highest, Integer.parseInt(stat[1].split(" ", -1)[37]));
                }
            } catch (IOException ended) {
                // Another test's thread.
            }
        }
        return highest;
    }

    @Test
    void anImpossiblePriorityIsRefused() {
        assertThatThrownBy(() -> loop.setRealtimePriority(100)).hasMessage("Invalid argument");
    }
}
