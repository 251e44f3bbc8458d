package pcu.plugins.guard;

import com.sun.jna.Native;
import com.sun.jna.NativeLibrary;
import com.sun.jna.Pointer;
import com.sun.jna.StringArray;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;

/** Replaces this JVM with a new one under the same process id, so that it needs no supervisor and upsets none. */
final class Rebirth {
    private static final int F_SETFD = 2;
    private static final int FD_CLOEXEC = 1;
    private static final int DESCRIPTORS = 65_536;

    static {
        Native.register(Rebirth.class, NativeLibrary.getProcess());
    }

    private final StringArray program = new StringArray(new String[] {System.getProperty("java.home") + "/bin/java"});
    private final Pointer path = program.getPointer(0);
    private final StringArray arguments;

    /** Prepares all that is needed, since the heap may be full later. */
    Rebirth() throws IOException {
        String line = Files.readString(Path.of("/proc/self/cmdline"), StandardCharsets.ISO_8859_1);
        arguments = new StringArray(line.substring(0, line.length() - 1).split("\0", -1), "ISO-8859-1");
    }

    private static native int fcntl(int fd, int command, int value);

    private static native int execv(Pointer path, Pointer arguments);

    /** Returns only if it fails. */
    void run() {
        // Java's sockets and the lock on the state folder would be inherited.
        for (int fd = 3; fd < DESCRIPTORS; fd++) {
            fcntl(fd, F_SETFD, FD_CLOEXEC);
        }
        execv(path, arguments);
    }
}
