package pcu.plugins.guard;

import java.util.Collection;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.osgi.framework.Bundle;
import org.osgi.framework.Constants;
import org.osgi.framework.wiring.BundleWiring;

/** A deployed bundle, and for how long it has lately held the radio thread. */
final class Suspect {
    private static final String CLASS = ".class";

    final Bundle bundle;
    final String name;

    /** One that does not use the PCU's API. Its time is charged to the bundle that calls it. */
    final boolean isLibrary;

    final Debt debt = new Debt();
    boolean isSetAside;

    private Set<String> classes = Set.of();

    Suspect(Bundle bundle) {
        this.bundle = bundle;
        this.name = bundle.getSymbolicName();
        this.isLibrary = !Objects.toString(bundle.getHeaders("").get(Constants.IMPORT_PACKAGE))
                .contains("pcu.api");
    }

    /** None until the bundle is resolved. The names outlive it, as its timers may. */
    Set<String> classes() {
        BundleWiring wiring = classes.isEmpty() ? bundle.adapt(BundleWiring.class) : null;
        Collection<String> files = wiring == null
                ? null
                : wiring.listResources(
                        "/", "*" + CLASS, BundleWiring.LISTRESOURCES_LOCAL | BundleWiring.LISTRESOURCES_RECURSE);
        if (files != null) {
            classes = files.stream()
                    .map(file ->
                            file.substring(0, file.length() - CLASS.length()).replace('/', '.'))
                    .collect(Collectors.toUnmodifiableSet());
        }
        return classes;
    }
}
