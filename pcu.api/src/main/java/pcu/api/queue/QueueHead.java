package pcu.api.queue;

import org.osgi.annotation.versioning.ProviderType;
import pcu.api.Subscriber;

/** The frame that is leaving a queue. */
@ProviderType
public interface QueueHead {
    /** Queues of one phone, served in this order. */
    enum TrafficClass {
        /** GMM and SM, on SAPI 1. */
        SIGNALLING,
        /** SMS and tunnelling, on SAPIs 2, 7 and 8. */
        MESSAGING,
        DATA
    }

    long nowNanos();

    /** How long the frame has waited. */
    long sojournNanos();

    int octets();

    /** Octets that wait behind this frame in the same queue. */
    int octetsBehind();

    TrafficClass trafficClass();

    /** For how long the operator tolerates a standing queue: {@code queue codel interval}, 4 s by default. */
    long intervalNanos();

    /**
     * Whom the frame is for. The default only keeps older test doubles compiling.
     *
     * @since 1.1
     */
    default Subscriber subscriber() {
        throw new UnsupportedOperationException("this view has no subscriber");
    }
}
