package pcu.bench.compare;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.StringJoiner;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import org.apache.felix.framework.Felix;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;
import org.osgi.framework.InvalidSyntaxException;
import org.osgi.framework.ServiceReference;
import org.osgi.framework.ServiceRegistration;
import org.osgi.framework.launch.Framework;
import org.osgi.service.log.LoggerFactory;
import pcu.api.Plugin;
import pcu.api.command.CommandProvider;
import pcu.bench.process.RunFailure;
import pcu.launcher.deploy.ComponentLog;
import pcu.launcher.files.Failures;
import pcu.launcher.files.Folders;

/** A Felix with Declarative Services and the vendor's jars alone. It shares the API with the PCU on the class path. */
final class VendorBundles {
    /** A plug-in that the jars offer. */
    record Offer(Kind kind, String name) {
        @Override
        public String toString() {
            return kind.word + " '" + name + "'";
        }
    }

    private static final List<String> SHARED_JARS =
            List.of("bundles/pcu.api.jar", "lib/slf4j-api.jar", "lib/org.osgi.service.log.jar");

    /** For a component that waits for another thread, such as that of Configuration Admin. */
    private static final Duration LATE_SERVICES = Duration.ofSeconds(2);

    private final BundleContext context;
    private final ComponentLog components = new ComponentLog();
    private final List<Bundle> bundles = new ArrayList<>();
    private final List<ServiceRegistration<?>> lent = new ArrayList<>();
    private final List<CommandProvider> providers = new ArrayList<>();
    private final Map<Offer, Object> plugins = new HashMap<>();

    VendorBundles(Path home, List<Path> jars, Path cache) throws IOException {
        StringJoiner exports = new StringJoiner(",");
        for (String shared : SHARED_JARS) {
            exports.add(header(home.resolve(shared), Constants.EXPORT_PACKAGE));
        }
        Framework framework = new Felix(Map.of(
                Constants.FRAMEWORK_STORAGE, cache.toString(),
                Constants.FRAMEWORK_SYSTEMPACKAGES_EXTRA, exports.toString()));
        try {
            framework.start();
            context = framework.getBundleContext();
            context.registerService(LoggerFactory.class, components, null);
            List<Bundle> runtime = new ArrayList<>();
            for (Path jar : Folders.jars(home.resolve("bundles"))) {
                if (jar.getFileName().toString().startsWith("org.")) {
                    runtime.add(context.installBundle("reference:" + jar.toUri()));
                }
            }
            // As in the PCU, a bundle may import Gogo's packages.
            for (Path jar : Folders.jars(home.resolve("bundles/gogo"))) {
                context.installBundle("reference:" + jar.toUri());
            }
            for (Bundle bundle : runtime) {
                bundle.start();
            }
            for (Path jar : jars) {
                bundles.add(context.installBundle(jar.toUri().toString()));
            }
        } catch (BundleException e) {
            throw new RunFailure(Failures.describe(e), e);
        }
    }

    static void requireBundle(Path jar) {
        if (!Files.isRegularFile(jar)) {
            throw new RunFailure("there is no file " + jar);
        }
        try {
            if (header(jar, Constants.BUNDLE_SYMBOLICNAME) == null) {
                throw new RunFailure(jar + " is no OSGi bundle: its manifest has no Bundle-SymbolicName");
            }
        } catch (IOException e) {
            throw new RunFailure(jar + " cannot be read as a jar: " + Failures.describe(e), e);
        }
    }

    private static @Nullable String header(Path jar, String name) throws IOException {
        try (JarFile file = new JarFile(jar.toFile(), false)) {
            return Objects.requireNonNullElseGet(file.getManifest(), Manifest::new)
                    .getMainAttributes()
                    .getValue(name);
        }
    }

    /** Offers one of the PCU's services to the bundles, until {@link #stop}. */
    <S> void lend(Class<S> type, S service) {
        lent.add(context.registerService(type, service, null));
    }

    /** Makes every component afresh, and waits a little for at least so many plug-ins. */
    void start(int expectedPlugins) {
        try {
            components.failOnError(bundles, () -> {
                for (Bundle bundle : bundles) {
                    if (bundle.getHeaders().get(Constants.FRAGMENT_HOST) == null) {
                        bundle.start();
                    }
                }
                awaitPlugins(expectedPlugins);
            });
        } catch (BundleException e) {
            // Felix says what is missing twice.
            String reason = Failures.describe(e).replaceFirst(" Unresolved requirements: .*", "");
            throw new RunFailure("the bundle does not start: " + reason, e);
        }
    }

    private void awaitPlugins(int expected) throws BundleException {
        long end = System.nanoTime() + LATE_SERVICES.toNanos();
        try {
            for (collect(); plugins.size() < expected && System.nanoTime() < end; collect()) {
                Thread.sleep(20);
            }
        } catch (InterruptedException | InvalidSyntaxException e) {
            throw new BundleException(e.toString(), e);
        }
    }

    private void collect() throws InvalidSyntaxException {
        providers.clear();
        for (ServiceReference<CommandProvider> reference : context.getServiceReferences(CommandProvider.class, null)) {
            CommandProvider provider = context.getService(reference);
            if (provider != null) {
                providers.add(provider);
            }
        }
        for (Kind kind : Kind.values()) {
            for (ServiceReference<?> reference : context.getServiceReferences(kind.type, null)) {
                Object service = context.getService(reference);
                if (service != null && reference.getProperty(Plugin.NAME) instanceof String name) {
                    plugins.put(new Offer(kind, name), service);
                }
            }
        }
    }

    Map<Offer, Object> plugins() {
        return plugins;
    }

    List<CommandProvider> providers() {
        return providers;
    }

    void stop() {
        plugins.clear();
        providers.clear();
        try {
            for (Bundle bundle : bundles) {
                if (bundle.getState() == Bundle.ACTIVE) {
                    bundle.stop();
                }
            }
        } catch (BundleException e) {
            throw new RunFailure("the bundle does not stop: " + Failures.describe(e), e);
        }
        lent.forEach(ServiceRegistration::unregister);
        lent.clear();
    }
}
