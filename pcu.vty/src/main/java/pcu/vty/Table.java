package pcu.vty;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ReferenceCardinality;
import org.osgi.service.component.annotations.ReferencePolicy;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import pcu.api.command.CommandException;
import pcu.api.command.CommandProvider;
import pcu.api.command.CommandTable;
import pcu.api.health.Finding;
import pcu.api.health.HealthSource;
import pcu.api.runtime.RadioThread;
import pcu.faces.Rows;
import pcu.vty.file.ConfigFile;
import pcu.vty.file.ConfigReader;
import pcu.vty.file.FileCommands;
import pcu.vty.file.ForeignLines;
import pcu.vty.file.OsmoDefaults;
import pcu.vty.logging.LogSettings;
import pcu.vty.syntax.Words;
import pcu.vty.table.Caller;
import pcu.vty.table.Entry;
import pcu.vty.table.Grammar;
import pcu.vty.table.Hints;
import pcu.vty.table.Mode;
import pcu.vty.table.Place;
import pcu.vty.table.Refusal;
import pcu.vty.table.Registry;
import pcu.vty.telnet.VtySettings;

/** The command table. By itself it opens no socket and leaves the logs alone. */
@Component(
        service = {CommandTable.class, Table.class, HealthSource.class},
        immediate = true)
public final class Table implements CommandTable, HealthSource {
    private static final Logger LOG = LoggerFactory.getLogger("pcu.pcu");

    final VtySettings vtySettings = new VtySettings();
    final LogSettings logSettings = new LogSettings();
    final Registry registry;
    final ConfigFile file;

    /** The commands that run on the caller's thread. */
    final List<Entry> local = new CopyOnWriteArrayList<>();

    private volatile Runnable beforeConfigured = () -> {};

    @Activate
    public Table(@Reference RadioThread radio) {
        registry = new Registry(radio, List.of(new ForeignLines(), logSettings, vtySettings));
        OsmoDefaults osmoDefaults = new OsmoDefaults(registry);
        registry.add(osmoDefaults);
        file = new ConfigFile(registry, osmoDefaults);
        local.addAll(new FileCommands(file).entries());
        local.addAll(List.of(
                listing(radio, "status", "Show each cell's verdict and its links to the BTS and the SGSN"),
                listing(radio, "verdicts", "Show whether each cell is serving, degraded or down, and why"),
                listing(radio, "plugins", "Show the plug-ins: active, standby, set aside or absent")));
    }

    /** A listing as Gogo shows it. */
    private Entry listing(RadioThread radio, String name, String help) {
        return Entry.local(
                Mode.VIEW,
                "show " + name,
                help,
                call -> Rows.of(name, registry.listings(), radio).text().forEach(call::print));
    }

    @Reference(cardinality = ReferenceCardinality.MULTIPLE, policy = ReferencePolicy.DYNAMIC, unbind = "unbind")
    public void bind(CommandProvider provider) {
        registry.add(provider);
    }

    public void unbind(CommandProvider provider) {
        registry.remove(provider);
    }

    /** Sets what {@link #load} runs, on its own thread, before the providers hear that they are configured. */
    void beforeConfigured(Runnable task) {
        beforeConfigured = task;
    }

    @Override
    public List<String> load(Path path, boolean required, boolean checkOnly) {
        ConfigFile.Report report = file.load(path, required);
        if (!report.errors().isEmpty()) {
            return report.errors();
        }
        if (!checkOnly) {
            beforeConfigured.run();
        }
        report.notices().forEach(notice -> LOG.warn("{}", notice));
        if (!checkOnly) {
            registry.markConfigured();
        }
        return List.of();
    }

    @Override
    public List<String> run(String line) {
        try {
            return registry.execute(Caller.OWNER, Place.ENABLE, Words.split(line), local, true)
                    .output();
        } catch (Refusal refusal) {
            throw new CommandException(refusal.reason());
        }
    }

    @Override
    public List<String> configure(List<String> lines) {
        ConfigReader reader = ConfigReader.readTyped(registry, lines);
        if (!reader.errors().isEmpty()) {
            throw new CommandException(reader.errors().get(0).text());
        }
        return reader.output().stream().map(ConfigReader.Remark::text).toList();
    }

    @Override
    public List<String> complete(String line) {
        List<Entry> entries = registry.entries(List.of());
        return Stream.of(Mode.PCU, Mode.CONFIG)
                .flatMap(mode -> Hints.completions(Grammar.of(mode, entries, false), line).stream())
                .distinct()
                .toList();
    }

    @Override
    public List<Finding> findings() {
        return registry.refusals().entrySet().stream()
                .map(refusal -> new Finding(
                        Finding.ALL_CELLS,
                        Finding.Part.PLUGINS,
                        Finding.Severity.DEGRADED,
                        Words.quote(refusal.getKey().text()) + " is not in force: " + refusal.getValue(),
                        "A plug-in refuses a saved line",
                        "Set a value that it takes and save, or deploy the version that took the line"))
                .toList();
    }
}
