package pcu.contract;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;
import pcu.api.CodingScheme;
import pcu.api.Direction;
import pcu.api.link.Link;
import pcu.api.link.Thresholds;

/** A link with the PCU's default settings and no C/I reports, starting in its lowest scheme. */
public final class FakeLink implements Link {
    public static final List<CodingScheme> GPRS = CodingScheme.ALL.subList(0, 4);
    public static final List<CodingScheme> EGPRS = CodingScheme.ALL.subList(4, 13);

    private static final int[] LOW_DB = {-256, 5, 7, 12, -256, 5, 7, 12, 14, 16, 17, 19, 23};
    private static final int[] HIGH_DB = {6, 8, 13, 256, 6, 8, 13, 15, 17, 18, 20, 24, 256};

    private final FakeSubscriber subscriber = new FakeSubscriber();
    private final Direction direction;
    private List<CodingScheme> allowed;
    private @Nullable CodingScheme configured;
    private OptionalInt qualityCb = OptionalInt.empty();
    private Thresholds thresholds;
    private long nowNanos;

    public FakeLink(Direction direction, List<CodingScheme> allowed) {
        this.direction = direction;
        this.allowed = List.copyOf(allowed);
        Map<CodingScheme, Thresholds.QualityRange> ranges = new EnumMap<>(CodingScheme.class);
        for (CodingScheme scheme : CodingScheme.ALL) {
            ranges.put(scheme, new Thresholds.QualityRange(LOW_DB[scheme.ordinal()], HIGH_DB[scheme.ordinal()]));
        }
        thresholds = new Thresholds(true, 10, 33, 200, ranges);
    }

    public FakeLink allowing(List<CodingScheme> schemes) {
        allowed = List.copyOf(schemes);
        return this;
    }

    /** As after {@code cs N} or {@code mcs N}. */
    public FakeLink startingIn(CodingScheme scheme) {
        configured = scheme;
        return this;
    }

    public FakeLink withQualityCb(int centibels) {
        qualityCb = OptionalInt.of(centibels);
        return this;
    }

    /** As after {@code no cs threshold}. */
    public FakeLink withoutDownlinkAdaptation() {
        return withLimits(false, thresholds.downgradeOctets());
    }

    /** As after {@code no cs downgrade-threshold}. */
    public FakeLink withoutDowngrade() {
        return withLimits(thresholds.adaptDownlink(), 0);
    }

    private FakeLink withLimits(boolean adaptDownlink, int downgradeOctets) {
        thresholds = new Thresholds(adaptDownlink, 10, 33, downgradeOctets, thresholds.qualityRanges());
        return this;
    }

    public void advanceMillis(long millis) {
        nowNanos += millis * 1_000_000;
    }

    @Override
    public Direction direction() {
        return direction;
    }

    @Override
    public long nowNanos() {
        return nowNanos;
    }

    @Override
    public List<CodingScheme> allowed() {
        return allowed;
    }

    @Override
    public CodingScheme initial() {
        return configured != null && allowed.contains(configured) ? configured : allowed.get(0);
    }

    @Override
    public boolean initialIsConfigured() {
        return configured != null;
    }

    @Override
    public OptionalInt uplinkQualityCb() {
        return qualityCb;
    }

    @Override
    public Thresholds thresholds() {
        return thresholds;
    }

    /** The same object each time, for a test to change. */
    @Override
    public FakeSubscriber subscriber() {
        return subscriber;
    }
}
