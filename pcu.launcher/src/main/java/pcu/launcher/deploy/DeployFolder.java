package pcu.launcher.deploy;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import pcu.launcher.files.Folders;

/** The files of deployment: what the operator put into the folder, and the last version of each that worked. */
public final class DeployFolder {
    /** Differs whenever a file's content or readability may. */
    record Stamp(long size, Object changed, Object inode) {}

    private final Path deploy;
    private final Path acceptedBefore;
    private final Path accepted;

    /**
     * Uses these folders.
     *
     * @param acceptedBefore where an earlier run left the jars that worked
     * @param accepted where this run keeps them: the same folder, unless it must leave no trace
     */
    public DeployFolder(Path deploy, Path acceptedBefore, Path accepted) {
        this.deploy = deploy;
        this.acceptedBefore = acceptedBefore;
        this.accepted = accepted;
    }

    Quarantine quarantine() throws IOException {
        Quarantine quarantine = new Quarantine(accepted);
        quarantine.read(acceptedBefore);
        return quarantine;
    }

    Path file(String name) {
        return deploy.resolve(name);
    }

    /** The jars that are there now, by file name. */
    Map<String, Stamp> list() throws IOException {
        Map<String, Stamp> stamps = new TreeMap<>();
        for (Path jar : Folders.jars(deploy)) {
            if (Files.isRegularFile(jar)) {
                try {
                    Map<String, Object> facts = Files.readAttributes(jar, "unix:size,ctime,ino");
                    stamps.put(
                            jar.getFileName().toString(),
                            new Stamp(
                                    (Long) requireNonNull(facts.get("size")),
                                    requireNonNull(facts.get("ctime")),
                                    requireNonNull(facts.get("ino"))));
                } catch (NoSuchFileException e) {
                    // Removed since the listing.
                }
            }
        }
        return stamps;
    }

    /** What the last run accepted, the oldest first. */
    List<Path> acceptedBefore() throws IOException {
        List<Path> jars = new ArrayList<>(Folders.jars(acceptedBefore));
        jars.sort(Comparator.comparingLong(jar -> jar.toFile().lastModified()));
        return jars;
    }

    /** Keeps a jar that works and returns the copy. */
    Path accept(String name, Path jar) throws IOException {
        Path copy = Files.createDirectories(accepted).resolve(name);
        if (!jar.equals(copy)) {
            Folders.copyAtomically(jar, copy);
        }
        return copy;
    }

    void forget(String name) throws IOException {
        Files.deleteIfExists(accepted.resolve(name));
    }

    /** Puts a jar into the folder as an operator would. */
    void put(String name, Path jar) throws IOException {
        Folders.createPrivate(deploy);
        Folders.copyAtomically(jar, file(name));
    }
}
