package pcu.scheduler.edge;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import pcu.api.CellIdentity;
import pcu.api.Octets;
import pcu.api.Tlli;
import pcu.api.bts.CellConfig;
import pcu.api.gb.GbEvents;
import pcu.api.gb.GbLink;
import pcu.api.gb.GbTransport;
import pcu.api.metrics.Counters;
import pcu.api.runtime.RadioThread;
import pcu.plugins.PluginSlot;
import pcu.scheduler.count.EngineCounter;

/** The way to the SGSN, through whichever transport is active. It bridges short outages. */
public final class GbPort extends Port<GbTransport, GbLink> {
    public static final int MAX_BACKLOG = 2048;

    /** By then the phone's upper layers have sent it again. */
    private static final long MAX_FRAME_AGE_NANOS = TimeUnit.SECONDS.toNanos(15);

    /** A message that waits for its cell's BVC. */
    private record Held(long expiryNanos, Predicate<GbLink> send) {}

    private final RadioThread radio;
    private final Counters<EngineCounter> counters;
    private final Map<Integer, ArrayDeque<Held>> backlogs = new HashMap<>();
    private int held;
    private @Nullable GbEvents events;

    public GbPort(RadioThread radio, PluginSlot<GbTransport> slot, Faults faults, Counters<EngineCounter> counters) {
        super(radio, slot, faults);
        this.radio = radio;
        this.counters = counters;
    }

    public void switchTransport(GbEvents receiver) {
        events = receiver;
        reopen();
    }

    @Override
    GbLink open(GbTransport transport) {
        return transport.open(requireNonNull(events));
    }

    @Override
    void close(GbLink oldLink) {
        oldLink.close();
    }

    public void cellUp(CellConfig cell) {
        use(open -> open.cellUp(cell.bts(), cell.identity(), cell.gb()));
    }

    public void cellDown(int bts) {
        use(open -> open.cellDown(bts));
    }

    public void sendUplink(int bts, Tlli tlli, byte[] frame, int length) {
        try {
            GbLink link = link();
            if (link != null && !hasBacklog(bts) && link.sendUplink(bts, tlli, frame, length)) {
                return;
            }
        } catch (RuntimeException | LinkageError fault) {
            failed(fault);
        }
        byte[] copy = Arrays.copyOf(frame, length);
        hold(bts, new Held(radio.nowNanos() + MAX_FRAME_AGE_NANOS, open -> open.sendUplink(bts, tlli, copy, length)));
    }

    public void reportDiscarded(int bts, Tlli tlli, int frames, int octets) {
        Predicate<GbLink> send = open -> open.reportDiscarded(bts, tlli, frames, octets);
        if (!ask(send)) {
            hold(bts, new Held(Long.MAX_VALUE, send));
        }
    }

    public void reportContactLost(int bts, Tlli tlli) {
        use(open -> open.reportRadioStatus(bts, tlli, GbLink.RadioCause.CONTACT_LOST));
    }

    public void suspend(int bts, Tlli tlli, Octets routingArea) {
        use(open -> open.suspend(bts, tlli, routingArea));
    }

    public boolean requestSystemInformation(int bts, CellIdentity target) {
        return ask(open -> open.requestSystemInformation(bts, target));
    }

    /** Sends what has waited for this cell. */
    public void inService(int bts) {
        ArrayDeque<Held> backlog = backlogs.getOrDefault(bts, new ArrayDeque<>(0));
        while (!backlog.isEmpty()) {
            if (backlog.getFirst().expiryNanos < radio.nowNanos()) {
                counters.increment(EngineCounter.REFUSED_GB_BACKLOG);
            } else if (!ask(backlog.getFirst().send)) {
                return;
            }
            backlog.removeFirst();
            held--;
        }
        backlogs.remove(bts);
    }

    private boolean hasBacklog(int bts) {
        if (held > 0) {
            inService(bts);
        }
        return held > 0 && backlogs.containsKey(bts);
    }

    private void hold(int bts, Held message) {
        if (held >= MAX_BACKLOG) {
            counters.increment(EngineCounter.REFUSED_GB_BACKLOG);
            Collections.max(backlogs.values(), Comparator.comparingInt(ArrayDeque::size))
                    .removeFirst();
            held--;
        }
        backlogs.computeIfAbsent(bts, cell -> new ArrayDeque<>()).addLast(message);
        held++;
    }
}
