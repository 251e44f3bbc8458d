package pcu.plugins;

import ch.qos.logback.classic.Level;
import ch.qos.logback.classic.Logger;
import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.core.AppenderBase;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Supplier;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.slf4j.LoggerFactory;
import pcu.api.Plugin;
import pcu.api.command.Invocation;
import pcu.io.VirtualLoop;

/** A slot of plug-ins that answer with a word, on virtual time, and the notices that it logs. */
abstract class SlotFixture {
    final VirtualLoop loop = new VirtualLoop();
    long stopwatchNanos;
    final PluginHost host = new PluginHost(loop, () -> stopwatchNanos);
    final PluginSlot<Supplier<String>> slot = host.newSlot("allocator");
    final List<String> printed = new CopyOnWriteArrayList<>();
    final List<String> notices = new CopyOnWriteArrayList<>();

    private final Logger logger = (Logger) LoggerFactory.getLogger("pcu.pcu");
    private final AppenderBase<ILoggingEvent> appender = new AppenderBase<>() {
        @Override
        protected void append(ILoggingEvent event) {
            notices.add(event.getFormattedMessage());
        }
    };
    private long serviceIds;

    @BeforeEach
    void listen() {
        appender.start();
        logger.setLevel(Level.WARN);
        logger.setAdditive(false);
        logger.addAppender(appender);
    }

    @AfterEach
    void stopListening() {
        logger.detachAppender(appender);
    }

    Supplier<String> bind(String name) {
        return bind(name, 0, () -> name);
    }

    Supplier<String> bind(String name, int ranking, Supplier<String> plugin) {
        long id = ++serviceIds;
        slot.bind(
                plugin,
                Map.of(Plugin.NAME, name, "service.ranking", ranking, "service.id", id, "service.bundleid", id));
        return plugin;
    }

    String ask() {
        return slot.call("", (plugin, unused) -> plugin.get());
    }

    long count(PluginCounter counter) {
        return host.counters.get(counter);
    }

    /** The listing as "name: state". */
    List<String> states() {
        return host.listings().get(0).rows().get().stream()
                .map(row -> row.get(1) + ": " + row.get(2))
                .toList();
    }

    void restore(String name) {
        host.commands().get(0).handler().run(typed(name));
    }

    Invocation typed(String name) {
        return new Invocation() {
            @Override
            public int count() {
                return 1;
            }

            @Override
            public String word(int index) {
                return name;
            }

            @Override
            public void print(String line) {
                printed.add(line);
            }
        };
    }
}
