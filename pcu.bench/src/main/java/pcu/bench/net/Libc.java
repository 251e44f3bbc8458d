package pcu.bench.net;

import com.sun.jna.LastErrorException;
import com.sun.jna.Library;
import com.sun.jna.Native;
import com.sun.jna.NativeLong;

/** The system calls that Java lacks. */
interface Libc extends Library {
    Libc INSTANCE = Native.load("c", Libc.class);

    int O_RDWR = 2;
    int O_CLOEXEC = 0x80000;

    int open(String path, int flags) throws LastErrorException;

    int close(int fd);

    int unshare(int flags) throws LastErrorException;

    int setns(int fd, int type) throws LastErrorException;

    int ioctl(int fd, NativeLong request, Object... arguments) throws LastErrorException;

    int poll(byte[] descriptors, NativeLong count, int millis);

    NativeLong read(int fd, byte[] buffer, NativeLong length);

    NativeLong write(int fd, byte[] buffer, NativeLong length);
}
