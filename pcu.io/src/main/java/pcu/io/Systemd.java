package pcu.io;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.Map;
import java.util.Optional;

/** Tells systemd how the service fares (sd_notify(3)). Without systemd it does nothing. It never waits. */
public final class Systemd implements AutoCloseable {
    private static final int LONGEST_MESSAGE = 1024;

    private final Map<String, String> environment;
    private final NativeBuffer message = new NativeBuffer(LONGEST_MESSAGE);
    private int fd = -1;

    /** For the environment of this process. */
    public Systemd(Map<String, String> environment) {
        this.environment = environment;
    }

    /** How often the watchdog wants to be fed; nothing if none watches this process. */
    public Optional<Duration> feedingInterval() {
        String micros = environment.getOrDefault("WATCHDOG_USEC", "");
        String own = Long.toString(ProcessHandle.current().pid());
        return micros.matches("[1-9][0-9]{0,14}")
                        && environment.getOrDefault("WATCHDOG_PID", own).equals(own)
                ? Optional.of(Duration.ofNanos(Long.parseLong(micros) * 1000 / 4))
                : Optional.empty();
    }

    public void feedWatchdog() {
        send("WATCHDOG=1");
    }

    /** Sets the line that {@code systemctl status} shows, and tells whether it was taken. */
    public boolean status(String text) {
        StringBuilder line = new StringBuilder("STATUS=");
        // A line feed would begin another variable, and systemd refuses a character that is cut in two.
        for (int i = 0; i < text.length() && line.length() < LONGEST_MESSAGE; i++) {
            line.append(text.charAt(i) < ' ' || text.charAt(i) > '~' ? '?' : text.charAt(i));
        }
        return send(line.toString());
    }

    private boolean send(String text) {
        String path = environment.getOrDefault("NOTIFY_SOCKET", "");
        if (path.isEmpty()) {
            return true;
        }
        try {
            if (fd < 0) {
                fd = connect(path);
            }
            message.bytes.put(0, text.getBytes(StandardCharsets.US_ASCII));
            Libc.check(Libc.sendto(fd, message.pointer, text.length(), Libc.MSG_NOSIGNAL, null, 0));
            return true;
        } catch (IOException e) {
            // systemd is busy or restarts. The next message finds its new socket.
            close();
            return false;
        }
    }

    private static int connect(String path) throws IOException {
        byte[] address = SocketAddresses.ofPath(path);
        boolean isAbstract = path.startsWith("@");
        if (isAbstract) {
            address[Short.BYTES] = 0;
        }
        int opened = Libc.open(Libc.AF_UNIX, Libc.SOCK_DGRAM);
        Libc.checkOrClose(opened, Libc.connect(opened, address, address.length - (isAbstract ? 1 : 0)));
        return opened;
    }

    @Override
    public void close() {
        if (fd >= 0) {
            Libc.close(fd);
            fd = -1;
        }
    }
}
