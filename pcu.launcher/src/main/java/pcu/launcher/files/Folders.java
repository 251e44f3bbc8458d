package pcu.launcher.files;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;

/** Operations on folders. */
public final class Folders {
    private Folders() {}

    /** The jars of a folder, by name; none if it is absent. Hidden files are unfinished copies, as rsync makes them. */
    public static List<Path> jars(Path folder) throws IOException {
        List<Path> jars = new ArrayList<>();
        try (DirectoryStream<Path> files = Files.newDirectoryStream(folder)) {
            for (Path file : files) {
                String name = file.getFileName().toString();
                if (name.toLowerCase(Locale.ROOT).endsWith(".jar") && !name.startsWith(".")) {
                    jars.add(file);
                }
            }
        } catch (NoSuchFileException e) {
            return List.of();
        }
        Collections.sort(jars);
        return jars;
    }

    /** Makes a folder for its owner alone. One that exists keeps its permissions. */
    public static void createPrivate(Path folder) throws IOException {
        if (!Files.isDirectory(folder)) {
            Files.createDirectories(folder);
            Files.setPosixFilePermissions(folder, PosixFilePermissions.fromString("rwx------"));
        }
    }

    /** Whether code may be loaded from a folder that we can write to, as it may not from a {@code noexec} mount. */
    public static boolean allowsPrograms(Path folder) throws IOException {
        Path probe = Files.createTempFile(folder, ".probe", "");
        try {
            return Files.isExecutable(
                    Files.setPosixFilePermissions(probe, PosixFilePermissions.fromString("rwx------")));
        } finally {
            Files.delete(probe);
        }
    }

    /** Deletes a file or a folder with all in it, following no link. */
    public static void delete(Path path) throws IOException {
        if (Files.isDirectory(path, LinkOption.NOFOLLOW_LINKS)) {
            try (DirectoryStream<Path> children = Files.newDirectoryStream(path)) {
                for (Path child : children) {
                    delete(child);
                }
            }
        }
        Files.deleteIfExists(path);
    }

    /** Copies so that, whenever the machine stops, the target has its old content or all of the new. */
    public static void copyAtomically(Path source, Path target) throws IOException {
        Path partial = target.resolveSibling(".partial");
        try {
            Files.copy(source, partial, StandardCopyOption.REPLACE_EXISTING);
            try (FileChannel channel = FileChannel.open(partial, StandardOpenOption.WRITE)) {
                channel.force(true);
            }
            Files.move(partial, target, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(partial);
        }
    }
}
