package pcu.scheduler;

import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import pcu.api.FrameNumber;
import pcu.api.Octets;
import pcu.api.Page;
import pcu.api.Tlli;
import pcu.api.bts.AccessBurst;
import pcu.api.bts.BlockAddress;
import pcu.api.bts.BtsEvents;
import pcu.api.bts.CellConfig;
import pcu.api.bts.UplinkBlock;
import pcu.api.runtime.Timer;
import pcu.scheduler.cell.Shared;
import pcu.scheduler.channel.Transmission;
import pcu.scheduler.station.Station;
import pcu.scheduler.station.Stations;

/** Takes what base stations say. No exception goes back to the transport. */
final class BtsSide implements BtsEvents {
    private static final Logger LOG = LoggerFactory.getLogger("pcu.l1if");
    private static final byte[] NOTHING = new byte[0];

    /** How long cells outlive their transport, so that a successor finds their TBFs running. */
    private static final long HANDOVER_MILLIS = 2500;

    private final Shared shared;
    private final Stations stations;
    private final Neighbourhood neighbourhood;
    private final Set<Station> unclaimed = new HashSet<>();
    private final Timer handover;

    BtsSide(Shared shared, Stations stations, Neighbourhood neighbourhood) {
        this.shared = shared;
        this.stations = stations;
        this.neighbourhood = neighbourhood;
        this.handover = shared.radio.newTimer(() -> {
            unclaimed.forEach(Station::shutDown);
            unclaimed.clear();
        });
    }

    void switchTransport() {
        unclaimed.addAll(stations.all());
        handover.startMillis(HANDOVER_MILLIS);
        shared.bts.switchTransport(this);
    }

    void stop() {
        handover.stop();
    }

    private void at(int bts, String event, Consumer<Station> action) {
        Station station = stations.up(bts);
        if (station != null) {
            shared.faults.guard(event, () -> action.accept(station));
        }
    }

    @Override
    public void cellUp(CellConfig config) {
        unclaimed.remove(stations.known(config.bts()));
        shared.faults.guard("a cell's configuration", () -> stations.configure(config));
    }

    @Override
    public void cellDown(int bts, String reason) {
        at(bts, "a cell's shutdown", station -> {
            LOG.info("bts={} is down: {}", bts, reason);
            station.shutDown();
        });
    }

    @Override
    public void readyToSend(BlockAddress address) {
        Station station = stations.up(address.bts());
        Transmission built = null;
        try {
            built = station == null ? null : station.build(address);
        } catch (RuntimeException fault) {
            shared.faults.survive("a downlink block", fault);
        }
        if (built == null) {
            shared.bts.sendBlock(address, NOTHING, 0);
        } else {
            shared.bts.sendBlock(address, built.data(), built.length());
            shared.tracing.downlink(
                    built.category(), built.pdch().config(), address.frame(), built.data(), built.length());
        }
    }

    @Override
    public void uplinkBlock(UplinkBlock block) {
        Station station = stations.up(block.bts());
        try {
            if (station != null) {
                station.onUplinkBlock(block);
            }
        } catch (RuntimeException fault) {
            shared.faults.survive("an uplink block", fault);
        }
    }

    @Override
    public void accessBurst(AccessBurst burst) {
        at(burst.bts(), "an access burst", station -> station.onAccessBurst(burst));
    }

    @Override
    public void time(int bts, FrameNumber frame) {
        Station station = stations.up(bts);
        if (station != null) {
            station.cell.clock.onTime(frame, shared.radio.nowNanos());
        }
    }

    @Override
    public void sent(int bts, Tlli confirmed) {
        at(
                bts,
                "a confirmation",
                station -> Optional.ofNullable(station.directory.find(confirmed))
                        .ifPresent(station.transfers::onAssignmentSent));
    }

    @Override
    public void systemInformation(int bts, int number, @Nullable Octets message) {
        at(bts, "System Information", station -> station.cell.broadcast.update(bts, number, message));
    }

    @Override
    public void page(int bts, Page page) {
        at(bts, "a page", station -> station.paging.onPacch(page));
    }

    @Override
    public void suspend(int bts, Tlli tlli, Octets routingArea) {
        at(bts, "a suspension", station -> station.suspend(tlli, routingArea));
    }

    @Override
    public void applicationInformation(int bts, int type, Octets data) {
        at(bts, "application information", station -> station.paging.applicationInformation(type, data));
    }

    @Override
    public void container(int bts, int type, Octets payload) {
        shared.faults.guard("a container", () -> neighbourhood.onContainer(bts, type, payload));
    }
}
