package pcu.vty;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.OutputStream;
import java.time.Duration;
import java.util.List;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Reference;
import pcu.api.command.CommandException;
import pcu.api.metrics.MetricSink;
import pcu.api.metrics.MetricSource;
import pcu.vty.logging.Logs;
import pcu.vty.reference.ReferenceCommands;
import pcu.vty.table.Call;
import pcu.vty.table.Entry;
import pcu.vty.table.Mode;
import pcu.vty.telnet.TelnetServer;

/** The logs and the telnet VTY. They start when the table has read its file, and never while a file is only checked. */
@Component(service = MetricSource.class, immediate = true)
public final class Vty implements MetricSource {
    final Logs logs;
    final TelnetServer telnet;
    private final long startNanos = System.nanoTime();
    private boolean running;

    @Activate
    public Vty(@Reference Table table, BundleContext context) {
        // Gogo redirects System.err, so the descriptor itself is used.
        this(
                table,
                context.getBundle().getVersion().toString(),
                new FileOutputStream(FileDescriptor.err),
                () -> stop(context));
    }

    /** @param shutdown stops the whole PCU */
    public Vty(Table table, String version, OutputStream standardError, Runnable shutdown) {
        logs = new Logs(table.logSettings, standardError);
        table.local.addAll(logs.commands());
        table.local.addAll(new ReferenceCommands(() -> allCommands(table), table.registry::timers).entries());
        table.local.addAll(List.of(
                Entry.local(Mode.VIEW, "show version", "Show the version", call -> {
                    call.print("OsmoPCU " + version + "-modular (" + table.vtySettings.hostname() + ").");
                    call.print("This is Modular PCU " + version);
                }),
                Entry.local(Mode.VIEW, "show pid", "Show the process id", call -> {
                    call.print(Long.toString(ProcessHandle.current().pid()));
                }),
                Entry.local(Mode.VIEW, "show runtime", "Show how sockets are served, and the Java version", call -> {
                    call.print("osmo-io backend: poll");
                    call.print("Java: " + System.getProperty("java.vm.name") + " " + Runtime.version());
                }),
                Entry.local(Mode.VIEW, "show uptime", "Show how long the PCU has run", this::showUptime),
                Entry.local(Mode.ENABLE, "shutdown", "Stop the PCU in order", call -> shutdown.run())));
        telnet = new TelnetServer(table.registry, table.local, table.vtySettings, logs, version);
        table.beforeConfigured(this::start);
        table.registry.afterEachCommand(this::follow);
    }

    private List<Entry> allCommands(Table table) {
        return table.registry.entries(telnet.commands());
    }

    private synchronized void start() {
        running = true;
        follow();
    }

    private synchronized void follow() {
        if (running) {
            logs.apply();
            telnet.apply();
        }
    }

    @Deactivate
    public synchronized void deactivate() {
        running = false;
        telnet.close();
        logs.close();
    }

    private void showUptime(Call call) {
        Duration up = Duration.ofNanos(System.nanoTime() - startNanos);
        call.print("OsmoPCU has been running for " + up.toDays() + "d " + up.toHoursPart() + "h " + up.toMinutesPart()
                + "m " + up.toSecondsPart() + "s");
    }

    private static void stop(BundleContext context) {
        try {
            context.getBundle(0).stop();
        } catch (BundleException e) {
            throw new CommandException("Cannot stop: " + e.getMessage());
        }
    }

    @Override
    public void report(MetricSink sink) {
        logs.counters().report(sink);
        telnet.counters().report(sink);
    }

    @Override
    public void resetCounters() {
        logs.counters().resetCounters();
        telnet.counters().resetCounters();
    }
}
