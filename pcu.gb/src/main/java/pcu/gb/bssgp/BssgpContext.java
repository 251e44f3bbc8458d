package pcu.gb.bssgp;

import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.function.LongSupplier;
import java.util.stream.Stream;
import org.slf4j.Logger;
import pcu.api.command.ProtocolTimer;
import pcu.api.command.Setting;
import pcu.api.metrics.Counters;
import pcu.api.metrics.MetricSink;
import pcu.api.runtime.RadioThread;
import pcu.gb.codec.PduWriter;
import pcu.gb.timing.Retry;

/** The settings and counters that all BVCs share. */
public final class BssgpContext {
    public final Counters<GbCounter> counters = new Counters<>(GbCounter.class);

    final RadioThread thread;
    final Logger log;
    final FlowSettings flow = new FlowSettings();
    final Setting<StatsdIndex> statsdIndex = StatsdIndex.newSetting();
    final PduWriter writer = new PduWriter();
    final ProtocolTimer blockTimer =
            ProtocolTimer.of("X101", "BSSGP (un)blocking procedures timer (s)", TimeUnit.SECONDS, 30);
    final ProtocolTimer resetTimer = ProtocolTimer.of("X102", "BSSGP reset procedure timer (s)", TimeUnit.SECONDS, 30);
    long circuitPages;
    long packetPages;

    public BssgpContext(RadioThread thread, Logger log) {
        this.thread = thread;
        this.log = log;
    }

    public List<Setting<?>> settings() {
        return Stream.concat(flow.all().stream(), Stream.of(statsdIndex)).toList();
    }

    public List<ProtocolTimer> timers() {
        return List.of(blockTimer, resetTimer);
    }

    public void reportPages(MetricSink sink) {
        if (sink.group("pcu:sgsn", "SGSN Statistics", 0, MetricSink.Level.SUBSCRIBER)) {
            sink.counter("rx_paging_cs", "Amount of paging CS requests received", circuitPages);
            sink.counter("rx_paging_ps", "Amount of paging PS requests received", packetPages);
        }
    }

    public void resetCounters() {
        counters.reset();
        circuitPages = 0;
        packetPages = 0;
    }

    /** Every procedure is tried three more times (TS 48.018 12). */
    Retry retry(LongSupplier intervalNanos, Runnable send, Runnable giveUp) {
        return new Retry(thread, intervalNanos, () -> 3, send, giveUp);
    }
}
