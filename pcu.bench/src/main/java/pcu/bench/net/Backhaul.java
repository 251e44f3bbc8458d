package pcu.bench.net;

import java.io.IOException;
import java.net.DatagramPacket;
import java.net.DatagramSocket;
import java.net.InetSocketAddress;
import java.time.Duration;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;

/** Relays Gb between a PCU and an SGSN with a fixed delay each way. */
final class Backhaul implements AutoCloseable {
    private static final int LONGEST_DATAGRAM = 2048;
    private static final int NS_UNITDATA = 0;
    private static final int NS_HEADER = 4;
    private static final int FLOW_CONTROL_BVC_ACK = 0x27;

    private final DatagramSocket socket;
    private final ScheduledExecutorService sender = Executors.newSingleThreadScheduledExecutor();
    private volatile boolean serving;

    Backhaul(InetSocketAddress own, InetSocketAddress pcu, InetSocketAddress sgsn, Duration delay) throws IOException {
        socket = new DatagramSocket(own);
        new Thread(() -> relay(pcu, sgsn, delay), "backhaul").start();
    }

    /** Whether the SGSN has taken the cell's first flow control. */
    boolean isServing() {
        return serving;
    }

    @Override
    public void close() {
        socket.close();
        sender.shutdownNow();
    }

    private void relay(InetSocketAddress pcu, InetSocketAddress sgsn, Duration delay) {
        try {
            while (true) {
                byte[] octets = new byte[LONGEST_DATAGRAM];
                DatagramPacket datagram = new DatagramPacket(octets, octets.length);
                socket.receive(datagram);
                serving |= octets[0] == NS_UNITDATA && octets[NS_HEADER] == FLOW_CONTROL_BVC_ACK;
                datagram.setSocketAddress(datagram.getSocketAddress().equals(sgsn) ? pcu : sgsn);
                Future<?> unused = sender.schedule(
                        () -> {
                            socket.send(datagram);
                            return datagram;
                        },
                        delay.toNanos(),
                        TimeUnit.NANOSECONDS);
            }
        } catch (IOException | RejectedExecutionException closed) {
            // The run is over.
        }
    }
}
