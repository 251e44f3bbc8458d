package pcu.sim.scenario;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import pcu.api.SlotSet;
import pcu.sim.bts.CellSpec;

/**
 * The catalogue. Unless a title says otherwise: four PDCHs, one class 12 EGPRS phone that uses two-phase access, 30 dB,
 * 500-octet frames with 12 kB in flight.
 */
public final class Scenarios {
    /** MCS-9 on one PDCH: 148 octets every 20 ms. */
    private static final double SLOT_KBIT = 59.2;

    private static final Duration STEADY = Transfers.SETTLING.plus(Transfers.WINDOW);

    /** The scenarios that judge the use of the air. */
    public static final List<Scenario> AIR = List.of(
            new Scenario(
                    "download-start",
                    "Download, first 10 s with access",
                    Goal.rate(200, 4 * SLOT_KBIT),
                    false,
                    Transfers.START,
                    Scenarios::fourPdchs,
                    Transfers::downloadStart),
            steady("download", "Download, steady", Goal.rate(232, 4 * SLOT_KBIT), Transfers::download),
            steady(
                    "download-loss",
                    "Download, 10 % of data units lost",
                    Goal.rate(185, 0.9 * 4 * SLOT_KBIT),
                    Transfers::downloadWithLoss),
            steady(
                    "download-cliff",
                    "Download, 80 % lost above MCS-6",
                    Goal.rate(100, 2 * SLOT_KBIT),
                    Transfers::downloadBelowCliff),
            new Scenario(
                    "download-fading",
                    "Download in fading, of an oracle's",
                    Goal.percent(90),
                    false,
                    Transfers.SETTLING.plus(Fading.WINDOW),
                    Scenarios::fourPdchs,
                    Fading::download),
            steady("download-gprs", "Download, GPRS phone", Goal.rate(78, 80), Transfers::gprsDownload),
            steady("upload", "Upload", Goal.rate(112, 2 * SLOT_KBIT), stage -> Transfers.upload(stage, false)),
            steady(
                    "upload-eda",
                    "Upload, extended dynamic allocation",
                    Goal.rate(220, 4 * SLOT_KBIT),
                    stage -> Transfers.upload(stage, true)),
            new Scenario(
                    "upload-one-slot",
                    "Upload, one PDCH",
                    Goal.rate(57, SLOT_KBIT),
                    false,
                    STEADY,
                    cell -> cell.trxs(1, SlotSet.of(7)),
                    stage -> Transfers.upload(stage, false)),
            ping("ping", "Ping once a second, median", 300, Scenarios::fourPdchs, stage -> Pings.alone(stage, false)),
            ping(
                    "ping-extended",
                    "Ping, extended uplink TBF, median",
                    160,
                    cell -> cell.extendedUplinkTbf(true),
                    stage -> Pings.alone(stage, true)),
            ping("ping-crowd", "24 phones pinging, 99th percentile", 1000, Scenarios::fourPdchs, Pings::crowd),
            new Scenario(
                    "ping-beside-download",
                    "Ping beside a download, over its idle time",
                    Goal.atMost(1.5, Goal.Unit.TIMES),
                    false,
                    Pings.WINDOW.multipliedBy(2).plus(Transfers.START),
                    Scenarios::fourPdchs,
                    Pings::besideDownload),
            crowd("crowd", "8 TRX, 64 phones 240 ms apart", 240, Transfers::crowd),
            crowd("crowd-rush", "8 TRX, 64 phones 20 ms apart", 20, Transfers::crowd));

    /** The scenarios whose point is that every frame arrives or is reported. Their figure is the share that did. */
    public static final List<Scenario> DELIVERY = List.of(
            delivery("gprs-loss", "GPRS both ways, 20 % of blocks lost", stage -> Deliveries.lossy(stage, false)),
            delivery("egprs-loss", "EGPRS both ways, 20 % of blocks lost", stage -> Deliveries.lossy(stage, true)),
            delivery("gprs-crowd", "30 GPRS phones both ways", Deliveries::crowd));

    /** The load under which CPU, memory and answer times are taken. */
    public static final Scenario COST = crowd("cost", "64 PDCHs loaded", 240, Transfers::fullLoad);

    /** The script fills the PCU with phones. The benchmark then lists them, and asks the PCU for the figure. */
    public static final Scenario LISTINGS = new Scenario(
            "listings",
            "Longest hold by a listing, 16,000 phones",
            Goal.atMost(2, Goal.Unit.MILLISECONDS),
            true,
            Duration.ofSeconds(70),
            cell -> cell.trxs(2, SlotSet.range(0, 7)),
            Census::fill);

    /** What the benchmark runs. */
    public static final List<Scenario> ALL =
            Stream.concat(AIR.stream(), Stream.of(LISTINGS, COST)).toList();

    private Scenarios() {}

    public static Optional<Scenario> named(String name) {
        return ALL.stream().filter(scenario -> scenario.name().equals(name)).findFirst();
    }

    static void fourPdchs(CellSpec cell) {
        cell.trxs(1, SlotSet.range(4, 7));
    }

    private static Scenario steady(String name, String title, Goal goal, Function<Stage, Measurement> script) {
        return new Scenario(name, title, goal, false, STEADY, Scenarios::fourPdchs, script);
    }

    private static Scenario delivery(String name, String title, Function<Stage, Measurement> script) {
        return new Scenario(name, title, Goal.percent(100), false, Deliveries.WINDOW, Scenarios::fourPdchs, script);
    }

    private static Scenario ping(
            String name, String title, int millis, Consumer<CellSpec> cell, Function<Stage, Measurement> script) {
        Goal goal = Goal.atMost(millis, Goal.Unit.MILLISECONDS);
        return new Scenario(name, title, goal, false, Pings.WINDOW, cell, script);
    }

    private static Scenario crowd(
            String name, String title, int gapMillis, BiFunction<Stage, Duration, Measurement> script) {
        Duration gap = Duration.ofMillis(gapMillis);
        return new Scenario(
                name,
                title,
                Goal.rate(3400, 64 * SLOT_KBIT),
                true,
                STEADY.plus(gap.multipliedBy(Transfers.CROWD)),
                cell -> cell.trxs(8, SlotSet.range(0, 7)),
                stage -> script.apply(stage, gap));
    }
}
