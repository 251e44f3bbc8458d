package pcu.plugins.guard;

import java.util.List;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Reference;
import pcu.api.command.Command;
import pcu.api.command.CommandException;
import pcu.api.command.CommandProvider;
import pcu.api.command.Invocation;
import pcu.api.command.Listing;
import pcu.api.health.Finding;
import pcu.api.health.HealthSource;
import pcu.api.runtime.RadioThread;
import pcu.api.runtime.Slices;
import pcu.launcher.spi.Custody;
import pcu.plugins.PluginHost;

/** Runs the patrol, and shows the bundles that it has set aside among the plug-ins. */
@Component(immediate = true)
public final class BundleGuard implements CommandProvider, HealthSource {
    private final Custody custody;
    private final Thread thread;

    @Activate
    public BundleGuard(@Reference RadioThread radio, @Reference Custody custody, BundleContext context) {
        this.custody = custody;
        thread = new Thread(new Patrol(radio, custody, context)::run, "pcu-guard");
        thread.setDaemon(true);
        thread.start();
    }

    @Deactivate
    public void deactivate() {
        thread.interrupt();
    }

    @Override
    public List<Command> commands() {
        return List.of(PluginHost.restoring(() -> List.copyOf(custody.reasons().keySet()), this::restore));
    }

    private boolean restore(Invocation call) {
        String name = call.word(0);
        if (!custody.reasons().containsKey(name)) {
            return false;
        }
        call.finishLater(Slices.NONE, () -> {
            try {
                custody.restore(name);
                return List.of();
            } catch (BundleException e) {
                throw new CommandException(name + " is not back: " + e.getMessage());
            }
        });
        return true;
    }

    @Override
    public List<Listing> listings() {
        return List.of(PluginHost.listing(() -> custody.reasons().entrySet().stream()
                .map(jar -> List.<Object>of("bundle", jar.getKey(), "set aside", "", "", jar.getValue()))
                .toList()));
    }

    @Override
    public List<Finding> findings() {
        return custody.reasons().entrySet().stream()
                .map(jar -> new Finding(
                        Finding.ALL_CELLS,
                        Finding.Part.PLUGINS,
                        Finding.Severity.DEGRADED,
                        "the bundle " + jar.getKey() + " is set aside (" + jar.getValue() + ")",
                        "A deployed bundle has harmed the PCU",
                        "Deploy a mended version, remove its jar, or in pcu shell: restore " + jar.getKey()))
                .toList();
    }
}
