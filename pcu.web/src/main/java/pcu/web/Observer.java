package pcu.web;

import java.util.Comparator;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import pcu.faces.PhoneRates;
import pcu.faces.Rows;

/** Takes the listings for all visitors at once, so that more of them cost the radio thread no more. */
final class Observer {
    /** Of those on a PDCH, and of the others. */
    static final int MOST_PHONES = 100;

    private static final long KEPT_NANOS = TimeUnit.MILLISECONDS.toNanos(900);
    private static final long KEPT_NANOS_FOR_A_PHONE = TimeUnit.MILLISECONDS.toNanos(1);

    /** @param phones those that are listed, by name */
    record View(
            List<Row> verdicts,
            List<Row> findings,
            List<Row> cells,
            List<Row> slots,
            List<Phone> phones,
            int knownPhones,
            List<Row> plugins) {}

    private final Pcu pcu;
    private final PhoneRates rates = new PhoneRates();
    private @Nullable View view;
    private long takenNanos;

    Observer(Pcu pcu) {
        this.pcu = pcu;
    }

    synchronized View look() {
        if (view == null
                || pcu.nowNanos() - takenNanos > Math.max(KEPT_NANOS, view.knownPhones * KEPT_NANOS_FOR_A_PHONE)) {
            Rows phones = pcu.listing("phones");
            takenNanos = pcu.nowNanos();
            view = new View(
                    rows("verdicts"),
                    rows("findings"),
                    rows("cells"),
                    rows("slots"),
                    phones(rates.next(mostTelling(phones), takenNanos))
                            .sorted(Comparator.comparing(Phone::name))
                            .toList(),
                    phones.rows().size(),
                    rows("plugins"));
        }
        return view;
    }

    private List<Row> rows(String listing) {
        return Row.all(pcu.listing(listing));
    }

    private static Stream<Phone> phones(Rows listing) {
        return Row.all(listing).stream().map(Phone::new);
    }

    private static Rows mostTelling(Rows all) {
        Comparator<Phone> telling = Comparator.comparing(Phone::isTroubled)
                .thenComparingDouble(Phone::octets)
                .reversed();
        return new Rows(
                all.columns(),
                Stream.of(true, false)
                        .flatMap(onPdch -> phones(all)
                                .filter(phone -> phone.isOnPdch() == onPdch)
                                .sorted(telling)
                                .limit(MOST_PHONES))
                        .map(phone -> phone.row().cells())
                        .toList());
    }
}
