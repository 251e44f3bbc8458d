package pcu.plugins.guard;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.Bundle;
import org.osgi.framework.ServiceReference;
import pcu.api.Plugin;
import pcu.launcher.spi.Custody;

/** The deployed bundles that are watched: the newest first, and libraries last. */
final class Suspects {
    /** Where a stack is in a suspect's code. */
    record Sighting(Suspect suspect, StackTraceElement frame) {}

    private final Custody custody;
    private List<Bundle> seen = List.of();
    private List<Suspect> all = List.of();

    Suspects(Custody custody) {
        this.custody = custody;
    }

    /** Allocates nothing unless a bundle has come or gone. */
    @SuppressWarnings("ReferenceEquality")
    void refresh() {
        List<Bundle> deployed = custody.deployed();
        if (deployed != seen) {
            List<Suspect> now = new ArrayList<>();
            for (Bundle bundle : deployed) {
                now.add(all.stream()
                        .filter(old -> old.isSetAside && old.bundle == bundle)
                        .findAny()
                        .orElseGet(() -> new Suspect(bundle)));
            }
            for (Suspect old : all) {
                if (old.isSetAside && now.stream().noneMatch(each -> each.name.equals(old.name))) {
                    now.add(old);
                }
            }
            now.sort(Comparator.comparing(each -> each.isLibrary));
            all = now;
            seen = deployed;
        }
    }

    boolean isEmpty() {
        return all.isEmpty();
    }

    /** An update of the PCU's own machinery, which is below every call, is no suspect. */
    List<Suspect> list() {
        return all.stream()
                .filter(each -> each.isSetAside || !custody.ships(each.name) || offersPlugins(each.bundle))
                .toList();
    }

    private static boolean offersPlugins(Bundle bundle) {
        ServiceReference<?>[] services =
                bundle.getState() == Bundle.UNINSTALLED ? null : bundle.getRegisteredServices();
        return services != null && Arrays.stream(services).anyMatch(each -> each.getProperty(Plugin.NAME) != null);
    }

    /**
     * The innermost frame of a suspect.
     *
     * @param evenInThePcu whether it counts while it is calling the PCU, where a transport spends much time blamelessly
     */
    @Nullable
    Sighting in(StackTraceElement[] stack, boolean evenInThePcu) {
        List<Suspect> suspects = list();
        for (StackTraceElement frame : stack) {
            String type = frame.getClassName();
            for (Suspect suspect : suspects) {
                if (!suspect.isLibrary && suspect.classes().contains(type)) {
                    return new Sighting(suspect, frame);
                }
            }
            if (!evenInThePcu && type.startsWith("pcu.") && !type.startsWith("pcu.api.")) {
                break;
            }
        }
        return null;
    }
}
