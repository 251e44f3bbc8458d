package pcu.scheduler.view;

import org.jspecify.annotations.Nullable;
import pcu.api.health.Finding;
import pcu.api.health.Verdicts;
import pcu.scheduler.station.Stations;

/** The cells' verdicts for the engine's own listings. Without a judge, a cell is up if its BTS says so. */
public final class CellStates {
    private final Stations stations;
    private @Nullable Verdicts judge;

    public CellStates(Stations stations) {
        this.stations = stations;
    }

    public void bind(Verdicts verdicts) {
        judge = verdicts;
    }

    public void unbind(Verdicts verdicts) {
        judge = verdicts.equals(judge) ? null : judge;
    }

    boolean isDown(int bts) {
        return word(bts).equals("down");
    }

    String word(int bts) {
        if (stations.up(bts) == null) {
            return "down";
        }
        return switch (judge == null ? Finding.Severity.OK : judge.of(bts)) {
            case OK, ADVICE -> "up";
            case DEGRADED -> "degraded";
            case DOWN -> "down";
        };
    }
}
