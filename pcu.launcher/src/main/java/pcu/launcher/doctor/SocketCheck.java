package pcu.launcher.doctor;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** Looks at the BTS's socket without connecting, which could disturb the PCU that has it. */
public final class SocketCheck {
    private static final String PART = "socket";

    /** The fields of a line of /proc/net/unix. */
    private static final int FLAGS = 3;

    private static final int PATH = 7;
    private static final String LISTENING = "00010000";

    private SocketCheck() {}

    public static Note of(Path socket) {
        if (Files.notExists(socket)) {
            return Note.down(
                    PART,
                    socket + " does not exist",
                    "The BTS does not run, or has its socket elsewhere",
                    "Start the BTS. In osmo-bts.cfg, under 'bts 0': pcu-socket " + socket);
        }
        if (!Files.isWritable(socket)) {
            return Note.down(
                    PART,
                    "this user may not connect to " + socket,
                    "The socket belongs to the BTS's user, and admits no other",
                    "In the BTS's unit set Group=osmocom and UMask=0002, restart it, and put the PCU's user into that group");
        }
        List<String> flags = flagsOfSocketsAt(socket);
        if (!flags.contains(LISTENING)) {
            return Note.down(
                    PART,
                    "no program in this network namespace listens on " + socket,
                    "The BTS has ended and left its socket behind, or runs in a container",
                    "Start the BTS if it does not run");
        }
        return flags.size() > 1
                ? Note.down(
                        PART,
                        "a program is already connected to " + socket,
                        "Another PCU holds the BTS's socket",
                        "Stop the other one, as with 'systemctl disable --now osmo-pcu'. If it is this PCU, name its --state-dir")
                : Note.ok(PART, "a BTS listens on " + socket + ", and has no PCU");
    }

    /** A connection that a socket has accepted is listed under its path too, which may be a relative one. */
    private static List<String> flagsOfSocketsAt(Path socket) {
        try (Stream<String> lines = Files.lines(Path.of("/proc/net/unix"), StandardCharsets.ISO_8859_1)) {
            String name = new String(
                    socket.toAbsolutePath().toString().getBytes(StandardCharsets.UTF_8), StandardCharsets.ISO_8859_1);
            return lines.map(line -> line.split(" +", PATH + 1))
                    .filter(fields ->
                            fields.length > PATH && (fields[PATH].equals(name) || name.endsWith("/" + fields[PATH])))
                    .map(fields -> fields[FLAGS])
                    .toList();
        } catch (IOException e) {
            return List.of();
        }
    }
}
