package pcu.rig.config;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import pcu.api.command.CommandProvider;
import pcu.assembly.Assembly;
import pcu.gsmtap.GsmtapTracer;
import pcu.io.VirtualLoop;
import pcu.metrics.Metrics;

/** A PCU that has read a file and, as when a file is checked, has opened nothing. */
final class Loaded implements AutoCloseable {
    final Assembly pcu;
    final List<String> errors;

    Loaded(Path file) {
        VirtualLoop loop = new VirtualLoop();
        pcu = new Assembly(loop, () -> 0);
        pcu.install("metrics", new Metrics(loop));
        pcu.install("gsmtap", new GsmtapTracer(loop));
        errors = pcu.table.load(file, true, true);
    }

    List<String> running() {
        return pcu.table.run("show running-config");
    }

    /** What the bundles really hold, whatever they would save. */
    Map<String, Object> values() {
        Map<String, Object> values = new TreeMap<>();
        for (CommandProvider provider : pcu.services(CommandProvider.class)) {
            provider.settings()
                    .forEach(setting -> values.put(setting.commands().get(0).syntax(), setting.get()));
            provider.timers().forEach(timer -> values.put(timer.names().get(0), timer.value()));
        }
        return values;
    }

    @Override
    public void close() {
        pcu.stop();
    }
}
