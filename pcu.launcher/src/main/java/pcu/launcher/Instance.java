package pcu.launcher;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import org.osgi.framework.AllServiceListener;
import org.osgi.framework.BundleContext;
import org.osgi.framework.Constants;
import org.osgi.framework.ServiceEvent;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import pcu.launcher.deploy.DeployFolder;
import pcu.launcher.deploy.DeployWatcher;
import pcu.launcher.deploy.Deployer;

/** The life of a serving PCU, from the lock on its state folder to its orderly stop. */
final class Instance {
    private static final Logger LOG = LoggerFactory.getLogger("pcu.pcu");

    private enum Event {
        STOP,
        NEW_COMMAND_TABLE
    }

    private final Options options;
    private final StateFolder state;
    private final BlockingQueue<Event> events = new LinkedBlockingQueue<>();
    private volatile boolean stopRequested;

    Instance(Options options) {
        this.options = options;
        this.state = new StateFolder(options.stateDir());
    }

    /** Returns the exit status once the PCU has stopped. */
    int serve() throws IOException {
        Signals.install(this::requestStop);
        try (Closeable unused = state.claim()) {
            Files.writeString(
                    state.configPointer(), options.configFile().toAbsolutePath().toString());
            Container container = new Container(options, state, state.cache());
            int status = 1;
            try {
                status = serve(container);
            } finally {
                if (!container.stop()) {
                    status = 1;
                }
            }
            return status;
        }
    }

    private int serve(Container container) throws IOException {
        Deployer deployer = container.start(
                new DeployFolder(state.deploy(), state.accepted(), state.accepted()), () -> !stopRequested);
        container.onStopping(this::requestStop);
        deployer.restore();
        container.preload();
        state.reserve().refill();
        // Collecting the garbage of the start now is cheaper than in the middle of a transfer.
        System.gc();
        List<String> errors = configure(container.context());
        if (!errors.isEmpty()) {
            errors.forEach(System.err::println);
            return 1;
        }
        if (state.isOpenToAll()) {
            LOG.warn(
                    "Every user can write to {} and so run code as this PCU; use chmod o-w on it and on deploy/",
                    state.path());
        }
        container.context().addServiceListener((AllServiceListener) this::serviceChanged);
        try (DeployWatcher unused = new DeployWatcher(deployer);
                Closeable unusedConsole =
                        options.console() ? ShellClient.console(state, this::requestStop) : () -> {}) {
            LOG.info("Modular PCU {} serves; its state folder is {}", Distribution.version(), state.path());
            Daemon.reportReady();
            while (nextEvent() == Event.NEW_COMMAND_TABLE) {
                deployer.whenIdle(() -> reconfigure(container.context()));
            }
        }
        LOG.info("Stopping");
        return 0;
    }

    private List<String> configure(BundleContext context) {
        Configuration configuration = new Configuration(context);
        List<String> errors = configuration.load(options.configFile(), options.configFileIsNamed(), false);
        if (errors.isEmpty()) {
            options.gsmtapHost().ifPresent(host -> configuration.configure("gsmtap-remote-host " + host));
        }
        return errors;
    }

    /** A table that replaces the first, when pcu.vty is updated, knows nothing until it has read the file. */
    private void reconfigure(BundleContext context) {
        try {
            configure(context).forEach(error -> LOG.error("{}", error));
        } catch (LaunchException e) {
            LOG.error("The configuration was not read again: {}", e.getMessage());
        }
    }

    private void serviceChanged(ServiceEvent event) {
        if (event.getType() == ServiceEvent.REGISTERED
                && event.getServiceReference().getProperty(Constants.OBJECTCLASS) instanceof String[] types
                && Arrays.asList(types).contains(Configuration.SERVICE)) {
            events.add(Event.NEW_COMMAND_TABLE);
        }
    }

    private void requestStop() {
        stopRequested = true;
        events.add(Event.STOP);
    }

    private Event nextEvent() {
        try {
            return events.take();
        } catch (InterruptedException e) {
            return Event.STOP;
        }
    }
}
