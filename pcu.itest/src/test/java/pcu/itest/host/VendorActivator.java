package pcu.itest.host;

import java.util.Dictionary;
import java.util.Map;
import java.util.Optional;
import org.osgi.framework.BundleActivator;
import org.osgi.framework.BundleContext;
import org.osgi.framework.FrameworkUtil;
import pcu.api.CodingScheme;
import pcu.api.Plugin;
import pcu.api.alloc.Allocation;
import pcu.api.alloc.Allocator;
import pcu.api.link.LinkAdaptation;
import pcu.api.policy.SchedulingPolicy;
import pcu.api.queue.QueueDiscipline;

/** Runs inside the PCU, and offers a plug-in of the kind and conduct that its bundle's manifest names. */
public final class VendorActivator implements BundleActivator {
    private String conduct;

    @Override
    public void start(BundleContext context) {
        Dictionary<String, String> headers = context.getBundle().getHeaders();
        conduct = headers.get("Plugin-Conduct");
        if (conduct.equals("fails to start")) {
            throw new IllegalStateException("no licence");
        }
        Dictionary<String, String> name = FrameworkUtil.asDictionary(
                Map.of(Plugin.NAME, context.getBundle().getSymbolicName()));
        switch (headers.get("Plugin-Kind")) {
            case "allocator" ->
                context.registerService(
                        Allocator.class,
                        request -> decide(request.current(), Optional.of(Allocation.singleSlot(7, 0))),
                        name);
            case "queue-discipline" ->
                context.registerService(
                        QueueDiscipline.class,
                        () -> conduct.equals("cheats") ? null : head -> decide(false, false),
                        name);
            case "link-adaptation" ->
                context.registerService(
                        LinkAdaptation.class,
                        link -> waiting ->
                                decide(link.initial(), link.initial().isEgprs() ? CodingScheme.CS1 : CodingScheme.MCS1),
                        name);
            default ->
                context.registerService(
                        SchedulingPolicy.class, (direction, contenders) -> decide(0, contenders.size()), name);
        }
    }

    private <T> T decide(T legal, T illegal) {
        switch (conduct) {
            case "throws" -> throw new IllegalStateException("a vendor's bug");
            case "overruns" -> sleep(2 * Plugin.BUDGET_MILLIS);
            case "hangs" -> sleep(Long.MAX_VALUE);
            case "spins" -> {
                while (true) {
                    Thread.onSpinWait();
                }
            }
            default -> {}
        }
        return conduct.equals("cheats") ? illegal : legal;
    }

    private static void sleep(long millis) {
        try {
            Thread.sleep(millis);
        } catch (InterruptedException e) {
            // The watchdog ends the wait.
        }
    }

    @Override
    public void stop(BundleContext context) {}
}
