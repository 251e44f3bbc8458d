package pcu.scheduler.view;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import pcu.api.runtime.Slices;
import pcu.scheduler.channel.Pdch;
import pcu.scheduler.phone.Phone;
import pcu.scheduler.station.Station;
import pcu.scheduler.station.Stations;
import pcu.scheduler.transfer.Transfer;

/**
 * Visits things of one kind in all cells, in slices. What comes or goes meanwhile may or may not be visited. Walks are
 * classes, since a lambda would be linked on the radio thread.
 */
abstract class Walk<T> {
    /** Each cell is a slice. */
    static final Walk<Station> CELLS = new Walk<>() {
        @Override
        Slices in(Station station, Consumer<Station> visit) {
            return Slices.over(List.of(station), visit);
        }
    };

    static final Walk<Pdch> PDCHS = new Walk<>() {
        @Override
        Slices in(Station station, Consumer<Pdch> visit) {
            return Slices.over(station.cell.pdchs(), visit);
        }
    };

    static final Walk<Phone> PHONES = new Walk<>() {
        @Override
        Slices in(Station station, Consumer<Phone> visit) {
            return new PhoneCursor(station.directory.phones(), visit);
        }
    };

    /** A phone in contention resolution is found only through these. */
    static final Walk<Transfer> TRANSFERS = new Walk<>() {
        @Override
        Slices in(Station station, Consumer<Transfer> visit) {
            return Slices.over(station.transfers.all(), visit);
        }
    };

    abstract Slices in(Station station, Consumer<T> visit);

    /** The visitor is also told the cell, and the collector to which it adds what it copies. */
    <C> Slices visit(Stations stations, C collector, Visitor<C, T> visitor) {
        return Slices.inTurn(stations.all(), new Function<Station, Slices>() {
            @Override
            public Slices apply(Station station) {
                return in(station, new Consumer<T>() {
                    @Override
                    public void accept(T item) {
                        visitor.visit(collector, station, item);
                    }
                });
            }
        });
    }

    /** Keep one in a field, so that it is linked when the engine is made. */
    @FunctionalInterface
    interface Visitor<C, T> {
        void visit(C collector, Station station, T item);
    }
}
