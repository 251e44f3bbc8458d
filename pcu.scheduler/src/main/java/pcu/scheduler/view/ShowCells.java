package pcu.scheduler.view;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;
import pcu.api.Direction;
import pcu.api.bts.CellTimers;
import pcu.api.command.Command;
import pcu.api.command.CommandException;
import pcu.api.command.Invocation;
import pcu.api.command.Node;
import pcu.scheduler.cell.Broadcast;
import pcu.scheduler.cell.Cell;
import pcu.scheduler.channel.Pdch;
import pcu.scheduler.config.Layout;
import pcu.scheduler.station.Station;
import pcu.scheduler.station.Stations;

/** {@code show bts pdch} and {@code show bts-timer}, in OsmoPCU's layout. */
public final class ShowCells {
    /** A timer that the BTS or its SI13 sets. */
    private record CellTimer(String name, String unit, String description, int byDefault, ToIntFunction<Cell> value) {}

    private static final CellTimers DEFAULT = CellTimers.DEFAULT;
    private static final List<CellTimer> TIMERS = List.of(
            new CellTimer(
                    "T3142",
                    "s",
                    "Wait time in Immediate Assignment Reject",
                    DEFAULT.t3142Seconds(),
                    cell -> cell.timers().t3142Seconds()),
            new CellTimer(
                    "T3168",
                    "ms",
                    "How long a phone waits for an uplink assignment",
                    Broadcast.UNTIL_SI13.t3168Millis(),
                    cell -> cell.options().t3168Millis()),
            new CellTimer(
                    "T3169",
                    "s",
                    "Hold TFI and USFs after an uplink failure",
                    DEFAULT.t3169Seconds(),
                    cell -> cell.timers().t3169Seconds()),
            new CellTimer(
                    "T3191",
                    "s",
                    "Hold the TFI after the final downlink block",
                    DEFAULT.t3191Seconds(),
                    cell -> cell.timers().t3191Seconds()),
            new CellTimer(
                    "T3192",
                    "ms",
                    "How long a phone stays on the PDCH after its final ack",
                    Broadcast.UNTIL_SI13.t3192Millis(),
                    Cell::t3192Millis),
            new CellTimer(
                    "T3193",
                    "ms",
                    "Hold the TFI after the final downlink ack",
                    DEFAULT.t3193Millis(),
                    cell -> cell.timers().t3193Millis()),
            new CellTimer(
                    "T3195",
                    "s",
                    "Hold the TFI after a downlink failure",
                    DEFAULT.t3195Seconds(),
                    cell -> cell.timers().t3195Seconds()),
            fixed("X16", "The time that one step of pdch:all_allocated stands for", 1000),
            fixed("X17", "Where pdch:all_allocated rounds up; 0 is at half a step", 0),
            fixed("X18", "When pdch:all_allocated forgets a part of a step; 0 is never", 0));

    private static final Walk.Visitor<Printout, Station> PDCHS = (out, station, same) -> showPdchs(out, station);

    private final Stations stations;

    public ShowCells(Stations stations) {
        this.stations = stations;
    }

    private static CellTimer fixed(String name, String description, int millis) {
        return new CellTimer(name, "ms", description, millis, cell -> millis);
    }

    public List<Command> commands() {
        return List.of(
                Command.of(
                        Node.VIEW,
                        "show bts pdch",
                        "Show each cell's timeslots with their numbers of TBFs",
                        this::showPdchs),
                new Command(
                        Node.VIEW,
                        "show bts-timer [TNNNN]",
                        "Show the timers that each cell has from its BTS, or one of them",
                        false,
                        () -> TIMERS.stream().map(CellTimer::name).toList(),
                        this::showTimers));
    }

    private void showPdchs(Invocation call) {
        Printout out = new Printout(call);
        out.printAfter(Walk.CELLS.visit(stations, out, PDCHS));
    }

    private static void showPdchs(Printout out, Station station) {
        out.line("BTS", station.cell.bts, station.isUp() ? " (active)" : " (disabled)");
        Direction first =
                station.cell.shared.settings.layout.get() == Layout.OSMO_1_5 ? Direction.DOWNLINK : Direction.UPLINK;
        Direction second = first == Direction.UPLINK ? Direction.DOWNLINK : Direction.UPLINK;
        Set<Integer> trxs = new LinkedHashSet<>();
        for (Pdch pdch : station.cell.pdchs()) {
            trxs.add(pdch.trx());
        }
        for (int trx : trxs) {
            out.line(" TRX", trx);
            for (int timeslot = 0; timeslot < 8; timeslot++) {
                Pdch pdch = station.cell.find(trx, timeslot);
                out.line(
                        "  TS",
                        timeslot,
                        pdch == null ? ": PDCH disabled, " : ": PDCH enabled, ",
                        count(pdch, first),
                        first == Direction.UPLINK ? " UL TBFs, " : " DL TBFs, ",
                        count(pdch, second),
                        second == Direction.UPLINK ? " UL TBFs" : " DL TBFs");
            }
        }
    }

    private static long count(@Nullable Pdch pdch, Direction direction) {
        return pdch == null ? 0 : Tbfs.countOn(pdch, direction);
    }

    private void showTimers(Invocation call) {
        List<CellTimer> wanted = TIMERS.stream()
                .filter(timer -> call.count() == 0
                        || timer.name.equalsIgnoreCase(call.word(0))
                        || timer.name.equals("T" + call.word(0)))
                .toList();
        if (wanted.isEmpty()) {
            throw new CommandException("No such timer: " + call.word(0));
        }
        Printout out = new Printout(call);
        out.printAfter(Walk.CELLS.visit(stations, wanted, (timers, station, same) -> {
            out.line("BTS", station.cell.bts, ":");
            for (CellTimer timer : timers) {
                out.line(
                        " ",
                        timer.name,
                        " = ",
                        timer.value.applyAsInt(station.cell),
                        " ",
                        timer.unit,
                        "\t",
                        timer.description,
                        " (default: ",
                        timer.byDefault,
                        " ",
                        timer.unit,
                        ")");
            }
        }));
    }
}
