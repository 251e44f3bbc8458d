package pcu.io.internal;

import java.io.IOException;
import java.time.Duration;
import org.osgi.framework.BundleContext;
import org.osgi.framework.ServiceRegistration;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import pcu.api.metrics.MetricSource;
import pcu.api.runtime.RadioThread;
import pcu.io.NativeLoop;
import pcu.io.Network;

/** Runs the PCU's radio thread and publishes it, once it has the priority that {@code pcu.realtime} asks for. */
@Component(service = {})
@org.osgi.annotation.bundle.Capability(
        namespace = "osgi.service",
        effective = "active",
        attribute = "objectClass:List<String>=\"pcu.api.runtime.RadioThread,pcu.io.Network\"")
public final class RadioLoop {
    /** A BTS asks for all its blocks in one burst, and a timer that ran in the middle would hold up the rest. */
    private static final Duration LULL = Duration.ofMillis(1);

    private final NativeLoop loop;
    private final ServiceRegistration<?> registration;
    private final ServiceRegistration<?> metrics;

    @Activate
    public RadioLoop(BundleContext context) throws IOException {
        loop = NativeLoop.start("pcu-radio", LULL);
        String priority = context.getProperty("pcu.realtime");
        try {
            if (priority != null) {
                loop.setRealtimePriority(Integer.parseInt(priority));
            }
        } catch (IOException | NumberFormatException e) {
            loop.close();
            throw new IOException(
                    "Cannot set real-time priority " + priority + ": " + e.getMessage()
                            + ". It takes 1 to 99, and CAP_SYS_NICE or a sufficient RLIMIT_RTPRIO",
                    e);
        }
        registration = context.registerService(
                new String[] {RadioThread.class.getName(), Network.class.getName()}, loop, null);
        metrics = context.registerService(MetricSource.class, loop.metrics(), null);
    }

    @Deactivate
    public void deactivate() {
        metrics.unregister();
        registration.unregister();
        loop.close();
    }
}
