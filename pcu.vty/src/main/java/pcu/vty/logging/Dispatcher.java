package pcu.vty.logging;

import ch.qos.logback.classic.Level;
import ch.qos.logback.classic.Logger;
import ch.qos.logback.classic.LoggerContext;
import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.core.Appender;
import ch.qos.logback.core.UnsynchronizedAppenderBase;
import java.util.ArrayList;
import java.util.List;
import org.slf4j.LoggerFactory;
import pcu.vty.counting.SharedCounters;

/** Stands in Logback in place of its appenders and hands each event to the outlets that want it. It never waits. */
final class Dispatcher extends UnsynchronizedAppenderBase<ILoggingEvent> {
    private final LoggerContext loggers = (LoggerContext) LoggerFactory.getILoggerFactory();
    private final Logger root = loggers.getLogger(Logger.ROOT_LOGGER_NAME);
    private final List<Outlet> outlets;
    private final SharedCounters<LogCounter> counters;
    private final RateLimit limit = new RateLimit();
    private final List<Appender<ILoggingEvent>> displaced = new ArrayList<>();
    private final Level formerLevel = root.getLevel();

    Dispatcher(List<Outlet> outlets, SharedCounters<LogCounter> counters) {
        this.outlets = outlets;
        this.counters = counters;
    }

    void install() {
        setContext(loggers);
        start();
        root.iteratorForAppenders().forEachRemaining(displaced::add);
        root.addAppender(this);
        displaced.forEach(root::detachAppender);
    }

    void uninstall() {
        root.setLevel(formerLevel);
        loggers.getLogger("pcu").setLevel(null);
        Categories.ALL.forEach(category -> loggers.getLogger("pcu." + category).setLevel(null));
        displaced.forEach(root::addAppender);
        root.detachAppender(this);
    }

    /** Switches off at the logger what no outlet wants, so that such a line costs nothing. */
    void adjustLevels() {
        root.setLevel(wanted(Categories.GLOBAL));
        loggers.getLogger("pcu").setLevel(wanted("pcu"));
        Categories.ALL.forEach(category -> loggers.getLogger("pcu." + category).setLevel(wanted(category)));
    }

    private Level wanted(String category) {
        for (Level level : List.of(Level.DEBUG, Level.INFO, Level.WARN, Level.ERROR)) {
            for (Outlet outlet : outlets) {
                if (outlet.options().passes(category, Severity.of(level))) {
                    return level;
                }
            }
        }
        return Level.OFF;
    }

    @Override
    protected void append(ILoggingEvent event) {
        Severity severity = Severity.of(event.getLevel());
        long leftOut = limit.admit(severity, String.valueOf(event.getMessage()), event.getTimeStamp());
        if (leftOut < 0) {
            counters.increment(LogCounter.SUPPRESSED);
            return;
        }
        String category = Categories.of(event.getLoggerName());
        boolean withSource = false;
        for (Outlet outlet : outlets) {
            withSource |= outlet.needsSource() && outlet.options().passes(category, severity);
        }
        String suffix = leftOut == 0 ? "" : " [" + leftOut + " similar lines were left out]";
        publish(LogLine.of(event, category, withSource, suffix));
    }

    void publish(LogLine line) {
        for (Outlet outlet : outlets) {
            if (outlet.options().passes(line)) {
                outlet.offer(line);
            }
        }
    }
}
