package pcu.bench.compare;

import ch.qos.logback.classic.Level;
import ch.qos.logback.classic.Logger;
import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.core.AppenderBase;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.slf4j.LoggerFactory;

/** Takes the log over, and keeps the first errors of the PCU and warnings of the vendor's code. */
final class Complaints extends AppenderBase<ILoggingEvent> {
    private static final int MOST = 3;

    private final Set<String> lines = new LinkedHashSet<>();

    Complaints() {
        Logger root = (Logger) LoggerFactory.getLogger(Logger.ROOT_LOGGER_NAME);
        root.detachAndStopAllAppenders();
        root.setLevel(Level.WARN);
        setContext(root.getLoggerContext());
        start();
        root.addAppender(this);
    }

    @Override
    protected synchronized void append(ILoggingEvent event) {
        if (lines.size() < MOST
                && (event.getLevel().equals(Level.ERROR)
                        || !event.getLoggerName().startsWith("pcu."))) {
            lines.add(event.getFormattedMessage());
        }
    }

    /** What has been said since the last call. */
    synchronized List<String> take() {
        List<String> taken = List.copyOf(lines);
        lines.clear();
        return taken;
    }
}
