package pcu.sim.scenario;

import java.time.Duration;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Function;
import pcu.api.SlotSet;
import pcu.sim.scenario.UseCase.Quantity;

/**
 * The catalogue of use cases. Unless a title says otherwise: four PDCHs, and one class 12 EGPRS phone that uses
 * two-phase access and has no extended uplink TBF.
 */
public final class UseCases {
    /** A packet of 1500 octets takes 1541 on the air, with the headers of four SNDCP segments and their frames. */
    private static final double PAYLOAD_SHARE = 1448.0 / 1541;

    private static final double EGPRS_LIMIT = 236.8 * PAYLOAD_SHARE;
    private static final double GPRS_LIMIT = 80 * PAYLOAD_SHARE;
    private static final Duration ARRIVAL = Users.REST.plusSeconds(3);

    public static final List<UseCase> ALL = List.of(
            download("tcp-download", "Download", Goal.rate(200, EGPRS_LIMIT), 800, users -> Bulk.download(users, 1)),
            download(
                    "tcp-four",
                    "Four phones download",
                    Goal.rate(195, EGPRS_LIMIT),
                    1500,
                    users -> Bulk.download(users, 4)),
            download(
                    "tcp-loss",
                    "Download, 10 % of units lost",
                    Goal.rate(180, 0.9 * EGPRS_LIMIT),
                    1000,
                    Bulk::downloadWithLoss),
            tcp(
                    "tcp-both",
                    Bulk.WINDOW,
                    Bulk::bothWays,
                    new Quantity("tcp-both", "Download and upload at once, sum", atLeast(230)),
                    new Quantity("tcp-both-least", "Download and upload at once, the slower", atLeast(50)),
                    time("tcp-both-ping", "Download and upload at once: ping", 2000)),
            download("tcp-gprs", "Download, GPRS phone", Goal.rate(70, GPRS_LIMIT), 1500, Bulk::gprsDownload),
            tcp(
                    "https-page",
                    Users.REST.plusSeconds(8).multipliedBy(Errands.PAGES),
                    Errands::page,
                    time("https-page", "HTTPS page of 100 kB", 7500)),
            tcp(
                    "https-post",
                    Users.REST.plusSeconds(2).multipliedBy(Errands.POSTS),
                    Errands::post,
                    time("https-post", "HTTPS POST of 200 octets from idle", 1800)),
            new UseCase(
                    "sensor",
                    List.of(
                            time("sensor-ping", "Ping after 5 s of rest", 700),
                            new Quantity(
                                    "sensor-blocks",
                                    "Uplink blocks for a ping and the rest after it",
                                    Goal.atMost(15, Goal.Unit.BLOCKS))),
                    false,
                    ARRIVAL.plus(Users.REST.plusSeconds(1).multipliedBy(Sensors.PINGS)),
                    Scenarios::fourPdchs,
                    Sensors::pingAfterRest),
            new UseCase(
                    "attach-crowd",
                    List.of(time("attach-crowd", "100 phones attach, two PDCHs: the last", 22_000)),
                    false,
                    Duration.ofSeconds(45),
                    cell -> cell.trxs(1, SlotSet.range(6, 7)),
                    Sensors::attachCrowd));

    private UseCases() {}

    private static UseCase download(
            String name, String title, Goal rate, int pingMillis, Function<Users, List<Measurement>> script) {
        return tcp(
                name,
                Bulk.WINDOW,
                script,
                new Quantity(name, title, rate),
                time(name + "-ping", title + ": ping", pingMillis));
    }

    private static UseCase tcp(
            String name, Duration length, Function<Users, List<Measurement>> script, Quantity... quantities) {
        return new UseCase(name, List.of(quantities), true, ARRIVAL.plus(length), Scenarios::fourPdchs, script);
    }

    private static Quantity time(String name, String title, int millis) {
        return new Quantity(name, title, Goal.atMost(millis, Goal.Unit.MILLISECONDS));
    }

    private static Goal atLeast(double kbitPerSecond) {
        return new Goal(Goal.Unit.KBIT_PER_SECOND, kbitPerSecond, OptionalDouble.empty());
    }
}
