package pcu.scheduler.view;

import java.util.ArrayList;
import java.util.List;
import pcu.api.health.Finding;
import pcu.api.health.HealthSource;
import pcu.scheduler.cell.Cell;
import pcu.scheduler.cell.Shared;
import pcu.scheduler.station.Station;
import pcu.scheduler.station.Stations;

/** The engine's findings: PDCHs, the uplink, and what costs speed. */
public final class Examiner implements HealthSource {
    private final Shared shared;
    private final Stations stations;

    public Examiner(Shared shared, Stations stations) {
        this.shared = shared;
        this.stations = stations;
    }

    @Override
    public List<Finding> findings() {
        List<Finding> findings = new ArrayList<>();
        for (Station station : stations.all()) {
            if (station.isUp()) {
                findings.add(uplink(station.cell));
                // Our own transport knows more about why there is none.
                if (station.cell.pdchs().isEmpty()
                        && !shared.plugins.btsTransport.activeName().equals("pcuif")) {
                    findings.add(new Finding(
                            station.cell.bts,
                            Finding.Part.PDCH,
                            Finding.Severity.DOWN,
                            "the cell has no PDCH",
                            "No timeslot is set up for packet data",
                            "In the BSC, make a timeslot a PDCH"));
                }
            }
        }
        return findings;
    }

    private static Finding uplink(Cell cell) {
        int grants = cell.hearing.grants(cell.nowNanos());
        if (grants == 0) {
            return Finding.ok(cell.bts, Finding.Part.UPLINK, "no phone has asked for access in the last minute");
        }
        String saw = cell.hearing.unused() + " of the last " + grants + " accesses that were granted went unused";
        return cell.hearing.isDeaf(cell.nowNanos())
                ? new Finding(
                        cell.bts,
                        Finding.Part.UPLINK,
                        Finding.Severity.DEGRADED,
                        saw,
                        "The BTS does not hear the phones on the PDCHs, its grants come late, or it takes noise for accesses",
                        "Check the receiver's gain, antenna and interference. In osmo-bts.cfg see min-qual-rach, min-qual-norm and 'osmotrx rts-advance'")
                : Finding.ok(cell.bts, Finding.Part.UPLINK, saw);
    }

    @Override
    public List<Finding> remarks(int bts) {
        Station station = stations.up(bts);
        return station == null || station.cell.pdchs().isEmpty() ? List.of() : new SpeedAdvice(station.cell).findings();
    }
}
