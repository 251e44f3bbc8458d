package pcu.scheduler.view;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import pcu.api.Direction;
import pcu.api.bts.CellConfig;
import pcu.api.command.Listing;
import pcu.api.queue.QueueHead;
import pcu.scheduler.channel.Pdch;
import pcu.scheduler.phone.Phone;
import pcu.scheduler.station.Station;
import pcu.scheduler.station.Stations;
import pcu.scheduler.tbf.Tbf;
import pcu.scheduler.transfer.Transfer;

/** The engine's tables for the Gogo shell. */
public final class Listings {
    private static final Object DASH = "-";

    private final Stations stations;
    private final CellStates states;

    public Listings(Stations stations, CellStates states) {
        this.states = states;
        this.stations = stations;
    }

    public List<Listing> all() {
        return List.of(
                listing(
                        "cells",
                        "The cells, with their PDCHs and phones.",
                        "cell state identity bsic nsei bvci pdchs mode phones transfers",
                        Walk.CELLS,
                        (rows, station, same) -> rows.accept(cell(station))),
                listing(
                        "slots",
                        "The PDCHs and their load.",
                        "cell trx ts arfcn hopping dl_tbfs ul_tbfs free_usfs",
                        Walk.PDCHS,
                        (rows, station, pdch) -> rows.accept(slot(station.cell.bts, pdch))),
                listing(
                        "phones",
                        "The known phones.",
                        "cell tlli imsi mode class trx dl_slots ul_slots dl_scheme ul_scheme ta queued dl_octets ul_octets state",
                        Walk.PHONES,
                        (rows, station, phone) ->
                                rows.accept(phone(station.cell.bts, phone, station.transfers.of(phone)))),
                listing(
                        "tbfs",
                        "The TBFs.",
                        "cell tlli direction tfi state trx slots scheme window",
                        Walk.TRANSFERS,
                        (rows, station, transfer) -> {
                            for (Tbf tbf : Tbfs.of(transfer)) {
                                rows.accept(tbf(station.cell.bts, transfer, tbf));
                            }
                        }),
                listing(
                        "queues",
                        "The downlink queues that hold frames.",
                        "cell tlli signalling messaging data octets wait_ms",
                        Walk.PHONES,
                        (rows, station, phone) -> {
                            if (!phone.queue.isEmpty()) {
                                rows.accept(queue(station.cell.bts, phone));
                            }
                        }));
    }

    private <T> Listing listing(
            String name, String help, String columns, Walk<T> walk, Walk.Visitor<Consumer<List<Object>>, T> copy) {
        return Listing.sliced(name, help, List.of(columns.split(" ")), rows -> walk.visit(stations, rows, copy));
    }

    private List<Object> cell(Station station) {
        CellConfig config = station.cell.config();
        return List.of(
                station.cell.bts,
                states.word(station.cell.bts),
                config.identity(),
                config.bsic(),
                config.gb().nsei(),
                config.gb().bvci(),
                station.cell.pdchs().size(),
                mode(station.cell.schemes().hasEgprs()),
                station.directory.phones().size(),
                station.transfers.all().size());
    }

    private static List<Object> slot(int bts, Pdch pdch) {
        return List.of(
                bts,
                pdch.trx(),
                pdch.timeslot(),
                pdch.config().arfcn(),
                pdch.config().hopping() != null,
                Tbfs.countOn(pdch, Direction.DOWNLINK),
                Tbfs.countOn(pdch, Direction.UPLINK),
                Integer.bitCount(pdch.usfs().free()));
    }

    private static List<Object> phone(int bts, Phone phone, @Nullable Transfer transfer) {
        boolean egprs = transfer == null ? phone.radio.prefersEgprs() : transfer.presence.isEgprs();
        Tbf down = transfer == null ? null : transfer.downlink();
        Tbf up = transfer == null ? null : transfer.uplink();
        return List.of(
                bts,
                orDash(phone.identity.tlli()),
                orDash(phone.identity.imsi()),
                mode(egprs),
                phone.radio.multislotClass(egprs).number(),
                transfer == null ? DASH : transfer.presence.plan().trx(),
                down == null ? DASH : down.timeslots(),
                up == null ? DASH : up.timeslots(),
                down == null ? DASH : down.link().initial(),
                up == null ? DASH : up.link().initial(),
                phone.radio.timing().value(),
                phone.queue.octets(),
                phone.octets(Direction.DOWNLINK),
                phone.octets(Direction.UPLINK),
                ShowFields.state(phone, transfer));
    }

    private static List<Object> tbf(int bts, Transfer transfer, Tbf tbf) {
        return List.of(
                bts,
                orDash(tbf.tlli()),
                Tbfs.word(tbf.direction),
                tbf.tfi.value(),
                tbf.state().name().toLowerCase(Locale.ROOT),
                transfer.presence.plan().trx(),
                tbf.timeslots(),
                tbf.link().initial(),
                tbf.windowSize());
    }

    private static List<Object> queue(int bts, Phone phone) {
        return List.of(
                bts,
                orDash(phone.identity.tlli()),
                phone.queue.frames(QueueHead.TrafficClass.SIGNALLING),
                phone.queue.frames(QueueHead.TrafficClass.MESSAGING),
                phone.queue.frames(QueueHead.TrafficClass.DATA),
                phone.queue.octets(),
                TimeUnit.NANOSECONDS.toMillis(phone.queue.longestWaitNanos()));
    }

    private static String mode(boolean egprs) {
        return egprs ? "EGPRS" : "GPRS";
    }

    private static Object orDash(Optional<?> value) {
        return value.isPresent() ? value.get() : DASH;
    }
}
