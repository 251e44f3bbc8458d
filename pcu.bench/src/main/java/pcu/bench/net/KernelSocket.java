package pcu.bench.net;

import java.io.IOException;
import java.net.StandardSocketOptions;
import java.nio.ByteBuffer;
import java.nio.channels.SocketChannel;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.Semaphore;
import pcu.api.runtime.RadioThread;
import pcu.sim.traffic.Socket;

/** One end of a connection of the kernel's TCP, with a thread that reads and one that writes. */
final class KernelSocket extends Socket {
    private static final int CHUNK_OCTETS = 1 << 16;

    private final RadioThread loop;
    private final Semaphore unsent = new Semaphore(0);
    private final ExecutorService threads = Executors.newFixedThreadPool(2);

    /** The task connects or accepts, and must end when its thread is interrupted. */
    KernelSocket(RadioThread loop, Namespace.Task<SocketChannel> handshake) {
        this.loop = loop;
        threads.execute(() -> serve(handshake));
    }

    @Override
    public void write(int octets) {
        unsent.release(octets);
    }

    @Override
    public void close() {
        threads.shutdownNow();
    }

    private void serve(Namespace.Task<SocketChannel> handshake) {
        try (SocketChannel channel = handshake.run()) {
            channel.setOption(StandardSocketOptions.TCP_NODELAY, true);
            channel.setOption(StandardSocketOptions.SO_LINGER, 0);
            Future<?> unused = threads.submit(() -> send(channel));
            ByteBuffer buffer = ByteBuffer.allocate(CHUNK_OCTETS);
            while (channel.read(buffer.clear()) >= 0) {
                int octets = buffer.position();
                loop.execute(() -> arrived(octets));
            }
        } catch (IOException | RejectedExecutionException ended) {
            // Nothing more arrives, which the figures show.
        }
    }

    private void send(SocketChannel channel) {
        try {
            while (true) {
                unsent.acquire();
                for (int left = 1 + unsent.drainPermits(); left > 0; ) {
                    left -= channel.write(ByteBuffer.allocate(Math.min(left, CHUNK_OCTETS)));
                }
            }
        } catch (IOException | InterruptedException ended) {
            // The reader ends too.
        }
    }
}
