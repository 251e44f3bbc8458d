package pcu.bench.compare;

import static pcu.sim.scenario.Goal.Unit.KBIT_PER_SECOND;
import static pcu.sim.scenario.Goal.Unit.MILLISECONDS;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import pcu.api.Direction;
import pcu.api.SlotSet;
import pcu.bench.compare.Case.Figure;
import pcu.sim.air.Channel;
import pcu.sim.air.FadingChannel;
import pcu.sim.phone.PhoneSpec;
import pcu.sim.scenario.Measurement;
import pcu.sim.tcp.ModelHost;
import pcu.sim.testbed.Handset;
import pcu.sim.testbed.TestCell;
import pcu.sim.testbed.Testbed;
import pcu.sim.traffic.HttpsLoop;
import pcu.sim.traffic.HttpsLoop.Errand;
import pcu.sim.traffic.Ledger;
import pcu.sim.traffic.Pinger;
import pcu.sim.traffic.Samples;

/** Cases that have no target, since they are there to tell plug-ins apart. */
final class Loads {
    private static final Duration WINDOW = Duration.ofSeconds(60);

    /** Twice what four slots carry in CS-4. */
    private static final double OVERLOAD_KBIT = 160;

    /** Around here the best scheme ranges from MCS-2 to MCS-7. */
    private static final double FADING_DB = 15;

    private final Testbed bed;
    private final TestCell cell;
    private final SplittableRandom random;

    private Loads(Testbed bed, int trxs, long seed) {
        this.bed = bed;
        random = new SplittableRandom(seed);
        cell = bed.addCell(spec -> spec.trxs(trxs, SlotSet.range(4, 7)));
        bed.start();
        bed.awaitService();
    }

    static List<Case> all() {
        String overload = "Twice the load, deaf to loss";
        return List.of(
                new Case(
                        "overload",
                        List.of(new Figure(overload, KBIT_PER_SECOND), new Figure(overload + ": delay", MILLISECONDS)),
                        false,
                        (bed, seed) -> new Loads(bed, 1, seed).overload()),
                fading("fading-down", "Download", Direction.DOWNLINK),
                fading("fading-up", "Upload", Direction.UPLINK),
                mixed("mixed", "Mixed traffic", 1),
                mixed("mixed-trxs", "Mixed traffic on two TRXs", 2));
    }

    private static Case fading(String name, String title, Direction direction) {
        List<Figure> figures = List.of(new Figure(title + " in fading around 15 dB", KBIT_PER_SECOND));
        return new Case(name, figures, true, (bed, seed) -> new Loads(bed, 1, seed).fading(direction));
    }

    private static Case mixed(String name, String title, int trxs) {
        List<Figure> figures = List.of(
                new Figure(title + ", sum", KBIT_PER_SECOND),
                new Figure(title + ", the slowest", KBIT_PER_SECOND),
                new Figure(title + ": page of 20 kB", MILLISECONDS),
                new Figure(title + ": ping", MILLISECONDS));
        return new Case(name, figures, true, (bed, seed) -> new Loads(bed, trxs, seed).mixed());
    }

    private List<Measurement> overload() {
        Handset phone = cell.addPhone(nextPhone().egprs(false));
        Ledger frames = phone.downlink();
        phone.offer(frames, OVERLOAD_KBIT, false);
        return List.of(rate(bed.kbitPerSecond(WINDOW, frames::deliveredOctets)), median(frames.delays()));
    }

    private List<Measurement> fading(Direction direction) {
        Handset phone = cell.addPhone(nextPhone(), new FadingChannel(random.nextLong(), FADING_DB));
        if (direction == Direction.DOWNLINK) {
            phone.requestDownload();
        } else {
            phone.upload();
        }
        Ledger frames = direction == Direction.DOWNLINK ? phone.downlink() : phone.uplink();
        return List.of(rate(bed.kbitPerSecond(WINDOW, frames::deliveredOctets)));
    }

    /** Downloads by an EGPRS and a GPRS phone, an upload, a reader of pages and a ping. */
    private List<Measurement> mixed() {
        List<Handset> phones = new ArrayList<>();
        for (int i = 0; i < 5; i++) {
            phones.add(cell.addDetachedPhone(nextPhone().egprs(i != 1), Channel.CLEAN));
            phones.get(i).attach();
        }
        phones.forEach(Handset::awaitOnline);
        List<HttpsLoop> bulk = List.of(
                start(phones.get(0), Errand.DOWNLOAD),
                start(phones.get(1), Errand.DOWNLOAD),
                start(phones.get(2), Errand.UPLOAD));
        HttpsLoop pages = start(phones.get(3), Errand.PAGES);
        Pinger pinger = phones.get(4).ping();
        bed.runFor(WINDOW);
        List<Double> rates = bulk.stream()
                .map(flow -> flow.octets() * 8.0 / WINDOW.toMillis())
                .sorted()
                .toList();
        bulk.forEach(HttpsLoop::stop);
        pages.stop();
        return List.of(
                rate(rates.stream().mapToDouble(each -> each).sum()),
                rate(rates.get(0)),
                median(pages.times()),
                median(pinger.roundTrips()));
    }

    private HttpsLoop start(Handset phone, Errand errand) {
        return new HttpsLoop(bed.thread(), new ModelHost(bed.thread(), phone), errand, random.nextLong());
    }

    private PhoneSpec nextPhone() {
        return PhoneSpec.numbered(cell.phones().size() + 1).twoPhaseAccess(true).seed(random.nextLong());
    }

    private static Measurement rate(double kbitPerSecond) {
        return new Measurement(kbitPerSecond, kbitPerSecond > 0 ? 1 : 0, 1);
    }

    /** What never arrived counts with the whole window. */
    private static Measurement median(Samples times) {
        return times.count() == 0
                ? new Measurement((double) WINDOW.toMillis(), 0, 1)
                : new Measurement(times.medianMillis(), 1, 1);
    }
}
