package pcu.bench.report;

import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import pcu.sim.scenario.Goal;

/**
 * One quantity, for our PCU and perhaps for the peer.
 *
 * @param limit what the radio could carry at best
 */
public record Row(
        Section section,
        String name,
        String title,
        String unit,
        Figure ours,
        Optional<Figure> peer,
        OptionalDouble limit,
        OptionalDouble target) {

    /** A group of rows with one chart. */
    public enum Section {
        TRAFFIC("Real traffic"),
        VARIANTS("With backhaul and BBR"),
        GOODPUT("Goodput"),
        DELAY("Delay"),
        COST("Cost with 64 PDCHs loaded");

        final String title;

        Section(String title) {
            this.title = title;
        }

        String key() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /** Differences below this share are within the scatter of runs. */
    private static final double TIE = 0.02;

    /** What sets it apart from the row of the same title, such as {@code bbr, 40ms}. */
    String variant() {
        return name.replaceFirst("[^/]*/?", "").replace("/", ", ");
    }

    boolean higherIsBetter() {
        return section == Section.GOODPUT || unit.equals(Goal.Unit.KBIT_PER_SECOND.symbol());
    }

    boolean missesTarget() {
        return target.isPresent() && !(ours.allServed() && isAtLeastAsGood(ours.value(), target.getAsDouble()));
    }

    boolean losesToPeer() {
        double allowance = higherIsBetter() ? 1 - TIE : 1 + TIE;
        return peer.filter(other -> other.allServed() && Double.isFinite(other.value()))
                .filter(other -> !isAtLeastAsGood(ours.value(), other.value() * allowance))
                .isPresent();
    }

    private boolean isAtLeastAsGood(double value, double mark) {
        return higherIsBetter() ? value >= mark : value <= mark;
    }
}
