package pcu.itest.host;

import java.util.ArrayList;
import java.util.List;
import org.osgi.framework.BundleActivator;
import org.osgi.framework.BundleContext;
import org.osgi.framework.FrameworkUtil;
import pcu.api.command.Command;
import pcu.api.command.CommandProvider;
import pcu.api.command.Listing;
import pcu.api.command.Node;
import pcu.api.command.Setting;
import pcu.api.metrics.MetricSink;
import pcu.api.metrics.MetricSource;
import pcu.api.runtime.RadioThread;
import pcu.api.trace.RadioTracer;

/** Runs inside the PCU, and misbehaves on the radio thread by the way that its bundle's manifest names. */
public final class HarmfulActivator implements BundleActivator, CommandProvider, MetricSource, RadioTracer {
    private static final List<byte[]> HOARD = new ArrayList<>();

    private String way;
    private String conduct;

    @Override
    public void start(BundleContext context) {
        way = context.getBundle().getHeaders().get("Plugin-Kind");
        conduct = context.getBundle().getHeaders().get("Plugin-Conduct");
        context.registerService(
                new String[] {CommandProvider.class.getName(), MetricSource.class.getName(), RadioTracer.class.getName()
                },
                this,
                null);
    }

    @Override
    public void stop(BundleContext context) {}

    private <T> T act(String by, T result) {
        if (by.equals(way)) {
            if (conduct.equals("leaks")) {
                HOARD.add(new byte[256 << 10]);
                return result;
            }
            try {
                Thread.sleep(conduct.equals("dawdles") ? 8 : 60_000);
            } catch (InterruptedException e) {
                // The guard ends the wait.
            }
        }
        return result;
    }

    @Override
    public List<Setting<?>> settings() {
        return List.of(new Setting<Integer>(Node.PCU, 0, "0", value -> List.of())
                .form("plugin harm level <0-9>", "Set the level.", (old, call) -> act("setting", call.number(0))));
    }

    @Override
    public List<Command> commands() {
        return List.of(Command.of(Node.ENABLE, "harm", "Do harm.", call -> {
            BundleContext context = FrameworkUtil.getBundle(getClass()).getBundleContext();
            RadioThread radio = context.getService(context.getServiceReference(RadioThread.class));
            radio.newTimer(() -> act("timer", 0)).startMillis(1);
            radio.execute(() -> act("execute", 0));
            act("command", 0);
        }));
    }

    @Override
    public List<Listing> listings() {
        return List.of(new Listing("harm", "Harm.", List.of("harm"), () -> act("listing", List.of())));
    }

    @Override
    public void report(MetricSink sink) {
        act("metrics", 0);
    }

    @Override
    public void resetCounters() {}

    @Override
    public void trace(Block block) {
        act("tracer", 0);
    }
}
