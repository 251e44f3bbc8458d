package pcu.scheduler.view;

import java.util.List;
import pcu.api.Octets;
import pcu.api.command.Command;
import pcu.api.command.Invocation;
import pcu.api.command.Node;
import pcu.rlcmac.info.Si13;
import pcu.scheduler.station.Station;
import pcu.scheduler.station.Stations;

/** The lines with which osmo-bsc offers extended uplink TBF. It has no setting for that, but can send a fixed SI13. */
public final class ShowSi13 {
    private static final Walk.Visitor<Printout, Station> LINES = (out, station, same) -> show(out, station);

    private final Stations stations;

    public ShowSi13(Stations stations) {
        this.stations = stations;
    }

    public List<Command> commands() {
        return List.of(Command.of(
                Node.VIEW,
                "show bts si13 extended-uplink",
                "Show the lines for osmo-bsc that send each cell's SI13 with extended uplink TBF turned on",
                this::show));
    }

    private void show(Invocation call) {
        Printout out = new Printout(call);
        if (stations.all().isEmpty()) {
            out.line("% No BTS has announced a cell");
        }
        out.printAfter(Walk.CELLS.visit(stations, out, LINES));
    }

    private static void show(Printout out, Station station) {
        Octets present = station.cell.broadcast.message(13);
        Octets changed = present == null ? null : Si13.withExtendedUplinkTbf(present);
        if (present == null) {
            out.line("% BTS", station.cell.bts, " has passed on no SI13");
        } else if (changed == null) {
            out.line("% The SI13 of BTS", station.cell.bts, " has no GPRS cell options of Release 4");
        } else {
            out.line(
                    "! In osmo-bsc, under the bts of cell ",
                    station.cell.config().identity(),
                    changed.equals(present) ? ", which sends this already:" : ":");
            out.line("system-information 13 mode static");
            out.line("system-information 13 static ", changed);
        }
    }
}
