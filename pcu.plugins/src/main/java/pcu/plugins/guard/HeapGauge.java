package pcu.plugins.guard;

import java.lang.ref.SoftReference;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.BundleContext;
import org.osgi.framework.ServiceReference;

/** Tells whether the heap is exhausted, and who holds it. */
final class HeapGauge {
    static final long HEAVY_OCTETS = 4 << 20;

    private static final double COLLECT_AT = 0.92;
    private static final double FULL_AT = 0.85;

    /** A bundle and the grounds for blaming it. */
    record Charge(Suspect suspect, String reason) {}

    /** Java clears it before any OutOfMemoryError, whoever catches that, and pcu.options sees that it does no sooner. */
    private final SoftReference<Object> canary = new SoftReference<>(new Object());

    boolean hasRunOut() {
        return canary.get() == null;
    }

    /** Allocates nothing. The collection that it may cause was about to happen anyway. */
    static boolean isNearlyFull() {
        if (usedShare() < COLLECT_AT) {
            return false;
        }
        System.gc();
        return usedShare() > FULL_AT;
    }

    private static double usedShare() {
        Runtime runtime = Runtime.getRuntime();
        return (double) (runtime.totalMemory() - runtime.freeMemory()) / runtime.maxMemory();
    }

    /** The heaviest suspect, but a library only if no other is seen to hold much; null if none is. */
    static @Nullable Charge heaviest(List<Suspect> suspects, BundleContext context) {
        Charge charge = null;
        long most = HEAVY_OCTETS;
        for (Suspect suspect : suspects) {
            if (charge != null && suspect.isLibrary) {
                break;
            }
            long octets = suspect.isSetAside ? 0 : weigh(suspect, context);
            if (octets >= most) {
                most = octets;
                charge = new Charge(suspect, "it filled the heap, of which it held about " + (octets >> 20) + " MiB");
            }
        }
        return charge;
    }

    /** What its static fields and its services reach. */
    private static long weigh(Suspect suspect, BundleContext context) {
        Scales scales = new Scales(type -> !type.getModule().isNamed()
                && (suspect.classes().contains(type.getNestHost().getName())
                        || !type.getName().matches("(pcu|org\\.(osgi|apache\\.felix|slf4j)|ch\\.qos)\\..*")));
        for (ServiceReference<?> service :
                Objects.requireNonNullElse(suspect.bundle.getRegisteredServices(), new ServiceReference<?>[0])) {
            scales.add(context.getService(service));
        }
        for (String name : suspect.classes()) {
            try {
                scales.add(suspect.bundle.loadClass(name));
            } catch (ClassNotFoundException | LinkageError unusable) {
                // Then it holds nothing.
            }
        }
        return scales.octets();
    }
}
