package pcu.launcher;

import java.io.Closeable;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFilePermission;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import pcu.launcher.files.Failures;
import pcu.launcher.files.Folders;

/** The folder that holds all that one instance writes. */
record StateFolder(Path path) {
    static final String NO_HOME = "there is no default state folder, since this user has no home";
    static final String NOEXEC =
            "is on a file system mounted noexec, from which the PCU cannot load its native library";

    private static final String FORMAT = "1";

    StateFolder {
        path = path.toAbsolutePath();
    }

    /** The user's folder by the XDG base directory rules; none for a user without a home. */
    static Optional<Path> defaultPath(Map<String, String> environment, String accountHome) {
        String base = environment.getOrDefault("XDG_STATE_HOME", "");
        if (base.startsWith("/")) {
            return Optional.of(Path.of(base, "modular-pcu"));
        }
        // Java gives "?" as the home of a user who has no account.
        return Stream.of(environment.getOrDefault("HOME", ""), accountHome)
                .filter(home -> home.startsWith("/"))
                .findFirst()
                .map(home -> Path.of(home, ".local/state/modular-pcu"));
    }

    /** Names the configuration file of the last start, for {@code pcu doctor}. */
    Path configPointer() {
        return cache().resolve("config-file");
    }

    Path deploy() {
        return path.resolve("deploy");
    }

    /** The last version of each jar of {@link #deploy} that worked. */
    Path accepted() {
        return path.resolve("deploy.accepted");
    }

    /** Made anew at each start, so that no crash can leave it damaged. */
    Path cache() {
        return path.resolve("felix-cache");
    }

    DiskReserve reserve() {
        return new DiskReserve(path.resolve("reserve"));
    }

    /** Whether any user could put code into the deploy folder. */
    boolean isOpenToAll() throws IOException {
        return Files.getPosixFilePermissions(path).contains(PosixFilePermission.OTHERS_WRITE)
                || Files.getPosixFilePermissions(deploy()).contains(PosixFilePermission.OTHERS_WRITE);
    }

    /** Prepares the folder and keeps other instances out until the result is closed or the process ends. */
    Closeable claim() {
        try {
            Folders.createPrivate(path);
            FileChannel lock =
                    FileChannel.open(path.resolve("pcu.pid"), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
            try {
                prepare(lock);
            } catch (IOException | LaunchException e) {
                lock.close();
                throw e;
            }
            return () -> {
                try (lock) {
                    lock.truncate(0);
                }
            };
        } catch (IOException e) {
            throw new LaunchException("cannot use the state folder " + path + ": " + Failures.describe(e)
                    + "; name another with --state-dir");
        }
    }

    private void prepare(FileChannel lock) throws IOException {
        if (lock.tryLock() == null) {
            throw new LaunchException("the state folder " + path + " is in use by another PCU (process "
                    + Files.readString(path.resolve("pcu.pid")).strip() + "); give each instance its own --state-dir");
        }
        reserve().releaseIfNeeded();
        if (!requireKnownFormat()) {
            Files.writeString(path.resolve("format"), FORMAT + "\n");
        }
        lock.truncate(0)
                .write(StandardCharsets.US_ASCII.encode(ProcessHandle.current().pid() + "\n"));
        Folders.createPrivate(deploy());
        Folders.createPrivate(accepted());
        Folders.delete(cache());
        Folders.createPrivate(cache());
        if (!Folders.allowsPrograms(cache())) {
            throw new LaunchException("the state folder " + path + " " + NOEXEC
                    + "; mount it with exec, or name another with --state-dir");
        }
    }

    /** Tells whether the folder names any format. */
    boolean requireKnownFormat() throws IOException {
        Path file = path.resolve("format");
        String found = Files.exists(file) ? Files.readString(file).strip() : "";
        if (!found.isEmpty() && !found.equals(FORMAT)) {
            throw new LaunchException("the state folder " + path + " has format " + found + ", and this release knows "
                    + FORMAT + "; use the release that wrote it, or another --state-dir");
        }
        return !found.isEmpty();
    }
}
