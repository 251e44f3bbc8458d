package pcu.bench.net;

import com.sun.jna.LastErrorException;
import java.io.IOException;
import java.nio.file.Path;
import pcu.bench.process.RunFailure;

/** A network namespace. Sockets, threads and processes that are made inside it stay there. It ends with the last. */
public final class Namespace implements AutoCloseable {
    /** Work that may open sockets. */
    @FunctionalInterface
    public interface Task<T> {
        T run() throws IOException;
    }

    private static final int CLONE_NEWNET = 0x40000000;
    private static final Path OF_THIS_THREAD = Path.of("/proc/thread-self/ns/net");

    private final int descriptor;

    public Namespace(Path file) {
        descriptor = Libc.INSTANCE.open(file.toString(), Libc.O_CLOEXEC);
    }

    /** Makes one that has only a loopback interface, which is down. */
    public static Namespace create() {
        try (Namespace outside = new Namespace(OF_THIS_THREAD)) {
            // Unsharing would succeed for some users who then could not return.
            outside.enter();
            Libc.INSTANCE.unshare(CLONE_NEWNET);
            Namespace made = new Namespace(OF_THIS_THREAD);
            outside.enter();
            return made;
        } catch (LastErrorException refused) {
            throw new RunFailure("a network namespace needs root", refused);
        }
    }

    /** Runs the task on this thread, inside. */
    public <T> T call(Task<T> task) throws IOException {
        try (Namespace outside = new Namespace(OF_THIS_THREAD)) {
            enter();
            try {
                return task.run();
            } finally {
                outside.enter();
            }
        }
    }

    @Override
    public void close() {
        Libc.INSTANCE.close(descriptor);
    }

    private void enter() {
        Libc.INSTANCE.setns(descriptor, CLONE_NEWNET);
    }
}
