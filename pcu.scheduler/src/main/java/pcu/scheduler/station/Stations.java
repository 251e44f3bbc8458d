package pcu.scheduler.station;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import pcu.api.bts.CellConfig;
import pcu.scheduler.cell.Shared;
import pcu.scheduler.count.EngineCounter;
import pcu.scheduler.phone.Phone;

/** All cells, by BTS number. */
public final class Stations {
    public static final int MAX_CELLS = 64;

    private static final Logger LOG = LoggerFactory.getLogger("pcu.l1if");
    private static final int BTS_NUMBERS = 256;

    private final Shared shared;
    private final @Nullable Station[] byNumber = new Station[BTS_NUMBERS];
    private List<Station> all = List.of();

    public Stations(Shared shared) {
        this.shared = shared;
    }

    /** Every cell that has been up, by rising number. */
    public List<Station> all() {
        return all;
    }

    public @Nullable Station known(int bts) {
        return bts >= 0 && bts < BTS_NUMBERS ? byNumber[bts] : null;
    }

    public @Nullable Station up(int bts) {
        Station station = known(bts);
        return station != null && station.isUp() ? station : null;
    }

    public void configure(CellConfig config) {
        Station station = known(config.bts());
        if (station == null && all.size() >= MAX_CELLS) {
            shared.counters.increment(EngineCounter.REFUSED_CELLS);
            LOG.error("bts={} is not served: one PCU serves at most {} cells", config.bts(), MAX_CELLS);
            return;
        }
        if (station == null) {
            station = new Station(shared, config);
            byNumber[config.bts()] = station;
            all = Arrays.stream(byNumber).filter(Objects::nonNull).toList();
        }
        station.configure(config);
    }

    public void forEachPhone(Consumer<Phone> action) {
        for (Station station : all) {
            station.directory.phones().forEach(action);
            // A phone in contention resolution is in no directory.
            station.transfers.all().forEach(transfer -> action.accept(transfer.phone()));
        }
    }
}
