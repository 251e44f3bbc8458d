package pcu.scheduler.view;

import java.util.List;
import org.jspecify.annotations.Nullable;
import pcu.api.CodingScheme;
import pcu.api.Direction;
import pcu.api.SlotSet;
import pcu.api.command.Command;
import pcu.api.command.Node;
import pcu.scheduler.config.Layout;
import pcu.scheduler.downlink.DownlinkTbf;
import pcu.scheduler.phone.Phone;
import pcu.scheduler.rlc.TransmitWindow;
import pcu.scheduler.station.Station;
import pcu.scheduler.station.Stations;
import pcu.scheduler.tbf.Tbf;
import pcu.scheduler.transfer.Transfer;
import pcu.scheduler.uplink.UplinkTbf;

/** {@code show tbf}, in OsmoPCU's layout. */
public final class ShowTbfs {
    private static final Walk.Visitor<Printout, Transfer> UPLINKS =
            (out, station, transfer) -> showIfWanted(out, station, transfer, transfer.uplink());
    private static final Walk.Visitor<Printout, Transfer> DOWNLINKS =
            (out, station, transfer) -> showIfWanted(out, station, transfer, transfer.downlink());

    private final Stations stations;

    public ShowTbfs(Stations stations) {
        this.stations = stations;
    }

    public List<Command> commands() {
        return List.of(Command.of(
                Node.VIEW, "show tbf (all|ccch|pacch)", "Show all TBFs, or those assigned on that channel", call -> {
                    Printout out = new Printout(call);
                    out.line("UL TBFs");
                    out.printAfter(Walk.TRANSFERS
                            .visit(stations, out, UPLINKS)
                            .then(out.endOfEntries("", "DL TBFs"))
                            .then(Walk.TRANSFERS.visit(stations, out, DOWNLINKS))
                            .then(out.endOfEntries()));
                }));
    }

    private static void showIfWanted(Printout out, Station station, Transfer transfer, @Nullable Tbf tbf) {
        if (tbf != null
                && (out.word(0).equals("all") || out.word(0).equals(tbf.beganOnCcch() ? "ccch" : "pacch"))
                && out.admitsEntry()) {
            show(out, station.cell.shared.settings.layout.get(), transfer, tbf);
        }
    }

    private static void show(Printout out, Layout layout, Transfer transfer, Tbf tbf) {
        Phone phone = transfer.phone();
        // Until the first assignment is acknowledged, only the plan has its slots.
        SlotSet slots = tbf.timeslots().isEmpty() ? transfer.presence.plan().slots(tbf.direction) : tbf.timeslots();
        int control = transfer.presence.controlSlot();
        out.line(
                "TBF: TFI=",
                tbf.tfi.value(),
                " TLLI=0x",
                ShowFields.tlli(phone),
                tbf.tlli().isPresent() ? " (valid) TA=" : " (invalid) TA=",
                ShowFields.timingAdvance(phone),
                tbf.direction == Direction.UPLINK ? " DIR=UL IMSI=" : " DIR=DL IMSI=",
                ShowFields.imsi(phone));
        out.line(
                " created=",
                (System.currentTimeMillis() - tbf.ageMillis()) / 1000,
                " state=",
                ShowFields.state(tbf),
                tbf.beganOnCcch() ? " flags=00000001 [CCCH:1, PACCH:0]" : " flags=00000002 [CCCH:0, PACCH:1]",
                layout == Layout.OSMO_1_1 ? " 1st_TS=" : "",
                layout == Layout.OSMO_1_1 ? slots.first() : "",
                " 1st_cTS=",
                transfer.presence.sharedSlot(),
                " ctrl_TS=",
                control,
                " MS_CLASS=",
                ShowFields.multislotClass(phone, false),
                "/",
                ShowFields.multislotClass(phone, true));
        out.line(
                " TS_alloc=",
                new Marked(slots, control),
                " TRX_ID=",
                transfer.presence.plan().trx(),
                " CS=",
                tbf.link().initial(),
                " WS=",
                tbf.windowSize(),
                window(tbf));
        out.line(" TBF Statistics:");
        if (tbf instanceof DownlinkTbf downlink) {
            out.line("  ", ShowFields.counter(EngineMetrics.NACKED, downlink.lostUnits()));
        }
        out.line(" Data Blocks:");
        for (CodingScheme scheme : Tbfs.schemes(tbf)) {
            out.line("  ", ShowFields.counter(ShowFields.schemeLabel(scheme), tbf.blocks(scheme)));
        }
        out.line("");
        out.line("");
    }

    private record Marked(SlotSet slots, int control) {
        @Override
        public String toString() {
            StringBuilder text = new StringBuilder();
            for (int timeslot = slots.first(); timeslot < 8; timeslot = slots.after(timeslot)) {
                text.append(timeslot).append(timeslot == control ? "! " : " ");
            }
            return text.toString();
        }
    }

    private static String window(Tbf tbf) {
        if (tbf instanceof UplinkTbf uplink) {
            return " V(Q)=" + uplink.window().oldestMissing() + " V(R)="
                    + uplink.window().nextExpected();
        }
        TransmitWindow window = ((DownlinkTbf) tbf).window();
        return " V(A)=" + window.bsn(window.oldest()) + " V(S)=" + window.bsn(window.next()) + " nBSN="
                + window.firstLostBsn() + (window.isFull() ? " STALLED" : "");
    }
}
