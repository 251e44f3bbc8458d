package pcu.launcher;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import org.apache.felix.framework.Felix;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleEvent;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;
import org.osgi.framework.SynchronousBundleListener;
import org.osgi.framework.launch.Framework;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import pcu.launcher.deploy.ComponentLog;
import pcu.launcher.deploy.DeployFolder;
import pcu.launcher.deploy.Deployer;
import pcu.launcher.deploy.PluginServices;
import pcu.launcher.deploy.Preloader;
import pcu.launcher.deploy.Warden;
import pcu.launcher.files.Failures;
import pcu.launcher.spi.Custody;
import pcu.launcher.spi.Deployment;

/** Felix with the shipped bundles. */
final class Container {
    private static final Logger LOG = LoggerFactory.getLogger("pcu.pcu");
    private static final long STOP_MILLIS = 8000;

    private final Distribution distribution = Distribution.current();
    private final Framework framework;
    private final Path temporary;

    /** Everything that the framework and its bundles write for themselves goes below {@code cache}. */
    Container(Options options, StateFolder state, Path cache) throws IOException {
        temporary = Files.createDirectories(cache.resolve("tmp"));
        System.setProperty("java.io.tmpdir", temporary.toString());
        System.setProperty("jna.tmpdir", temporary.toString());
        Map<String, Object> properties = new HashMap<>(options.frameworkProperties());
        properties.put("pcu.state.dir", state.path().toString());
        // Where Felix's Configuration Admin and File Install, if they are deployed, keep what must outlive the cache.
        properties.putIfAbsent(
                "felix.cm.dir", state.path().resolve("config.stored").toString());
        properties.putIfAbsent(
                "felix.fileinstall.dir", state.path().resolve("config").toString());
        properties.putIfAbsent("felix.fileinstall.filter", ".*\\.(cfg|config)");
        properties.put("pcu.home", distribution.home().toString());
        properties.put("pcu.version", Distribution.version());
        properties.put(Constants.FRAMEWORK_STORAGE, cache.resolve("bundles").toString());
        properties.put(Constants.FRAMEWORK_SYSTEMPACKAGES_EXTRA, distribution.classPathExports());
        // A new jar is tried beside the bundle that it replaces, which may have the same version.
        properties.put(Constants.FRAMEWORK_BSNVERSION, Constants.FRAMEWORK_BSNVERSION_MULTIPLE);
        properties.put("felix.cache.locking", "false");
        properties.put("felix.log.logger", new FelixLog());
        framework = new Felix(properties);
    }

    /** Starts them only to be asked. */
    Deployer start(DeployFolder folder) throws IOException {
        return start(folder, () -> false);
    }

    /** Starts the shipped bundles and returns the deployer that can replace them. */
    Deployer start(DeployFolder folder, BooleanSupplier meantToServe) throws IOException {
        try {
            framework.start();
            ComponentLog components = new ComponentLog();
            context().registerService(org.osgi.service.log.LoggerFactory.class, components, null);
            Map<String, Path> shipped = new HashMap<>();
            List<Bundle> bundles = install(distribution.bundles(), shipped);
            install(distribution.shellBundles(), shipped);
            Deployer deployer = new Deployer(context(), components, shipped, folder, temporary);
            context().registerService(Deployment.class, deployer, null);
            context().registerService(Custody.class, new Warden(deployer, meantToServe), null);
            components.failOnError(bundles, () -> {
                for (Bundle bundle : bundles) {
                    bundle.start();
                }
            });
            return deployer;
        } catch (BundleException e) {
            throw new LaunchException("cannot start: " + Failures.describe(e));
        }
    }

    /** Prepares the code that runs on the radio thread. */
    void preload() {
        Arrays.stream(context().getBundles())
                .filter(bundle -> bundle.getSymbolicName().matches("pcu\\.(?!shell).*"))
                .forEach(Preloader::link);
    }

    private List<Bundle> install(List<Path> jars, Map<String, Path> byName) throws BundleException {
        List<Bundle> bundles = new ArrayList<>();
        for (Path jar : jars) {
            Bundle bundle = context().installBundle("reference:" + jar.toUri());
            byName.put(bundle.getSymbolicName(), jar);
            bundles.add(bundle);
        }
        return bundles;
    }

    BundleContext context() {
        return framework.getBundleContext();
    }

    /** Runs the action when the framework begins to stop, as Gogo's {@code stop 0} makes it. */
    void onStopping(Runnable action) {
        context().addBundleListener((SynchronousBundleListener) event -> {
            if (event.getBundle().getBundleId() == 0 && event.getType() == BundleEvent.STOPPING) {
                action.run();
            }
        });
    }

    /** Stops all bundles, and gives up on one that hangs. Returns whether they all stopped. */
    boolean stop() {
        Thread stopper = new Thread(this::stopInOrder, "pcu-stop");
        stopper.setDaemon(true);
        stopper.start();
        try {
            stopper.join(STOP_MILLIS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        if (stopper.isAlive()) {
            System.err.println("pcu: a bundle did not stop within " + STOP_MILLIS / 1000 + " s; leaving without it");
        }
        return !stopper.isAlive();
    }

    /** The users of plug-ins go first: they take leave of their peers while the transports still work. */
    private void stopInOrder() {
        try {
            if (framework.getState() == Bundle.ACTIVE) {
                for (Bundle bundle : context().getBundles()) {
                    if (bundle.getBundleId() != 0 && PluginServices.areUsedBy(bundle)) {
                        bundle.stop();
                    }
                }
            }
            framework.stop();
            framework.waitForStop(0);
        } catch (BundleException | InterruptedException e) {
            LOG.error("The stop was not orderly: {}", Failures.describe(e));
        }
    }
}
