package pcu.scheduler;

import java.util.List;
import java.util.OptionalInt;
import pcu.api.CellIdentity;
import pcu.api.Octets;
import pcu.api.Page;
import pcu.api.Tlli;
import pcu.api.gb.CellLoad;
import pcu.api.gb.DownlinkFrame;
import pcu.api.gb.GbEvents;
import pcu.scheduler.cell.Shared;
import pcu.scheduler.phone.Phone;
import pcu.scheduler.station.Station;
import pcu.scheduler.station.Stations;

/** Takes what the SGSN says. */
final class GbSide implements GbEvents {
    private static final CellLoad NO_LOAD = new CellLoad(0, 0, 0, 0, 0, 0, 0, 0, List.of());

    private final Shared shared;
    private final Stations stations;
    private final Neighbourhood neighbourhood;

    GbSide(Shared shared, Stations stations, Neighbourhood neighbourhood) {
        this.shared = shared;
        this.stations = stations;
        this.neighbourhood = neighbourhood;
    }

    void switchTransport() {
        shared.gb.switchTransport(this);
        stations.all().stream().filter(Station::isUp).forEach(station -> shared.gb.cellUp(station.cell.config()));
    }

    @Override
    public void inService(int bts) {
        shared.gb.inService(bts);
    }

    @Override
    public void downlink(int bts, DownlinkFrame frame) {
        Station station = stations.known(bts);
        try {
            if (station != null && frame.length() > 0) {
                station.onDownlinkFrame(frame);
            }
        } catch (RuntimeException fault) {
            shared.faults.survive("a downlink frame", fault);
        }
    }

    @Override
    public void page(int bts, Page page) {
        Station station = stations.up(bts);
        if (station != null) {
            shared.faults.guard("a page", () -> station.paging.fromSgsn(page));
        }
    }

    @Override
    public void capability(int bts, Tlli tlli, Octets capability) {
        Station station = stations.up(bts);
        Phone phone = station == null ? null : station.directory.addressed(tlli, null, null);
        if (station != null && phone != null) {
            phone.radio.learn(capability);
            station.transfers.proceed(phone);
        }
    }

    @Override
    public int flush(int bts, Tlli tlli, OptionalInt newBts) {
        Station station = stations.up(bts);
        return station == null ? 0 : station.flush(tlli, stations.up(newBts.orElse(-1)));
    }

    @Override
    public CellLoad sampleLoad(int bts) {
        Station station = stations.up(bts);
        return station == null ? NO_LOAD : station.sampleLoad();
    }

    @Override
    public List<Octets> systemInformation(int bts) {
        Station station = stations.up(bts);
        return station == null ? List.of() : station.cell.broadcast.forNeighbours();
    }

    @Override
    public void remoteSystemInformation(CellIdentity cell, List<Octets> messages) {
        shared.faults.guard(
                "a neighbour's System Information", () -> neighbourhood.onSystemInformation(cell, messages));
    }
}
