package pcu.scheduler.phone;

import java.util.Objects;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;
import pcu.api.Direction;
import pcu.api.MultislotClass;
import pcu.api.Octets;
import pcu.api.RadioCapability;
import pcu.api.Subscriber;
import pcu.api.bts.AccessBurst;
import pcu.api.bts.UplinkBlock;
import pcu.api.link.LinkAdaptation;
import pcu.api.link.Thresholds;
import pcu.plugins.PluginSlot;
import pcu.rlcmac.ccch.ChannelRequest;
import pcu.rlcmac.info.RadioCapabilityDecoder;
import pcu.rlcmac.uplink.ChannelQuality;
import pcu.rlcmac.uplink.ResourceRequest;
import pcu.scheduler.cell.Cell;
import pcu.scheduler.link.CellSchemes;
import pcu.scheduler.link.RadioLink;
import pcu.scheduler.link.TimingTracker;
import pcu.scheduler.rlc.AckTally;

/** What is known of a phone's radio: its capability, timing and measurements, and the state of its rate adaptation. */
public final class PhoneRadio implements RadioLink.Context {
    /** What OsmoPCU assumes too, and most phones have at least the downlink slots of. */
    private static final MultislotClass GUESSED_CLASS = new MultislotClass(12);

    private final Cell cell;
    private final Conduct conduct;
    private final Subscriber subscriber;
    private final TimingTracker timing = new TimingTracker();
    private final @Nullable RadioLink[] links = new RadioLink[4];
    private RadioCapability capability = RadioCapability.UNKNOWN;
    private @Nullable Octets codedCapability;
    private @Nullable Measurements measurements;
    private boolean hasUserData;
    private boolean hasToldCapability;
    private boolean egprsClassIsFromBurst;

    PhoneRadio(Cell cell, Conduct conduct, Subscriber subscriber) {
        this.cell = cell;
        this.conduct = conduct;
        this.subscriber = subscriber;
    }

    public RadioCapability capability() {
        return capability;
    }

    public TimingTracker timing() {
        return timing;
    }

    public Measurements measurements() {
        if (measurements == null) {
            measurements = new Measurements();
        }
        return measurements;
    }

    public RadioLink link(Direction direction, boolean egprs) {
        int index = indexOf(direction, egprs);
        RadioLink link = links[index];
        if (link == null) {
            link = new RadioLink(this, direction, egprs);
            links[index] = link;
        }
        return link;
    }

    private static int indexOf(Direction direction, boolean egprs) {
        return 2 * direction.ordinal() + (egprs ? 1 : 0);
    }

    /** Whether the next uplink TBF would fail like the last if the phone were forgotten. */
    public boolean hasWeakUplink() {
        RadioLink link = links[indexOf(Direction.UPLINK, false)];
        return link != null && link.hasFailedTrial();
    }

    public void forgetAlgorithm() {
        for (RadioLink link : links) {
            if (link != null) {
                link.forgetAlgorithm();
            }
        }
    }

    /** Takes the capability as the SGSN sends it, usually with every frame. */
    public void learn(Octets coded) {
        if (!coded.equals(codedCapability)) {
            codedCapability = coded;
            learn(RadioCapabilityDecoder.decode(coded.toArray(), 0, coded.length()));
        }
    }

    public void learn(RadioCapability announced) {
        if (announced.gprsClass() != null || announced.egprsClass() != null) {
            capability = announced;
            egprsClassIsFromBurst = false;
        }
    }

    /** A request has room for part of the capability only, so what it leaves out stays known. */
    public void learn(ResourceRequest request) {
        RadioCapability told = Objects.requireNonNullElse(request.capability(), RadioCapability.UNKNOWN);
        RadioCapability gprs = told.gprsClass() == null ? capability : told;
        RadioCapability egprs = told.egprsClass() == null ? capability : told;
        boolean stillFromBurst = egprsClassIsFromBurst && told.egprsClass() == null;
        hasToldCapability |= request.capability() != null;
        learn(new RadioCapability(
                gprs.gprsClass(),
                egprs.egprsClass(),
                gprs.gprsExtendedDynamic(),
                egprs.egprsExtendedDynamic(),
                egprs.uplink8psk(),
                gprs.extendedUplinkTbf() || egprs.extendedUplinkTbf()));
        egprsClassIsFromBurst = stillFromBurst;
        report(request.quality());
    }

    /** Whether the phone may do better than its access has shown, and has not been asked. */
    public boolean hidesCapability() {
        MultislotClass shown = capability.egprsClass();
        return !hasToldCapability
                && codedCapability == null
                && (shown == null || shown.equals(MultislotClass.SINGLE_SLOT));
    }

    public void learn(AccessBurst burst, ChannelRequest request) {
        timing.set(TimingTracker.ofDelay(burst.delayQuarterBits()), 0);
        if (request.egprs()) {
            // A short access names no class, yet the phone has EGPRS.
            learnFromAccess(
                    Objects.requireNonNullElse(request.egprsClass(), MultislotClass.SINGLE_SLOT), request.uplink8psk());
        }
    }

    /** Takes over what a one-phase access has shown before the phone was named. */
    public void takeOver(PhoneRadio stranger) {
        forgetEarlierBurst();
        learnFromAccess(stranger.capability.egprsClass(), stranger.capability.uplink8psk());
        timing.set(stranger.timing.value(), cell.clock.now());
    }

    /** At a new access. The last burst may have been another phone's with the same reference (TS 44.018 10.5.2.30). */
    public void forgetEarlierBurst() {
        if (egprsClassIsFromBurst) {
            learnFromAccess(MultislotClass.SINGLE_SLOT, false);
        }
    }

    /** Takes what an EGPRS Packet Channel Request shows, unless the phone or the SGSN has named the class. */
    private void learnFromAccess(@Nullable MultislotClass egprsClass, boolean uplink8psk) {
        if (egprsClass != null && (capability.egprsClass() == null || egprsClassIsFromBurst)) {
            egprsClassIsFromBurst = true;
            capability = new RadioCapability(
                    capability.gprsClass(),
                    egprsClass,
                    capability.gprsExtendedDynamic(),
                    false,
                    uplink8psk,
                    capability.extendedUplinkTbf());
        }
    }

    /** Takes over from another record of the same phone what this one lacks. */
    void inherit(PhoneRadio other) {
        if (capability.gprsClass() == null && other.namesClass()) {
            capability = other.capability;
            egprsClassIsFromBurst = other.egprsClassIsFromBurst;
        }
        if (!timing.isKnown() && other.timing.isKnown()) {
            timing.set(other.timing.value(), cell.clock.now());
        }
    }

    /** Whether a new TBF would use EGPRS. */
    public boolean prefersEgprs() {
        return capability.egprsClass() != null && cell.schemes().hasEgprs();
    }

    public boolean namesClass() {
        return capability.gprsClass() != null || capability.egprsClass() != null;
    }

    /** The SGSN sends the capability with user data, so by now it would be known. */
    void onUserData() {
        hasUserData = true;
    }

    /** The class that the phone has named, or else a guess for as long as the phone bears it. */
    public MultislotClass multislotClass(boolean egprs) {
        MultislotClass announced = egprs ? capability.egprsClass() : capability.gprsClass();
        if (announced != null) {
            return announced;
        }
        MultislotClass guess = hasUserData && !namesClass() ? GUESSED_CLASS : MultislotClass.SINGLE_SLOT;
        return conduct.bearsGuess(cell.nowNanos())
                ? cell.settings.radio.defaultClass().orElse(guess)
                : MultislotClass.SINGLE_SLOT;
    }

    public boolean hasExtendedDynamic(boolean egprs) {
        return egprs ? capability.egprsExtendedDynamic() : capability.gprsExtendedDynamic();
    }

    /** Takes the BTS's measurements of a block, and returns whether the phone must be told a new timing advance. */
    public boolean onBlock(UplinkBlock block, boolean egprs) {
        measurements().add(block);
        if (measurements().hasQuality()) {
            link(Direction.UPLINK, egprs).reportQuality(block.qualityCb());
        }
        return timing.onOffset(block.timingOffset(), cell.clock.now());
    }

    /** The same for an ack in access bursts. */
    public boolean onAccessBurst(AccessBurst burst) {
        int advance = TimingTracker.ofDelay(burst.delayQuarterBits());
        boolean changed = advance != timing.value() || !timing.isKnown();
        timing.set(advance, cell.clock.now());
        return changed;
    }

    /** The phone has left a poll unanswered, with this many downlink slots. */
    public void onSilence(int slots) {
        if (slots > 1 && !namesClass()) {
            conduct.doubtGuess(cell.nowNanos());
        }
    }

    /** Takes what a downlink ack says of the units on this many slots. */
    public void report(AckTally tally, int slots) {
        measurements().add(tally);
        if (slots > 1 && !namesClass()) {
            conduct.onGuessTried(tally.units(), tally.lostUnits(), cell.nowNanos());
        }
    }

    /** Takes the phone's report on the downlink. */
    public void report(ChannelQuality quality) {
        measurements().add(quality);
        reportBitErrors(quality, true);
        reportBitErrors(quality, false);
    }

    private void reportBitErrors(ChannelQuality quality, boolean gmsk) {
        if (quality.meanBep(gmsk) != ChannelQuality.ABSENT && links[indexOf(Direction.DOWNLINK, true)] != null) {
            link(Direction.DOWNLINK, true).reportBitErrors(gmsk, quality.meanBep(gmsk), quality.cvBep(gmsk));
        }
    }

    @Override
    public long nowNanos() {
        return cell.nowNanos();
    }

    @Override
    public CellSchemes schemes() {
        return cell.schemes();
    }

    @Override
    public Thresholds thresholds() {
        return cell.settings.thresholds.get();
    }

    @Override
    public PluginSlot<LinkAdaptation> algorithm() {
        return cell.shared.plugins.linkAdaptation;
    }

    @Override
    public boolean sends8psk() {
        return capability.uplink8psk();
    }

    @Override
    public OptionalInt uplinkQualityCb() {
        return measurements != null && measurements.hasQuality()
                ? OptionalInt.of(measurements.qualityCb())
                : OptionalInt.empty();
    }

    @Override
    public Subscriber subscriber() {
        return subscriber;
    }
}
