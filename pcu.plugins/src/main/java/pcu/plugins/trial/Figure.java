package pcu.plugins.trial;

import pcu.plugins.trial.Estimate.Confidence;

/** What a trial compares, and the least change in each that may end it early. */
public enum Figure {
    DOWNLINK("downlink goodput", "kbit/s", 0.1, 1),
    UPLINK("uplink goodput", "kbit/s", 0.1, 1),
    DELAY("queue delay", "ms", 0.5, 100),
    DROPS("dropped frames", "%", 0, 5),
    /** Slow calls end a trial by getting the plug-in set aside. */
    CALL_TIME("call time", "µs", 0, Double.POSITIVE_INFINITY);

    /** What an estimate says of the candidate. */
    public enum Verdict {
        BETTER,
        WORSE,
        UNCLEAR
    }

    public final String title;
    public final String unit;
    private final double graveShare;
    private final double graveAmount;

    Figure(String title, String unit, double graveShare, double graveAmount) {
        this.title = title;
        this.unit = unit;
        this.graveShare = graveShare;
        this.graveAmount = graveAmount;
    }

    /** NaN if the turn had nothing to measure it by. */
    double of(Reading turn) {
        return switch (this) {
            case DOWNLINK -> turn.downlinkOctets() * 8e6 / turn.nanos();
            case UPLINK -> turn.uplinkOctets() * 8e6 / turn.nanos();
            case DELAY -> turn.waitNanos() / 1e6 / turn.sentFrames();
            case DROPS -> 100.0 * turn.droppedFrames() / (turn.droppedFrames() + turn.sentFrames());
            case CALL_TIME -> turn.callNanos() / 1e3 / turn.calls();
        };
    }

    boolean isGoodput() {
        return this == DOWNLINK || this == UPLINK;
    }

    /** Whether there is any difference, at 95 %. */
    public Verdict verdict(Estimate estimate) {
        return beyond(estimate.uncertainty(Confidence.PERCENT_95), estimate);
    }

    /** Whether there is a grave one. This is asked after every pair, so it takes more to convince it. */
    Verdict graveVerdict(Estimate estimate) {
        double grave = Math.max(graveAmount, graveShare * estimate.present());
        return beyond(grave + estimate.uncertainty(Confidence.PERCENT_99), estimate);
    }

    private Verdict beyond(double margin, Estimate estimate) {
        double gain = isGoodput() ? estimate.difference() : -estimate.difference();
        return gain > margin ? Verdict.BETTER : gain < -margin ? Verdict.WORSE : Verdict.UNCLEAR;
    }
}
