package pcu.scheduler.rehearsal;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import pcu.api.CellIdentity;
import pcu.api.CodingScheme;
import pcu.api.FrameNumber;
import pcu.api.Imsi;
import pcu.api.MultislotClass;
import pcu.api.Page;
import pcu.api.Plugin;
import pcu.api.RadioCapability;
import pcu.api.SlotSet;
import pcu.api.Tlli;
import pcu.api.alloc.Allocation;
import pcu.api.alloc.AllocationRequest;
import pcu.api.bts.CellConfig;
import pcu.api.bts.CellTimers;
import pcu.api.bts.PdchConfig;
import pcu.api.gb.GbConfig;
import pcu.plugins.PluginHost;
import pcu.plugins.PluginSlot;
import pcu.scheduler.cell.Shared;
import pcu.scheduler.channel.Pdch;
import pcu.scheduler.station.Station;

/** One GPRS and one EGPRS phone each access, send, receive, fall idle and are paged. Nothing leaves the process. */
@Component(
        immediate = true,
        service = {})
public final class Rehearsal {
    private static final SlotSet PDCHS = SlotSet.range(4, 7);
    private static final int FRAME_OCTETS = 500;
    private static final int FRAMES = 20;

    /** Long enough for a download, the idle time and T3192. */
    private static final int ACT_BLOCKS = 320;

    private static final int UPLINK_LAG_BLOCKS = 3;

    private final StagedThread thread = new StagedThread();
    private final Shared shared = new Shared(thread, new PluginHost(thread, () -> 0));
    private final Station station;
    private long block = FrameNumber.BLOCKS;

    @Activate
    public Rehearsal() {
        CellConfig config = config();
        station = new Station(shared, config);
        station.configure(config);
        use(shared.plugins.allocator, Rehearsal::allocate);
        use(
                shared.plugins.linkAdaptation,
                link -> waiting -> link.allowed().get(link.allowed().size() - 1));
        use(shared.plugins.discipline, () -> head -> false);
        play(new Puppet(station, new Tlli(0xc0000001), false));
        play(new Puppet(station, new Tlli(0xc0000002), true));
        station.sampleLoad();
        shared.gb.reportDiscarded(config.bts(), new Tlli(0xc0000001), 1, FRAME_OCTETS);
    }

    /** What the rehearsal has counted. */
    public Station station() {
        return station;
    }

    private static <T> void use(PluginSlot<T> slot, T plugin) {
        slot.bind(plugin, Map.of(Plugin.NAME, "rehearsal"));
        slot.select(List.of("rehearsal"));
    }

    private static Optional<Allocation> allocate(AllocationRequest request) {
        return Stream.of(new Allocation(0, PDCHS, SlotSet.of(6), false), Allocation.singleSlot(0, 6))
                .filter(request::permits)
                .findFirst();
    }

    private static CellConfig config() {
        List<PdchConfig> pdchs = IntStream.rangeClosed(PDCHS.first(), PDCHS.last())
                .mapToObj(timeslot -> new PdchConfig(0, timeslot, 1, 0, null))
                .toList();
        return new CellConfig(
                0,
                new CellIdentity(1, 1, false, 1, 0, 1),
                0,
                pdchs,
                Set.copyOf(CodingScheme.ALL),
                0,
                0,
                CellTimers.DEFAULT,
                true,
                new GbConfig(0, 0, List.of()));
    }

    private void play(Puppet puppet) {
        Imsi imsi = new Imsi("00101" + Integer.toUnsignedString(puppet.tlli().value()));
        run(puppet, 1);
        station.paging.fromSgsn(
                new Page(true, imsi, OptionalInt.of(puppet.tlli().value()), null, 0));
        station.onAccessBurst(puppet.channelRequest());
        run(puppet, 24);
        download(puppet, imsi);
        run(puppet, ACT_BLOCKS);
        download(puppet, imsi);
        run(puppet, ACT_BLOCKS);
    }

    private void download(Puppet puppet, Imsi imsi) {
        for (int i = 0; i < FRAMES; i++) {
            station.onDownlinkFrame(new StagedFrame(puppet.tlli(), imsi, FRAME_OCTETS));
        }
        MultislotClass usual = new MultislotClass(12);
        station.directory.phones().stream()
                .filter(phone -> !phone.radio.prefersEgprs())
                .forEach(phone -> phone.radio.learn(new RadioCapability(usual, null, false, false, false, false)));
        station.directory.phones().forEach(station.transfers::onAssignmentSent);
    }

    private void run(Puppet puppet, int blocks) {
        for (int i = 0; i < blocks; i++, block++) {
            for (Pdch pdch : station.cell.pdchs()) {
                puppet.at(pdch, block - UPLINK_LAG_BLOCKS).answer(pdch.ledger());
                station.onUplinkBlock(puppet);
                station.build(puppet.at(pdch, block));
            }
            thread.passBlock();
        }
    }
}
