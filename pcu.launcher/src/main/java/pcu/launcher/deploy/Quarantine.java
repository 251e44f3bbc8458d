package pcu.launcher.deploy;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** The jars that are set aside: a file for each, named after its content and holding the reason. Any thread. */
final class Quarantine {
    private static final String SUFFIX = ".set-aside";

    private final Path folder;
    private final Map<String, String> reasons = new ConcurrentHashMap<>();

    Quarantine(Path folder) {
        this.folder = folder;
    }

    private static String fileOf(BundleJar jar) {
        return jar.symbolicName() + "-" + Long.toHexString(jar.checksum()) + SUFFIX;
    }

    void read(Path earlier) throws IOException {
        try (DirectoryStream<Path> files = Files.newDirectoryStream(earlier, "*" + SUFFIX)) {
            for (Path file : files) {
                String reason = new String(Files.readAllBytes(file), StandardCharsets.UTF_8);
                reasons.put(
                        file.getFileName().toString(),
                        reason.replaceAll("\\p{Cc}+", " ").strip());
            }
        } catch (NoSuchFileException neverServed) {
            // Then nothing was set aside.
        }
    }

    /** Null for a jar that may run. */
    @Nullable
    String reason(BundleJar jar) {
        return reasons.get(fileOf(jar));
    }

    boolean holds(BundleJar jar) {
        return reason(jar) != null;
    }

    void add(BundleJar jar, String reason) throws IOException {
        reasons.put(fileOf(jar), reason);
        Files.writeString(Files.createDirectories(folder).resolve(fileOf(jar)), reason + "\n");
    }

    void release(BundleJar jar) throws IOException {
        release(fileOf(jar));
    }

    /** Forgets the jars that have left the deploy folder. */
    void retain(Collection<BundleJar> present) throws IOException {
        List<String> wanted = present.stream().map(Quarantine::fileOf).toList();
        for (String file : reasons.keySet()) {
            if (!wanted.contains(file)) {
                release(file);
            }
        }
    }

    private void release(String file) throws IOException {
        Files.deleteIfExists(folder.resolve(file));
        reasons.remove(file);
    }
}
