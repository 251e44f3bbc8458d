package pcu.plugins;

import java.util.Set;
import org.jspecify.annotations.Nullable;
import pcu.api.health.Finding;

/**
 * The chosen plug-in of a kind is not the active one.
 *
 * @param fault why it was set aside; null if it is absent
 * @param standIn null if there is none
 */
record Shortfall(
        String kind,
        String chosen,
        @Nullable String fault,
        @Nullable String standIn) {
    /** The engine can stand in for the other kinds. */
    private static final Set<String> VITAL = Set.of("allocator", "bts-transport", "gb-transport");

    Finding finding() {
        return new Finding(
                Finding.ALL_CELLS,
                Finding.Part.PLUGINS,
                standIn == null && VITAL.contains(kind) ? Finding.Severity.DOWN : Finding.Severity.DEGRADED,
                "the " + kind + " '" + chosen + "' is " + (fault == null ? "absent" : "set aside (" + fault + ")")
                        + ", and " + (standIn == null ? "no other " + kind : "'" + standIn + "'") + " stands in",
                fault == null
                        ? "The bundle of this " + kind + " is stopped or not deployed, or its name is misspelt"
                        : "This " + kind + " has failed",
                fault == null
                        ? "In pcu shell: 'lb' and 'start' its bundle, or 'select " + kind + " NAME'"
                        : "Deploy a mended version, or in pcu shell: restore " + chosen);
    }
}
