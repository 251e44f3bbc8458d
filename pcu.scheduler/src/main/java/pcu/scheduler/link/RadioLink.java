package pcu.scheduler.link;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.OptionalInt;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import pcu.api.CodingScheme;
import pcu.api.Direction;
import pcu.api.Subscriber;
import pcu.api.link.Link;
import pcu.api.link.LinkAdaptation;
import pcu.api.link.LinkController;
import pcu.api.link.Thresholds;
import pcu.plugins.IllegalDecisionException;
import pcu.plugins.PluginSlot;

/** One direction of a phone's link in one mode. It asks the rate adaptation plug-in, and checks its answers. */
public final class RadioLink implements Link {
    /** What a link knows of its phone and cell. */
    public interface Context {
        long nowNanos();

        CellSchemes schemes();

        Thresholds thresholds();

        PluginSlot<LinkAdaptation> algorithm();

        boolean sends8psk();

        OptionalInt uplinkQualityCb();

        Subscriber subscriber();
    }

    /** With less than this to send, an algorithm may choose a more robust scheme than the link needs. */
    public static final int BULK_OCTETS = 600;

    private static final long LOWEST_NANOS = TimeUnit.SECONDS.toNanos(10);

    private final Context context;
    private final Direction direction;
    private final boolean egprs;
    private @Nullable LinkController controller;
    private @Nullable CodingScheme last;

    // For the uplink alone.
    private final SchemeTrust trust;
    private boolean distrusted;
    private boolean blamesScheme;
    private boolean lowestOnly;
    private long lowestUntil;

    // The arguments of the call under way, kept here so that a call allocates nothing.
    private CodingScheme reportedScheme = CodingScheme.CS1;
    private int first;
    private int second;

    public RadioLink(Context context, Direction direction, boolean egprs) {
        this.context = context;
        this.direction = direction;
        this.egprs = egprs;
        this.trust = SchemeTrust.ofPhone(egprs);
    }

    /** The scheme for new data. */
    public CodingScheme choose(int waitingOctets) {
        first = waitingOctets;
        CodingScheme chosen = context.algorithm().call(this, (algorithm, link) -> link.askScheme(algorithm));
        if (chosen == null) {
            return initial();
        }
        if (last == null || waitingOctets >= BULK_OCTETS) {
            last = chosen;
        }
        return chosen;
    }

    private CodingScheme askScheme(LinkAdaptation algorithm) {
        CodingScheme chosen = controller(algorithm).scheme(first);
        if (chosen == null || !allowed().contains(chosen)) {
            throw new IllegalDecisionException("scheme " + chosen + " is not one of " + allowed());
        }
        return chosen;
    }

    public void reportDelivery(CodingScheme scheme, int received, int lost) {
        reportedScheme = scheme;
        first = received;
        second = lost;
        context.algorithm().call(this, (algorithm, link) -> {
            link.controller(algorithm).onDelivery(link.reportedScheme, link.first, link.second);
            return link;
        });
    }

    /** Whether an uplink scheme is a demanding one that has not been heard from this phone lately. */
    public boolean isOnTrial(CodingScheme scheme) {
        return SchemeTrust.isDemanding(scheme) && !distrusted && !trust.isProved(nowNanos());
    }

    public boolean hasFailedTrial() {
        return trust.hasStrikes();
    }

    /** The trial has failed: the uplink does without such schemes until {@link #reviewTrust} finds the pause over. */
    public void distrust() {
        trust.strike(nowNanos());
        distrusted = true;
        blamesScheme = true;
    }

    /** A failed trial of CS-4 can cost a frame, so until the cell has decoded any it needs a TBF that can bear that. */
    public void reviewTrust(boolean bearsLoss) {
        SchemeTrust ofCell = context.schemes().trust(egprs);
        long now = nowNanos();
        lowestOnly &= now < lowestUntil;
        distrusted = trust.isWithdrawn(now) || ofCell.isWithdrawn(now) || !(egprs || bearsLoss || ofCell.isProved(now));
    }

    /** A whole uplink TBF has brought no data, so for a while only the most robust scheme is used, whatever the algorithm. */
    public void onUnheardTbf() {
        lowestOnly = true;
        lowestUntil = nowNanos() + LOWEST_NANOS;
    }

    /** An uplink block has arrived. */
    public void onDecoded(CodingScheme scheme) {
        if (SchemeTrust.isDemanding(scheme)) {
            trust.prove(nowNanos());
            context.schemes().trust(egprs).prove(nowNanos());
            distrusted = false;
        } else if (blamesScheme) {
            context.schemes().strike(egprs, nowNanos());
        }
        blamesScheme = false;
        reportDelivery(scheme, scheme.units(), 0);
    }

    public void reportQuality(int centibels) {
        first = centibels;
        context.algorithm().call(this, (algorithm, link) -> {
            link.controller(algorithm).onQuality(link.first);
            return link;
        });
    }

    public void reportBitErrors(boolean gmsk, int meanBep, int cvBep) {
        reportedScheme = gmsk ? CodingScheme.MCS1 : CodingScheme.MCS5;
        first = meanBep;
        second = cvBep;
        context.algorithm().call(this, (algorithm, link) -> {
            link.controller(algorithm).onBitErrorReport(link.reportedScheme.isGmsk(), link.first, link.second);
            return link;
        });
    }

    private LinkController controller(LinkAdaptation algorithm) {
        if (controller == null) {
            controller = requireNonNull(algorithm.newController(this), "newController() returned null");
        }
        return controller;
    }

    public void forgetAlgorithm() {
        controller = null;
    }

    public boolean isEgprs() {
        return egprs;
    }

    /** The best allowed scheme that is no higher than the given one, else the lowest. */
    public CodingScheme atMost(CodingScheme limit) {
        return SchemeRange.atMost(allowed(), limit.number());
    }

    /** A unit that was cut before the maximum fell may have no scheme below it, so only the BTS limits a repeat. */
    public boolean canCarry(CodingScheme scheme) {
        return context.schemes().isInBts(scheme);
    }

    private SchemeRange range() {
        return context.schemes().range(direction, egprs);
    }

    @Override
    public Direction direction() {
        return direction;
    }

    @Override
    public long nowNanos() {
        return context.nowNanos();
    }

    @Override
    public List<CodingScheme> allowed() {
        SchemeRange range = range();
        if (lowestOnly) {
            return range.allowed().subList(0, 1);
        }
        boolean cautious = distrusted || (direction == Direction.UPLINK && egprs && !context.sends8psk());
        return cautious && !range.undemanding().isEmpty() ? range.undemanding() : range.allowed();
    }

    /** Also the scheme that the link uses for bulk data now. */
    @Override
    public CodingScheme initial() {
        return SchemeRange.atMost(allowed(), last == null ? range().initial() : last.number());
    }

    @Override
    public boolean initialIsConfigured() {
        return range().initialIsConfigured();
    }

    @Override
    public OptionalInt uplinkQualityCb() {
        return context.uplinkQualityCb();
    }

    @Override
    public Thresholds thresholds() {
        return context.thresholds();
    }

    @Override
    public Subscriber subscriber() {
        return context.subscriber();
    }
}
