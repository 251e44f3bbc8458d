package pcu.sim.scenario;

import java.time.Duration;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import pcu.sim.air.Channel;
import pcu.sim.phone.PhoneSpec;
import pcu.sim.testbed.Handset;
import pcu.sim.testbed.TestCell;
import pcu.sim.testbed.Testbed;
import pcu.sim.traffic.Ledger;

/** A cell in service, on which a scenario's script plays. */
public final class Stage {
    /** Hears when the measured part of a scenario begins and ends. */
    public interface Observer {
        Observer NONE = new Observer() {};

        default void onWindowOpened() {}

        default void onWindowClosed() {}
    }

    private final Testbed bed;
    private final TestCell cell;
    private final double timeScale;
    private final Observer observer;

    /** {@code timeScale} stretches or shortens the times for which a script settles and measures. */
    public Stage(Testbed bed, TestCell cell, double timeScale, Observer observer) {
        this.bed = bed;
        this.cell = cell;
        this.timeScale = timeScale;
        this.observer = observer;
    }

    Testbed bed() {
        return bed;
    }

    /** The next phone: class 12, EGPRS, two-phase access. */
    PhoneSpec nextPhone() {
        return PhoneSpec.numbered(cell.phones().size() + 1).twoPhaseAccess(true);
    }

    Handset add(PhoneSpec spec, Channel channel) {
        return cell.addPhone(spec, channel);
    }

    Handset add(PhoneSpec spec) {
        return cell.addPhone(spec);
    }

    Handset addDetached(PhoneSpec spec, Channel channel) {
        return cell.addDetachedPhone(spec, channel);
    }

    /** How often to do what a run of the usual length does so many times. */
    int scaled(int repeats) {
        return (int) Math.ceil(repeats * timeScale);
    }

    void runFor(Duration duration) {
        bed.runFor(scaled(duration));
    }

    void runUntil(BooleanSupplier condition, Duration limit) {
        bed.runUntil(condition, scaled(limit));
    }

    /** Measures the rate that these ledgers deliver together. */
    Measurement goodput(Duration window, List<Ledger> ledgers) {
        long[] before =
                bed.get(() -> ledgers.stream().mapToLong(Ledger::delivered).toArray());
        observer.onWindowOpened();
        double rate = bed.kbitPerSecond(
                scaled(window),
                () -> ledgers.stream().mapToLong(Ledger::deliveredOctets).sum());
        observer.onWindowClosed();
        long served = bed.get(() -> IntStream.range(0, before.length)
                .filter(i -> ledgers.get(i).delivered() > before[i])
                .count());
        return new Measurement(rate, (int) served, ledgers.size());
    }

    private Duration scaled(Duration duration) {
        return Duration.ofNanos(Math.round(duration.toNanos() * timeScale));
    }
}
