package pcu.launcher.deploy;

import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.ServiceReference;
import org.osgi.framework.wiring.FrameworkWiring;
import pcu.launcher.files.Failures;

/** Exchanges bundles in the framework. An exchange that fails leaves the old bundle running. */
final class Swapper {
    private static final long START_SECONDS = 10;

    private final BundleContext context;
    private final FrameworkWiring wiring;
    private final ComponentLog components;
    private final Origins origins;
    private long serial;

    Swapper(BundleContext context, ComponentLog components, Origins origins) {
        this.origins = origins;
        this.components = components;
        this.context = context;
        this.wiring = context.getBundle().adapt(FrameworkWiring.class);
    }

    Optional<Bundle> find(String symbolicName) {
        return Arrays.stream(context.getBundles())
                .filter(bundle -> symbolicName.equals(bundle.getSymbolicName()))
                .reduce((older, newer) -> newer);
    }

    /**
     * Puts a jar in the place of the bundle of its name, if there is one.
     *
     * @param origin what {@code lb -l} shows
     * @param start whether to start it even if it replaces no running bundle
     */
    Bundle replace(BundleJar jar, URI origin, boolean start) throws BundleException {
        Bundle old = find(jar.symbolicName()).orElse(null);
        boolean oldRan = old != null && old.getState() == Bundle.ACTIVE;
        Bundle candidate = installFitting(jar, origin, old);
        origins.note(candidate, jar);
        try {
            // Two versions of a plug-in can run at once, so there is no moment without one. Others may own a port.
            if (old != null && !PluginServices.areOfferedBy(old)) {
                stop(old);
            }
            if (start || oldRan) {
                start(candidate);
            }
        } catch (BundleException e) {
            try {
                remove(candidate);
            } catch (BundleException stuck) {
                e.addSuppressed(stuck);
            }
            if (old != null && oldRan) {
                start(old);
            }
            throw e;
        }
        if (old != null) {
            remove(old);
        }
        return candidate;
    }

    /** Gives a bundle the content of a jar, as OSGi's update does, or else that of {@code previous} again. */
    void update(Bundle bundle, BundleJar jar, Path previous) throws BundleException {
        installFitting(jar, jar.file().toUri(), bundle).uninstall();
        boolean ran = bundle.getState() == Bundle.ACTIVE;
        try {
            rewrite(bundle, jar, ran);
        } catch (BundleException e) {
            rewrite(bundle, BundleJar.read(previous), ran);
            throw e;
        }
    }

    private void rewrite(Bundle bundle, BundleJar jar, boolean start) throws BundleException {
        stop(bundle);
        bundle.update(open(jar.file()));
        origins.note(bundle, jar);
        refresh();
        if (start) {
            start(bundle);
        }
    }

    void remove(Bundle bundle) throws BundleException {
        withinLimit("stop", bundle::uninstall);
        origins.note(bundle, null);
        refresh();
    }

    private Bundle installFitting(BundleJar jar, URI origin, @Nullable Bundle old) throws BundleException {
        Bundle candidate = context.installBundle(origin + "#" + ++serial, open(jar.file()));
        try {
            if (old != null) {
                Requirements.checkStillOffered(old, candidate);
            }
            Requirements.checkMet(candidate, wiring);
            return candidate;
        } catch (BundleException e) {
            candidate.uninstall();
            throw e;
        }
    }

    /** The framework closes the stream. */
    private static InputStream open(Path jar) throws BundleException {
        try {
            return Files.newInputStream(jar);
        } catch (IOException e) {
            throw new BundleException(Failures.describe(e));
        }
    }

    void start(Bundle bundle) throws BundleException {
        withinLimit("start", () -> {
            Preloader.link(bundle);
            components.failOnError(List.of(bundle), () -> {
                bundle.start();
                activateServices(bundle);
            });
        });
    }

    /** A component that is made only on demand must show now whether it can be. */
    private void activateServices(Bundle bundle) {
        for (ServiceReference<?> service :
                Objects.requireNonNullElse(bundle.getRegisteredServices(), new ServiceReference<?>[0])) {
            if (context.getService(service) != null) {
                context.ungetService(service);
            }
        }
    }

    void stop(Bundle bundle) throws BundleException {
        withinLimit("stop", bundle::stop);
    }

    /** Runs a vendor's code on another thread, so that one which hangs does not end deployment. */
    private static void withinLimit(String what, BundleStep step) throws BundleException {
        FutureTask<Boolean> task = new FutureTask<>(() -> {
            step.run();
            return true;
        });
        Thread thread = new Thread(task, "pcu-bundle-" + what);
        thread.setDaemon(true);
        thread.start();
        try {
            task.get(START_SECONDS, TimeUnit.SECONDS);
        } catch (ExecutionException e) {
            throw new BundleException(
                    "it failed to " + what + ": " + Failures.describe(Objects.requireNonNullElse(e.getCause(), e)));
        } catch (TimeoutException | InterruptedException e) {
            task.cancel(true);
            throw new BundleException("it did not " + what + " within " + START_SECONDS + " s");
        }
    }

    /** Moves the users of a removed library to its successor, which frees the old class loader. */
    private void refresh() {
        if (!wiring.getRemovalPendingBundles().isEmpty()) {
            CompletableFuture<Boolean> done = new CompletableFuture<>();
            wiring.refreshBundles(null, event -> done.complete(true));
            done.completeOnTimeout(false, START_SECONDS, TimeUnit.SECONDS).join();
        }
    }
}
