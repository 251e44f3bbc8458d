package pcu.scheduler;

import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import pcu.api.CellIdentity;
import pcu.api.CodingScheme;
import pcu.api.Direction;
import pcu.api.FrameNumber;
import pcu.api.Imsi;
import pcu.api.Octets;
import pcu.api.SlotSet;
import pcu.api.Tlli;
import pcu.api.alloc.Allocation;
import pcu.api.bts.CellConfig;
import pcu.api.bts.CellTimers;
import pcu.api.bts.PdchConfig;
import pcu.api.gb.DownlinkFrame;
import pcu.api.gb.GbConfig;
import pcu.io.VirtualLoop;
import pcu.plugins.PluginHost;
import pcu.scheduler.belief.Holding;
import pcu.scheduler.cell.Cell;
import pcu.scheduler.cell.Shared;
import pcu.scheduler.channel.BlockClock;
import pcu.scheduler.channel.ControlSender;
import pcu.scheduler.channel.Flow;
import pcu.scheduler.channel.Occupant;
import pcu.scheduler.channel.Pdch;
import pcu.scheduler.channel.Transmission;
import pcu.scheduler.count.CellCounter;
import pcu.scheduler.phone.Directory;
import pcu.scheduler.phone.Phone;
import pcu.scheduler.tbf.Presence;
import pcu.scheduler.tbf.Tbf;
import pcu.sim.codec.DownlinkBlock;

/** A cell with four PDCHs and one phone, in which a test drives a single procedure block by block. */
public final class Bench implements Occupant {
    public static final Tlli TLLI = new Tlli(0xc0000001);
    public static final Allocation NARROW = Allocation.singleSlot(0, 6);
    public static final Allocation WIDE = new Allocation(0, SlotSet.range(4, 7), SlotSet.of(6), false);

    public final VirtualLoop loop = new VirtualLoop();
    public final Cell cell;
    public final Phone phone;

    private final Transmission transmission = new Transmission();
    private long block;

    public Bench() {
        Shared shared = new Shared(loop, new PluginHost(loop, () -> 0));
        CellConfig config = new CellConfig(
                0,
                new CellIdentity(1, 1, false, 1, 0, 1),
                0,
                pdchs(SlotSet.range(4, 7)),
                Set.copyOf(CodingScheme.ALL),
                1,
                1,
                CellTimers.DEFAULT,
                true,
                new GbConfig(0, 0, List.of()));
        cell = new Cell(shared, config);
        cell.setPdchs(config.pdchs());
        block = cell.clock.onRequest(FrameNumber.ofBlock(1000), 0);
        phone = new Directory(cell, new Directory.Listener() {
                    @Override
                    public void onForgotten(Phone gone) {}

                    @Override
                    public void onJoined(Phone kept) {}
                })
                .heard(TLLI);
        loop.runForMillis(10_000);
    }

    public static List<PdchConfig> pdchs(SlotSet slots) {
        return IntStream.range(0, 8)
                .filter(slots::contains)
                .mapToObj(timeslot -> new PdchConfig(0, timeslot, 1, 0, null))
                .toList();
    }

    public Presence presence(Allocation plan) {
        return new Presence(cell, phone, plan, this);
    }

    public Pdch pdch(int timeslot) {
        return cell.pdch(0, timeslot);
    }

    /** Gives the TBF its slots as an acknowledged assignment does. */
    public <T extends Tbf> T establish(T tbf, Allocation plan) {
        Holding holding = tbf.plan(plan);
        holding.name(TLLI);
        phone.beliefs.sentOnPacch(holding);
        phone.beliefs.confirm(holding);
        tbf.onAssigned();
        return tbf;
    }

    public long block() {
        return block;
    }

    /** Lets a block period pass. Reserved uplink blocks that are two periods old and were not settled count as missed. */
    public void pass() {
        block = cell.clock.onRequest(BlockClock.frameOf(block + 1), loop.nowNanos());
        loop.runForMillis(20);
        cell.pdchs().forEach(pdch -> pdch.ledger().expireThrough(block - 2));
    }

    /** Begins the present downlink block of a timeslot. */
    public Transmission on(int timeslot) {
        transmission.start(pdch(timeslot), block);
        transmission.turnTo(this);
        return transmission;
    }

    /** What was written into that block, as a phone reads it. */
    public DownlinkBlock sent() {
        return new DownlinkBlock()
                .parse(BlockClock.frameOf(block), transmission.data().clone(), 0, transmission.length());
    }

    public long count(CellCounter counter) {
        return cell.counters.get(counter);
    }

    public void enqueue(Phone to, int octets) {
        byte[] data = new byte[octets];
        data[0] = 3;
        to.enqueue(new DataFrame(data));
    }

    @SuppressWarnings("ArrayRecordComponent")
    private record DataFrame(byte[] data) implements DownlinkFrame {
        @Override
        public Tlli tlli() {
            return TLLI;
        }

        @Override
        public Tlli oldTlli() {
            return null;
        }

        @Override
        public Imsi imsi() {
            return null;
        }

        @Override
        public Octets capability() {
            return null;
        }

        @Override
        public int lifetimeCentiseconds() {
            return FOREVER;
        }

        @Override
        public int precedence() {
            return 2;
        }

        @Override
        public int offset() {
            return 0;
        }

        @Override
        public int length() {
            return data.length;
        }
    }

    @Override
    public ControlSender dueControl(Transmission block) {
        return null;
    }

    @Override
    public Flow flow(Direction direction) {
        return null;
    }

    @Override
    public boolean plans(Pdch pdch, Direction direction) {
        return false;
    }

    @Override
    public double demandPerSlot(Direction direction) {
        return 0;
    }

    @Override
    public boolean awaitsIdlePolls(Pdch pdch) {
        return false;
    }

    @Override
    public void abort(RuntimeException fault) {
        throw fault;
    }
}
