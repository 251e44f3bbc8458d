package pcu.web;

import java.util.List;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import pcu.api.command.CommandException;
import pcu.api.command.CommandTable;
import pcu.api.metrics.MetricSink;
import pcu.api.metrics.MetricSource;
import pcu.api.runtime.RadioThread;
import pcu.api.runtime.Slices;
import pcu.faces.Rows;
import pcu.faces.Services;

/** Asks the bundles that run now. One that is absent or faulty costs only its own part of the page. */
record LivePcu(Services services) implements Pcu {
    /** These faults would recur each second, and the shell and pcu.metrics report them already. */
    private static final Logger LOG = LoggerFactory.getLogger("pcu.pcu");

    @Override
    public Rows listing(String name) {
        try {
            return services.snapshot(name);
        } catch (RuntimeException | LinkageError e) {
            LOG.debug("The web page lacks '{}': {}", name, e.toString());
            return new Rows(List.of(), List.of());
        }
    }

    @Override
    public List<String> story(PhoneName phone) {
        try {
            return services.use(CommandTable.class, table -> table.run("show why " + phone.text()));
        } catch (CommandException e) {
            return List.of(String.valueOf(e.getMessage()));
        }
    }

    @Override
    public void report(MetricSink sink) {
        services.forEach(MetricSource.class, source -> {
            try {
                services.use(RadioThread.class, radio -> {
                    Slices.inTurn(List.of(source), one -> one.reportInSlices(sink))
                            .runOn(radio);
                    return sink;
                });
            } catch (RuntimeException | LinkageError e) {
                LOG.debug(
                        "The web page lacks the metrics of {}: {}",
                        source.getClass().getName(),
                        e.toString());
            }
        });
    }

    @Override
    public long nowNanos() {
        return System.nanoTime();
    }
}
