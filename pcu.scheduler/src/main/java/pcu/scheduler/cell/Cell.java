package pcu.scheduler.cell;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import pcu.api.Direction;
import pcu.api.bts.CellConfig;
import pcu.api.bts.CellTimers;
import pcu.api.bts.PdchConfig;
import pcu.api.metrics.Counters;
import pcu.api.runtime.Timer;
import pcu.rlcmac.MobileId;
import pcu.rlcmac.PowerControl;
import pcu.rlcmac.RadioBlocks;
import pcu.rlcmac.RadioParameters;
import pcu.rlcmac.TimingAdvance;
import pcu.rlcmac.downlink.ControlMessages;
import pcu.rlcmac.info.Si13;
import pcu.scheduler.channel.BlockClock;
import pcu.scheduler.channel.Pdch;
import pcu.scheduler.config.Settings;
import pcu.scheduler.count.CellCounter;
import pcu.scheduler.count.EngineCounter;
import pcu.scheduler.edge.BtsPort;
import pcu.scheduler.edge.GbPort;
import pcu.scheduler.link.CellSchemes;

/** One BTS: its PDCHs, clock, schemes and counters. It outlives the connection, so that its counters do too. */
public final class Cell {
    public static final int TRXS = 8;

    public final Shared shared;
    public final Settings settings;
    public final GbPort gb;
    public final BtsPort btsPort;
    public final int bts;
    public final Counters<CellCounter> counters = new Counters<>(CellCounter.class);
    public final BlockClock clock = new BlockClock();
    public final LoadMeter load = new LoadMeter();
    public final Pressure pressure = new Pressure();
    public final Hearing hearing = new Hearing();
    public final AgchBacklog agch = new AgchBacklog();
    public final Broadcast broadcast = new Broadcast();
    private final CellSchemes schemes;
    private final @Nullable Pdch[] grid = new Pdch[TRXS * 8];
    private List<Pdch> pdchs = List.of();
    private CellConfig config;

    public Cell(Shared shared, CellConfig config) {
        this.shared = shared;
        this.settings = shared.settings;
        this.gb = shared.gb;
        this.btsPort = shared.bts;
        this.bts = config.bts();
        this.config = config;
        this.schemes = new CellSchemes(config, settings.schemes);
    }

    public void configure(CellConfig newConfig) {
        config = newConfig;
        updateSchemes();
    }

    public void updateSchemes() {
        schemes.update(config, settings.schemes);
    }

    /** Makes these the PDCHs, and returns those that went. One whose frequencies changed goes and comes. */
    public List<Pdch> setPdchs(List<PdchConfig> wanted) {
        List<Pdch> gone =
                pdchs.stream().filter(pdch -> !wanted.contains(pdch.config())).toList();
        gone.forEach(Pdch::disable);
        for (PdchConfig each : wanted) {
            if (find(each.trx(), each.timeslot()) == null) {
                int place = each.trx() * 8 + each.timeslot();
                grid[place] = new Pdch(each, grid[place]);
            }
        }
        pdchs = Arrays.stream(grid)
                .filter(pdch -> pdch != null && pdch.isEnabled())
                .toList();
        return gone;
    }

    /** By TRX, then by timeslot. */
    public List<Pdch> pdchs() {
        return pdchs;
    }

    public @Nullable Pdch find(int trx, int timeslot) {
        boolean valid = trx >= 0 && trx < TRXS && timeslot >= 0 && timeslot < 8;
        Pdch pdch = valid ? grid[trx * 8 + timeslot] : null;
        return pdch != null && pdch.isEnabled() ? pdch : null;
    }

    public Pdch pdch(int trx, int timeslot) {
        return Objects.requireNonNull(find(trx, timeslot), "no such PDCH");
    }

    public CellConfig config() {
        return config;
    }

    public CellSchemes schemes() {
        return schemes;
    }

    public CellTimers timers() {
        return config.timers();
    }

    public Si13 options() {
        return broadcast.options();
    }

    /** T3192. Until SI13 tells it, all that is known is that the operator keeps it below T3193. */
    public int t3192Millis() {
        int millis = options().t3192Millis();
        return broadcast.hasOptions() ? millis : Math.min(millis, timers().t3193Millis());
    }

    public long nowNanos() {
        return shared.radio.nowNanos();
    }

    /** T3195 or T3169: for how long a phone may keep a TBF that the network has given up. */
    public long holdNanos(Direction direction) {
        return TimeUnit.SECONDS.toNanos(
                direction == Direction.DOWNLINK ? timers().t3195Seconds() : timers().t3169Seconds());
    }

    public Timer newTimer(Runnable task) {
        return shared.radio.newTimer(task);
    }

    public void count(CellCounter counter) {
        counters.increment(counter);
    }

    public void count(EngineCounter counter) {
        shared.counters.increment(counter);
    }

    /** For an Immediate Assignment. */
    public RadioParameters radioParameters(Pdch pdch, TimingAdvance timingAdvance) {
        return new RadioParameters(pdch.config(), false, timingAdvance, power(0));
    }

    /** The operator's power parameters, with this much more gamma. */
    public PowerControl power(int reductionDb) {
        return settings.radio.power(options().alpha(), reductionDb);
    }

    /** Queues a control block that needs no answer. */
    public void post(Pdch pdch, byte[] controlBlock) {
        if (!pdch.post(controlBlock)) {
            count(EngineCounter.REFUSED_NOTICES);
        }
    }

    /** Sends Packet Access Reject. */
    public void reject(Pdch pdch, MobileId phone) {
        byte[] block = new byte[RadioBlocks.CONTROL_OCTETS];
        ControlMessages.accessReject(block, phone, settings.timers.rejectWait.value());
        counters.increment(CellCounter.PKT_ACCESS_REJECT);
        post(pdch, block);
    }

    /** Whether one assignment can have both PDCHs: they have the same training sequence and frequencies. */
    public static boolean shareChannel(Pdch first, Pdch second) {
        PdchConfig one = first.config();
        PdchConfig other = second.config();
        return one.trx() == other.trx()
                && one.trainingSequence() == other.trainingSequence()
                && Objects.equals(one.hopping(), other.hopping());
    }
}
