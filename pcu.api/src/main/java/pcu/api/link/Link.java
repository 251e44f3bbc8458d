package pcu.api.link;

import java.util.List;
import java.util.OptionalInt;
import org.osgi.annotation.versioning.ProviderType;
import pcu.api.CodingScheme;
import pcu.api.Direction;
import pcu.api.Subscriber;

/** One direction of one phone's radio link. Settings may change between calls. */
@ProviderType
public interface Link {
    Direction direction();

    long nowNanos();

    /** The schemes that the BTS, the operator and the phone allow: all CS or all MCS, rising, never empty. */
    List<CodingScheme> allowed();

    /** Where to start, one of {@link #allowed}: the operator's or the BTS's initial scheme, or after a swap the last one used. */
    CodingScheme initial();

    /** Whether the operator set the initial scheme, so that it must be used until this link has been measured. */
    boolean initialIsConfigured();

    /** The latest uplink C/I of this phone in centibels, from its access on; empty if the BTS reports none. */
    OptionalInt uplinkQualityCb();

    Thresholds thresholds();

    /**
     * Whose link it is. The default only keeps older test doubles compiling.
     *
     * @since 1.1
     */
    default Subscriber subscriber() {
        throw new UnsupportedOperationException("this view has no subscriber");
    }
}
