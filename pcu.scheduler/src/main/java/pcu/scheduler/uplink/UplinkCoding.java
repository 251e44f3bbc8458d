package pcu.scheduler.uplink;

import java.util.function.Supplier;
import pcu.api.CodingScheme;
import pcu.scheduler.link.RadioLink;

/** The scheme that an uplink TBF is commanded to use, and what its blocks and its silences say about that. */
final class UplinkCoding {
    /** So many USFs in a row without an answer speak against a demanding scheme that has not been heard lately. */
    static final int TRIAL_USFS = 4;

    private final Supplier<RadioLink> link;
    private CodingScheme commanded;
    private CodingScheme lastHeard;
    private int unanswered;
    private boolean failedTrial;

    /** The link changes when a one-phase access names its phone. */
    UplinkCoding(Supplier<RadioLink> link, boolean bearsLoss) {
        this.link = link;
        link.get().reviewTrust(bearsLoss);
        commanded = link.get().choose(Integer.MAX_VALUE);
        lastHeard = commanded;
    }

    /** The scheme that the phone was last told to use. */
    CodingScheme commanded() {
        return commanded;
    }

    /** Chooses the scheme for a message that is about to tell it. */
    CodingScheme command() {
        commanded = link.get().choose(Integer.MAX_VALUE);
        return commanded;
    }

    boolean isOutdated() {
        return link.get().choose(Integer.MAX_VALUE) != commanded;
    }

    /** Whether one more unit in the commanded scheme might never arrive, since a GPRS unit cannot be recoded. */
    boolean risksUnits(int outstanding) {
        return !commanded.isEgprs() && link.get().isOnTrial(commanded) && unanswered + outstanding >= TRIAL_USFS;
    }

    void onHeard(CodingScheme scheme) {
        unanswered = 0;
        lastHeard = scheme;
        link.get().onDecoded(scheme);
    }

    /** A USF that should have brought data has brought nothing. Returns whether that fails a trial. */
    boolean onSilence() {
        if (!link.get().isOnTrial(commanded)) {
            // Until the phone has obeyed a new command, either scheme may have been lost: blame the bolder one.
            CodingScheme scheme = lastHeard.compareTo(commanded) > 0 && !failedTrial ? lastHeard : commanded;
            if (!failedTrial || unanswered == 0) {
                link.get().reportDelivery(scheme, 0, scheme.units());
            }
            return false;
        }
        if (++unanswered < TRIAL_USFS) {
            return false;
        }
        failedTrial = true;
        link.get().distrust();
        return true;
    }

    /** An EGPRS unit can be recoded, so such a TBF may try a demanding scheme more than once. */
    void review(boolean bulk) {
        if (commanded.isEgprs() || (!link.get().hasFailedTrial() && bulk)) {
            link.get().reviewTrust(bulk);
        }
    }
}
