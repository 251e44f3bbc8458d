package pcu.launcher.deploy;

import java.nio.file.Path;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.Bundle;

/** The jar of each installed bundle that does not come from the distribution. Any thread may ask. */
final class Origins {
    private final Collection<Path> shipped;
    private final Map<Bundle, BundleJar> jars = new ConcurrentHashMap<>();
    private volatile List<Bundle> newestFirst = List.of();

    Origins(Collection<Path> shipped) {
        this.shipped = shipped;
    }

    /** Null for a bundle that has gone. */
    void note(Bundle bundle, @Nullable BundleJar jar) {
        if (jar == null || shipped.contains(jar.file())) {
            jars.remove(bundle);
        } else {
            jars.put(bundle, jar);
        }
        newestFirst = jars.keySet().stream()
                .sorted(Comparator.comparingLong(Bundle::getLastModified).reversed())
                .toList();
    }

    List<Bundle> deployed() {
        return newestFirst;
    }

    @Nullable
    BundleJar jarOf(Bundle bundle) {
        return jars.get(bundle);
    }

    boolean hasSuccessorOf(BundleJar old) {
        return jars.values().stream()
                .anyMatch(jar -> jar.symbolicName().equals(old.symbolicName())
                        && jar.checksum() != old.checksum()
                        && jar.version().compareTo(old.version()) >= 0);
    }
}
