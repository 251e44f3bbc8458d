package pcu.rig.chaos;

import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import pcu.api.FrameNumber;
import pcu.api.SlotSet;
import pcu.rig.Rig;
import pcu.sim.air.LossyChannel;
import pcu.sim.bts.BtsSpec;
import pcu.sim.bts.CellSpec;
import pcu.sim.phone.Habit;
import pcu.sim.phone.PhoneSpec;
import pcu.sim.testbed.Handset;
import pcu.sim.testbed.TestCell;
import pcu.sim.traffic.Ledger;

/** A network in which everything that can happen does, in an order that the seed decides. */
final class Chaos implements AutoCloseable {
    private static final List<String> SETTINGS = List.of(
            "alloc-algorithm a",
            "alloc-algorithm b",
            "alloc-algorithm dynamic",
            "alloc-algorithm dynamic",
            "link-adaptation thresholds",
            "link-adaptation goodput",
            "scheduling-policy round-robin",
            "scheduling-policy interactive",
            "queue codel interval 50",
            "no queue codel",
            "queue lifetime 150",
            "no queue lifetime",
            "queue hysteresis 50",
            "cs max 2",
            "cs max 4",
            "mcs max 0",
            "mcs max 4",
            "mcs max 9",
            "mcs max 9",
            "mcs 8",
            "window-size 64 32",
            "no window-size",
            "egprs dl arq-type arq2",
            "egprs dl arq-type spb",
            "two-phase-access",
            "no two-phase-access",
            "no dl-tbf-preemptive-retransmission",
            "dl-tbf-preemptive-retransmission",
            "timer X2031 0",
            "timer X2031 2000",
            "timer X2030 1",
            "timer X2030 60",
            "gamma 12",
            "uplink-power-control",
            "no uplink-power-control");

    /** Unacknowledged mode loses frames that nobody can report, and a phone that stays on its carrier needs one TRX. */
    private static final List<Habit> HABITS = Stream.of(Habit.values())
            .filter(habit -> !habit.name().contains("UNACKNOWLEDGED") && habit != Habit.STAYS_ON_ITS_CARRIER)
            .toList();

    private static final Logger LOG = LoggerFactory.getLogger("chaos");

    final Rig rig;
    private final SplittableRandom random;
    private final TestCell cell;
    private final int trxs;
    private final List<Handset> phones = new ArrayList<>();
    private final Map<Handset, LossyChannel> channels = new HashMap<>();

    Chaos(long seed, int phoneCount, int trxs) {
        this.random = new SplittableRandom(seed);
        this.trxs = trxs;
        FrameNumber start = FrameNumber.of(random.nextBoolean() ? 0 : FrameNumber.HYPERFRAME - 52 * 100);
        rig = new Rig(new BtsSpec(Rig.SOCKET).version(random.nextInt(10, 13)).startFrame(start), List.of());
        cell = rig.serve(this::describeCell);
        for (int number = 1; number <= phoneCount; number++) {
            LossyChannel channel = new LossyChannel(random.nextLong());
            if (random.nextInt(8) == 0) {
                channel.noUplink8psk().noUplinkCs4();
            }
            PhoneSpec spec = withHabits(describePhone(number));
            Handset phone = cell.addPhone(spec, channel);
            LOG.info("{} with TLLI {} is {}", phone, phone.radio().tlli(), spec);
            phones.add(phone);
            channels.put(phone, channel);
        }
    }

    private void describeCell(CellSpec spec) {
        spec.trxs(trxs, SlotSet.range(random.nextInt(0, 6), 7))
                .extendedUplinkTbf(random.nextBoolean())
                .egprsChannelRequest(random.nextBoolean())
                .accessBurstAcks(random.nextInt(4) == 0)
                .t3192Millis(pick(List.of(0, 200, 500, 1500)));
        if (random.nextInt(4) == 0) {
            spec.hopping(random.nextInt(64));
        }
    }

    private PhoneSpec describePhone(int number) {
        return PhoneSpec.numbered(number)
                .seed(random.nextLong())
                .multislotClass(random.nextInt(1, 46))
                .egprs(random.nextInt(3) > 0)
                .twoPhaseAccess(random.nextBoolean())
                .extendedDynamicAllocation(random.nextBoolean())
                .extendedUplinkTbf(random.nextBoolean())
                .qualityReports(random.nextBoolean())
                .shortBitmapsOnly(random.nextInt(4) == 0);
    }

    /** Half the phones are obliging. */
    private PhoneSpec withHabits(PhoneSpec spec) {
        if (random.nextBoolean()) {
            return spec;
        }
        HABITS.stream().filter(habit -> random.nextInt(5) == 0).forEach(spec::with);
        return switch (random.nextInt(6)) {
            case 0 -> spec.readsSi13Every(Duration.ofSeconds(30));
            case 1 -> spec.absentEvery(Duration.ofSeconds(8));
            case 2 -> trxs == 1 ? spec.modem() : spec.modem().without(Habit.STAYS_ON_ITS_CARRIER);
            default -> spec;
        };
    }

    /** Lets something happen a few times a second, and stops early at a fault. */
    void run(Duration length) {
        long end = rig.bed.nowNanos() + length.toNanos();
        while (rig.bed.nowNanos() < end && faults(rig.bed.faults(Set.of())).isEmpty()) {
            if (random.nextInt(6) > 0) {
                disturbPhone(pick(phones));
            } else {
                disturbNetwork();
            }
            rig.loop.runForMillis(random.nextInt(1, 500));
        }
    }

    private List<String> faults(List<String> seenOutside) {
        List<String> faults = new ArrayList<>(rig.logs.exceptions());
        // After a lost TBF the PCU may send a frame again rather than lose it, and so may the phone.
        // LLC discards such a duplicate (TS 44.064 8.4.2).
        seenOutside.stream().filter(fault -> !fault.endsWith("arrived twice")).forEach(faults::add);
        return faults;
    }

    private void disturbPhone(Handset phone) {
        int event = random.nextInt(14);
        LOG.info("Event {} for {} with TLLI {}", event, phone, phone.radio().tlli());
        switch (event) {
            case 0, 1, 2 -> phone.sendDown(frames());
            case 3, 4, 5 -> phone.sendUp(frames());
            case 6 -> briefly(phone.download()::stop, 8000);
            case 7 -> briefly(phone.upload()::stop, 5000);
            case 8 -> briefly(phone.ping()::stop, 10_000);
            case 9, 10 -> channels.get(phone).blockLoss(pick(List.of(0.0, 0.0, 0.0, 0.05, 0.2, 0.3)));
            case 11 -> channels.get(phone).quality(random.nextInt(3, 35));
            case 12 -> {
                switch (random.nextInt(4)) {
                    case 0 -> phone.takeForeignTlli();
                    case 1 -> phone.takeRandomTlli(random.nextInt(1 << 27));
                    default -> phone.changeTlli();
                }
                LOG.info("{} now has TLLI {}", phone, phone.radio().tlli());
                phone.sendDown(Ledger.MIN_FRAME_OCTETS);
            }
            default -> {
                phone.radio().switchOff();
                briefly(phone.radio()::switchOn, 15_000);
            }
        }
    }

    private void disturbNetwork() {
        int event = random.nextInt(40);
        if (event < 14) {
            rig.configure(pick(SETTINGS));
        } else if (event < 26) {
            rig.pcu.install(pick(rig.pcu.shippedNames()));
        } else if (event < 29) {
            String name = pick(rig.pcu.shippedNames());
            rig.pcu.uninstall(name);
            // Without a transport the BTS would rightly miss its answers.
            rig.loop.runForMillis(name.equals("pcuif") ? 0 : random.nextInt(300));
            rig.pcu.install(name);
        } else if (event < 37) {
            SlotSet slots = SlotSet.ofMask(random.nextInt(1, 256) | random.nextInt(256));
            int trx = random.nextInt(trxs);
            LOG.info("TRX {} gets the PDCHs {}", trx, slots);
            cell.reconfigure(spec -> spec.pdchs(trx, slots));
        } else if (event == 37) {
            rig.bed.bts().jumpClock(FrameNumber.of(random.nextInt(FrameNumber.HYPERFRAME / 52) * 52));
        } else if (event == 38) {
            rig.bed.run(rig.bed.bts()::stop);
            rig.loop.runForMillis(random.nextInt(3000));
            rig.bed.start();
        } else {
            rig.bed.sgsn().resetBvc(cell.gb().nsei(), random.nextBoolean() ? 0 : cell.bvci());
        }
    }

    private void briefly(Runnable end, int maxMillis) {
        rig.loop.newTimer(end).startMillis(random.nextInt(maxMillis));
    }

    private int[] frames() {
        return random.ints(random.nextInt(1, 6), Ledger.MIN_FRAME_OCTETS, pick(List.of(60, 200, 1500)))
                .toArray();
    }

    private <T> T pick(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }

    /** Keeps the simulator's statistics and ended flows out of a measure of the heap. */
    void forgetSamples() {
        for (Handset phone : phones) {
            phone.stopTraffic();
            phone.downlink().delays().clear();
            phone.uplink().delays().clear();
        }
    }

    /** Lets the network calm down, and returns all that went wrong or is still held. */
    List<String> finish() {
        LOG.info("The disturbances end");
        channels.values().forEach(channel -> channel.blockLoss(0).quality(30));
        rig.bed.runFor(Duration.ofSeconds(16));
        phones.forEach(Handset::stopTraffic);
        rig.bed.await(
                "the SGSN to hand over the frames that it holds",
                () -> phones.stream().allMatch(phone -> phone.subscriber().heldFrames() == 0),
                Duration.ofHours(1));
        List<String> faults = faults(rig.bed.finish());
        rig.bed.runFor(Duration.ofMinutes(2));
        faults.addAll(rig.heldResources());
        return faults;
    }

    @Override
    public void close() {
        rig.close();
    }
}
