package pcu.bench.net;

import static java.nio.charset.StandardCharsets.US_ASCII;

import com.sun.jna.LastErrorException;
import com.sun.jna.NativeLong;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.concurrent.RejectedExecutionException;
import java.util.function.Consumer;
import pcu.api.runtime.RadioThread;
import pcu.bench.process.RunFailure;
import pcu.sim.stack.Ipv4Address;

/** A tun device for IPv4 in the namespace of the thread that makes it. It goes when it is closed, or with this program. */
public final class Tun implements AutoCloseable {
    private static final Path CLONE_DEVICE = Path.of("/dev/net/tun");
    private static final NativeLong TUNSETIFF = new NativeLong(0x400454ca);

    /** IFF_TUN, IFF_NO_PI and IFF_TUN_EXCL. */
    private static final short FLAGS = (short) 0x9001;

    private static final int IFREQ_OCTETS = 40;
    private static final int NAME_OCTETS = 16;
    private static final int MTU = 1500;
    private static final short POLLIN = 1;
    private static final int POLL_MILLIS = 100;

    private final int descriptor;
    private volatile boolean open = true;

    /** Brings the device up. Packets that the kernel sends into it reach the receiver on the given thread. */
    public Tun(String name, Ipv4Address local, Ipv4Address peer, RadioThread thread, Consumer<byte[]> receiver)
            throws IOException {
        requireDevice();
        descriptor = Libc.INSTANCE.open(CLONE_DEVICE.toString(), Libc.O_RDWR | Libc.O_CLOEXEC);
        try {
            ByteBuffer request = ByteBuffer.allocate(IFREQ_OCTETS).order(ByteOrder.nativeOrder());
            request.put(name.getBytes(US_ASCII)).putShort(NAME_OCTETS, FLAGS);
            Libc.INSTANCE.ioctl(descriptor, TUNSETIFF, (Object) request.array());
            IpCommand.run(
                    "address add " + local + " peer " + peer + " dev " + name, "link set " + name + " up mtu " + MTU);
        } catch (LastErrorException | RunFailure | IOException e) {
            Libc.INSTANCE.close(descriptor);
            throw new RunFailure("cannot make the tun device " + name + ": " + e.getMessage(), e);
        }
        Thread reader = new Thread(() -> read(thread, receiver), "tun " + name);
        reader.setDaemon(true);
        reader.start();
    }

    static void requireDevice() {
        if (!Files.isWritable(CLONE_DEVICE)) {
            throw new RunFailure("cannot open " + CLONE_DEVICE);
        }
    }

    /** Hands a packet to the kernel. */
    public synchronized void write(byte[] packet) {
        if (open) {
            Libc.INSTANCE.write(descriptor, packet, new NativeLong(packet.length));
        }
    }

    @Override
    public synchronized void close() {
        open = false;
    }

    /** Only this thread closes the descriptor, whose number could otherwise be another's by its next read. */
    private void read(RadioThread thread, Consumer<byte[]> receiver) {
        byte[] buffer = new byte[MTU];
        ByteBuffer watch = ByteBuffer.allocate(8).order(ByteOrder.nativeOrder());
        watch.putInt(descriptor).putShort(POLLIN);
        while (open) {
            if (Libc.INSTANCE.poll(watch.array(), new NativeLong(1), POLL_MILLIS) <= 0) {
                continue;
            }
            int length =
                    Libc.INSTANCE.read(descriptor, buffer, new NativeLong(MTU)).intValue();
            if (length < 0) {
                // Somebody has deleted the device.
                close();
            } else if (length > 0 && buffer[0] >> 4 == 4) {
                pass(Arrays.copyOf(buffer, length), thread, receiver);
            }
        }
        Libc.INSTANCE.close(descriptor);
    }

    private static void pass(byte[] packet, RadioThread thread, Consumer<byte[]> receiver) {
        try {
            thread.execute(() -> receiver.accept(packet));
        } catch (RejectedExecutionException overrun) {
            // It is lost, as at any interface that is overrun.
        }
    }
}
