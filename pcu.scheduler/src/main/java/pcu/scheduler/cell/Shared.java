package pcu.scheduler.cell;

import org.jspecify.annotations.Nullable;
import pcu.api.metrics.Counters;
import pcu.api.nacc.CellChangeAssistant;
import pcu.api.runtime.RadioThread;
import pcu.plugins.PluginHost;
import pcu.rlcmac.downlink.UplinkAckWriter;
import pcu.scheduler.config.Settings;
import pcu.scheduler.count.EngineCounter;
import pcu.scheduler.edge.BtsPort;
import pcu.scheduler.edge.Faults;
import pcu.scheduler.edge.GbPort;
import pcu.scheduler.edge.Plugins;
import pcu.scheduler.edge.Tracing;
import pcu.scheduler.queue.QueueCommons;
import pcu.scheduler.rlc.RlcTools;

/** What all cells of the PCU have in common. */
public final class Shared {
    public final RadioThread radio;
    public final Settings settings = new Settings();
    public final Counters<EngineCounter> counters = new Counters<>(EngineCounter.class);
    public final RlcTools rlc = new RlcTools();
    public final UplinkAckWriter ackWriter = new UplinkAckWriter();
    public final Plugins plugins;
    public final Faults faults;
    public final Tracing tracing;
    public final BtsPort bts;
    public final GbPort gb;
    public final QueueCommons queues;
    public final Chronicle chronicle;

    private @Nullable CellChangeAssistant assistant;
    private int phones;
    private int lastIndex = -1;

    public Shared(RadioThread radio, PluginHost host) {
        this.radio = radio;
        chronicle = new Chronicle(radio::nowNanos);
        plugins = new Plugins(host, settings);
        faults = new Faults(radio, counters);
        tracing = new Tracing(faults);
        bts = new BtsPort(radio, plugins.btsTransport, faults, tracing);
        gb = new GbPort(radio, plugins.gbTransport, faults, counters);
        queues = new QueueCommons(radio, settings.queue, plugins.discipline);
    }

    public @Nullable CellChangeAssistant assistant() {
        return assistant;
    }

    public void setAssistant(@Nullable CellChangeAssistant newAssistant) {
        assistant = newAssistant;
    }

    /** The phones known in all cells. */
    public int phones() {
        return phones;
    }

    public void countPhones(int change) {
        phones += change;
    }

    /** A number for the counter groups of a phone or a TBF. */
    public int nextIndex() {
        lastIndex = (lastIndex + 1) & Integer.MAX_VALUE;
        return lastIndex;
    }
}
