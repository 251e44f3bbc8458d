package pcu.io;

import com.sun.jna.Native;
import com.sun.jna.NativeLibrary;
import com.sun.jna.Pointer;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/**
 * The Linux system calls that the loop needs, mapped directly so that a call allocates nothing. The constants are those
 * of x86 and ARM. A {@code size_t} is declared {@code int}: it travels in one register on 32 and 64 bits alike, and
 * libffi widens it.
 */
final class Libc {
    static final int AF_UNIX = 1;
    static final int AF_INET = 2;
    static final int AF_INET6 = 10;
    static final int SOCK_DGRAM = 2;
    static final int SOCK_SEQPACKET = 5;
    static final int NONBLOCK_CLOEXEC = 0x800 | 0x80000;
    static final int SOL_SOCKET = 1;
    static final int SO_TIMESTAMPNS = 35;
    static final int CLOCK_REALTIME = 0;
    static final int CLOCK_THREAD_CPUTIME_ID = 3;
    static final int MSG_TRUNC = 0x20;
    static final int MSG_NOSIGNAL = 0x4000;
    static final int POLLIN = 0x1;
    static final int POLLOUT = 0x4;
    static final int POLLERR = 0x8;
    static final int POLLHUP = 0x10;
    static final int POLLRDHUP = 0x2000;
    static final int EINTR = 4;
    static final int EAGAIN = 11;

    private static final int SCHED_RR = 2;
    private static final int SCHED_RESET_ON_FORK = 0x40000000;

    static {
        Native.register(Libc.class, NativeLibrary.getProcess());
    }

    private Libc() {}

    static native int socket(int domain, int type, int protocol);

    static native int connect(int fd, byte[] address, int length);

    static native int bind(int fd, byte[] address, int length);

    static native int listen(int fd, int backlog);

    static native int accept4(int fd, @Nullable Pointer address, @Nullable Pointer length, int flags);

    static native int getsockname(int fd, byte[] address, int[] length);

    static native int setsockopt(int fd, int level, int option, int[] value, int length);

    static native int sendto(int fd, Pointer data, int length, int flags, @Nullable Pointer address, int addressLength);

    static native int recvmmsg(int fd, Pointer headers, int count, int flags, @Nullable Pointer timeout);

    static native int ppoll(Pointer fds, int count, @Nullable Pointer timeout, @Nullable Pointer signals);

    static native int clock_gettime(int clock, Pointer time);

    static native int eventfd(int initial, int flags);

    static native int read(int fd, Pointer data, int length);

    static native int write(int fd, Pointer data, int length);

    static native int close(int fd);

    static native int unlink(String path);

    static native int sched_setscheduler(int thread, int policy, int[] priority);

    static native String strerror(int errno);

    /** Whether the last call failed only for now. */
    static boolean mayRetry() {
        int errno = Native.getLastError();
        return errno == EAGAIN || errno == EINTR;
    }

    static String lastError() {
        return strerror(Native.getLastError());
    }

    static int check(int result) throws IOException {
        if (result < 0) {
            throw new IOException(lastError());
        }
        return result;
    }

    /** Checks a step in setting up a socket, which is closed if the step failed. */
    static void checkOrClose(int fd, int result) throws IOException {
        if (result < 0) {
            String error = lastError();
            close(fd);
            throw new IOException(error);
        }
    }

    static int open(int domain, int type) throws IOException {
        return check(socket(domain, type | NONBLOCK_CLOEXEC, 0));
    }

    /** Puts the calling thread under SCHED_RR. */
    static int setRealtimePriority(int priority) {
        return sched_setscheduler(0, SCHED_RR | SCHED_RESET_ON_FORK, new int[] {priority});
    }

    static int setOption(int fd, int level, int option, int value) {
        return setsockopt(fd, level, option, new int[] {value}, Integer.BYTES);
    }
}
