package pcu.api;

import java.util.Optional;
import org.osgi.annotation.versioning.ProviderType;

/**
 * Whom a decision is about, and how fast the phone's link is now. A live view for the radio thread, valid as long as the
 * view that gave it. A plug-in that calls it needs version 1.1 of this package.
 */
@ProviderType
public interface Subscriber {
    /** The BTS number. */
    int cell();

    /** Empty until the SGSN has named it, which may be in the middle of a transfer. */
    Optional<Imsi> imsi();

    /** As far as the phone or the SGSN has told it. */
    RadioCapability capability();

    /** From the QoS profile of the SGSN's latest frame: 1 (high), 2 (normal, and before any frame) or 3 (low). */
    int precedence();

    /** The peak bit rate of that profile; 0 for best effort. The PCU itself does not enforce it. */
    long peakBitsPerSecond();

    /** The scheme that bulk data would get now. */
    CodingScheme scheme(Direction direction);

    /** The timeslots of the phone's TBF; 0 without one. */
    int slots(Direction direction);

    /** What the phone's slots carry in its scheme, if no block is lost or goes to another phone; 0 without a TBF. */
    default int linkBitsPerSecond(Direction direction) {
        // A PDCH has 50 blocks a second.
        return slots(direction) * scheme(direction).blockOctets() * Byte.SIZE * 50;
    }
}
