package pcu.api.gb;

import org.jspecify.annotations.Nullable;
import org.osgi.annotation.versioning.ConsumerType;
import pcu.api.Imsi;
import pcu.api.Octets;
import pcu.api.Tlli;

/** An LLC frame from the SGSN. A reused view, valid during the call that passes it. */
@ConsumerType
public interface DownlinkFrame {
    /** The lifetime of a frame that never expires. */
    int FOREVER = 0xffff;

    Tlli tlli();

    /** The TLLI that this one replaces, if the SGSN says so. */
    @Nullable
    Tlli oldTlli();

    @Nullable
    Imsi imsi();

    /** The value part of the MS Radio Access Capability element, if present. */
    @Nullable
    Octets capability();

    int lifetimeCentiseconds();

    /** 1 (high), 2 (normal) or 3 (low). */
    int precedence();

    /** The peak bit rate of the QoS profile; 0 for best effort. */
    default long peakBitsPerSecond() {
        return 0;
    }

    /** Whether the QoS profile asks for RLC unacknowledged mode (TS 48.018 11.3.28). */
    default boolean unacknowledgedMode() {
        return false;
    }

    byte[] data();

    int offset();

    int length();
}
