package pcu.api.policy;

import java.util.Optional;
import org.osgi.annotation.versioning.ProviderType;
import pcu.api.Imsi;
import pcu.api.Subscriber;
import pcu.api.Tlli;

/** A phone that could use the block. */
@ProviderType
public interface Contender {
    /** Empty until contention resolution. */
    Optional<Tlli> tlli();

    Optional<Imsi> imsi();

    /** Whether GMM, SM or SMS frames are waiting, or the phone asked for the uplink to signal. */
    boolean isSignalling();

    /** Octets waiting: exact on the downlink, an estimate on the uplink. */
    int waitingOctets();

    /** Blocks that the phone has used in this direction since it last had nothing to send. */
    int burstBlocks();

    /** Blocks of this PDCH since the phone last got one here, or began to wait; 1 if it got the previous block. */
    int blocksWaited();

    /** How many timeslots the phone has in this direction. */
    int slots();

    /** From the phone's uplink request: 1 (highest) to 4. */
    int radioPriority();

    /** From the SGSN's QoS profile: 1 (high), 2 (normal) or 3 (low). */
    int precedence();

    /**
     * The phone's QoS, capability and link. The default only keeps older test doubles compiling.
     *
     * @since 1.1
     */
    default Subscriber subscriber() {
        throw new UnsupportedOperationException("this view has no subscriber");
    }
}
