package pcu.scheduler.view;

import java.util.HexFormat;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import pcu.api.CodingScheme;
import pcu.api.Direction;
import pcu.api.Imsi;
import pcu.api.Tlli;
import pcu.api.command.Command;
import pcu.api.command.Invocation;
import pcu.api.command.Node;
import pcu.api.runtime.Slices;
import pcu.rlcmac.uplink.ChannelQuality;
import pcu.rlcmac.uplink.MeasurementReport;
import pcu.scheduler.config.Layout;
import pcu.scheduler.phone.Directory;
import pcu.scheduler.phone.Measurements;
import pcu.scheduler.phone.Phone;
import pcu.scheduler.station.Station;
import pcu.scheduler.station.Stations;
import pcu.scheduler.tbf.Tbf;
import pcu.scheduler.transfer.Transfer;

/** {@code show ms}, in OsmoPCU's layout. */
public final class ShowPhones {
    private static final Pattern TLLI = Pattern.compile("(?i)(?:0x)?([0-9a-f]{1,8})");
    private static final int VALUE_COLUMN = 24;

    /** The assumed bit error rate of each RXQUAL, in whole percent (TS 45.008 8.2.4). */
    private static final List<Integer> RXQUAL_PERCENT = List.of(0, 0, 1, 1, 2, 5, 9, 18);

    private static final Walk.Visitor<Printout, Transfer> BUSY =
            (out, station, transfer) -> showEntry(out, station, transfer.phone(), transfer);
    private static final Walk.Visitor<Printout, Phone> IDLE = (out, station, phone) -> {
        if (station.transfers.of(phone) == null) {
            showEntry(out, station, phone, null);
        }
    };

    private final Stations stations;

    public ShowPhones(Stations stations) {
        this.stations = stations;
    }

    public List<Command> commands() {
        return List.of(
                Command.of(Node.VIEW, "show ms all", "Show the known phones, those with a TBF first", this::showAll),
                Command.of(
                        Node.VIEW,
                        "show ms tlli TLLI",
                        "Show the phone with this TLLI, in hexadecimal",
                        this::showByTlli),
                Command.of(Node.VIEW, "show ms imsi IMSI", "Show the phone with this IMSI", this::showByImsi));
    }

    private void showAll(Invocation call) {
        Printout out = new Printout(call);
        out.printAfter(Walk.TRANSFERS
                .visit(stations, out, BUSY)
                .then(Walk.PHONES.visit(stations, out, IDLE))
                .then(out.endOfEntries()));
    }

    private static void showEntry(Printout out, Station station, Phone phone, @Nullable Transfer transfer) {
        if (out.admitsEntry()) {
            show(out, station, phone, transfer);
        }
    }

    private void showByTlli(Invocation call) {
        Matcher digits = TLLI.matcher(call.word(0));
        if (!digits.matches()) {
            call.print("Invalid TLLI.");
            return;
        }
        Tlli tlli = new Tlli(Integer.parseUnsignedInt(digits.group(1), 16));
        showFound(
                call,
                directory -> directory.find(tlli),
                "Unknown TLLI " + HexFormat.of().toHexDigits(tlli.value()) + ".");
    }

    private void showByImsi(Invocation call) {
        String imsi = call.word(0);
        showFound(
                call,
                directory -> Imsi.isValid(imsi) ? directory.find(new Imsi(imsi)) : null,
                "Unknown IMSI '" + imsi + "'.");
    }

    private void showFound(Invocation call, Function<Directory, @Nullable Phone> search, String otherwise) {
        Printout out = new Printout(call);
        boolean found = false;
        for (Station station : stations.all()) {
            Phone phone = search.apply(station.directory);
            if (phone != null) {
                show(out, station, phone, station.transfers.of(phone));
                found = true;
            }
        }
        if (!found) {
            out.line(otherwise);
        }
        out.printAfter(Slices.NONE);
    }

    private static void show(Printout out, Station station, Phone phone, @Nullable Transfer transfer) {
        boolean newer = station.cell.shared.settings.layout.get() == Layout.OSMO_1_5;
        boolean egprs = transfer == null ? phone.radio.prefersEgprs() : transfer.presence.isEgprs();
        CodingScheme uplink = phone.radio.link(Direction.UPLINK, egprs).initial();
        CodingScheme downlink = phone.radio.link(Direction.DOWNLINK, egprs).initial();
        out.line("MS TLLI=", ShowFields.tlli(phone), ", IMSI=", ShowFields.imsi(phone));
        if (newer) {
            out.line(new Label("State"), transfer == null ? "IDLE" : "ACTIVE");
        } else {
            out.line(new Label("Timing advance (TA)"), ShowFields.timingAdvance(phone));
            out.line(new Label("Coding scheme uplink"), uplink);
            out.line(new Label("Coding scheme downlink"), downlink);
        }
        out.line(new Label("Mode"), egprs ? "EGPRS" : "GPRS");
        out.line(new Label("MS class"), ShowFields.multislotClass(phone, false));
        out.line(new Label("EGPRS MS class"), ShowFields.multislotClass(phone, true));
        if (transfer == null || transfer.presence.controlPdch() == null) {
            out.line(new Label("PACCH"));
        } else {
            out.line(new Label("PACCH"), newer ? "TS" : "", transfer.presence.controlSlot(), " ");
        }
        out.line(new Label(newer ? "DL LLC queue length" : "LLC queue length"), phone.queue.frames());
        out.line(new Label(newer ? "DL LLC queue octets" : "LLC queue octets"), phone.queue.octets());
        if (newer) {
            out.line(new Label("DL Coding Scheme"), downlink);
            out.line(new Label("UL Coding Scheme"), uplink);
            out.line(new Label("Timing advance (TA)"), ShowFields.timingAdvance(phone));
        }
        String trouble = phone.story.label(phone.heardNanos());
        if (trouble != null) {
            out.line(new Label("Trouble"), trouble, "; see 'show why'");
        }
        showMeasurements(out, newer, phone);
        for (Tbf tbf : transfer == null ? List.<Tbf>of() : Tbfs.of(transfer)) {
            showTbf(out, newer, tbf);
        }
        out.line("  MS Statistics:");
        out.line("   ", ShowFields.counter(EngineMetrics.CONTROL_MESSAGES, phone.controlMessages()));
    }

    private static void showMeasurements(Printout out, boolean newer, Phone phone) {
        Measurements measured = phone.radio.measurements();
        if (measured.hasUplink()) {
            long seconds = TimeUnit.NANOSECONDS.toSeconds(phone.radio.nowNanos() - phone.heardNanos());
            out.line(
                    new Label("RSSI"),
                    measured.rssiDbm(),
                    " dBm",
                    ShowFields.isSilent(phone) ? " (" + seconds + " s ago)" : "");
            out.line(new Label("Bit error rate"), measured.bitErrorRate() / 100, " %");
            out.line(new Label("Link quality"), measured.qualityCb() / 10, " dB");
            out.line(new Label("Burst timing offset"), measured.timingOffset(), "/4 bit");
        }
        if (measured.lossPercent() != ChannelQuality.ABSENT) {
            out.line(new Label("Downlink NACK rate"), measured.lossPercent(), " %");
        }
        if (measured.rxQual() != ChannelQuality.ABSENT) {
            out.line(new Label(newer ? "MS Rx quality" : "MS RX quality"), RXQUAL_PERCENT.get(measured.rxQual()), " %");
        }
        if (measured.cValue() != ChannelQuality.ABSENT) {
            out.line(new Label("MS C value"), measured.cValue(), " dB");
        }
        if (measured.signalVariance() != ChannelQuality.ABSENT) {
            out.line(new Label("MS SIGN variance"), (measured.signalVariance() + 2) / 4, " dB");
        }
        for (int timeslot = 0; timeslot < 8; timeslot++) {
            if (measured.interference(timeslot) != ChannelQuality.ABSENT) {
                out.line(new Label("MS I level (slot " + timeslot + ")"), -2 * measured.interference(timeslot), " dB");
            }
        }
        MeasurementReport report = measured.report();
        if (report != null) {
            out.line(new Label("MS serving cell level"), dbm(report.servingLevel()), " dBm");
            for (var cell : report.neighbours()) {
                out.line(new Label("MS neighbour " + cell.frequencyIndex() + " level"), dbm(cell.level()), " dBm");
            }
        }
    }

    /** The lower end of an RXLEV step (TS 45.008 8.1.4). */
    private static int dbm(int rxLevel) {
        return rxLevel - 111;
    }

    private static void showTbf(Printout out, boolean newer, Tbf tbf) {
        boolean down = tbf.direction == Direction.DOWNLINK;
        out.line(
                new Label(newer ? (down ? "DL TBF" : "UL TBF") : (down ? "Downlink TBF" : "Uplink TBF")),
                "TFI=",
                tbf.tfi.value(),
                ", state=",
                ShowFields.state(tbf));
        if (down) {
            out.line(
                    new Label("Current DL Throughput"),
                    tbf.deliveredOctets() * 8 / Math.max(1, tbf.ageMillis()),
                    newer ? " Kbps" : " Kbps ");
        }
    }

    private record Label(String text) {
        @Override
        public String toString() {
            return "  " + text + ":" + " ".repeat(VALUE_COLUMN - 1 - text.length());
        }
    }
}
