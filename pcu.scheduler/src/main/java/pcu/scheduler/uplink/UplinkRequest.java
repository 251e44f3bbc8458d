package pcu.scheduler.uplink;

import pcu.rlcmac.ccch.ChannelRequest;
import pcu.rlcmac.uplink.ChannelRequestDescription;
import pcu.rlcmac.uplink.ResourceRequest;

/**
 * What a phone has said of the uplink TBF that it wants.
 *
 * @param radioPriority 1 (highest) to 4
 * @param octets 0 if unknown
 */
public record UplinkRequest(int radioPriority, int octets, boolean signalling, boolean acknowledgedMode) {
    private static final int LOWEST_PRIORITY = 4;

    /** A request that says nothing but that it is one. */
    public static final UplinkRequest PLAIN = new UplinkRequest(LOWEST_PRIORITY, 0, false, true);

    public static UplinkRequest of(ChannelRequestDescription description, boolean signalling) {
        return new UplinkRequest(
                description.radioPriority(), description.octets(), signalling, !description.unacknowledgedMode());
    }

    public static UplinkRequest of(ResourceRequest request) {
        ResourceRequest.AccessType type = request.accessType();
        return of(request.request(), type != null && type != ResourceRequest.AccessType.TWO_PHASE);
    }

    public static UplinkRequest of(ChannelRequest request) {
        return request.radioPriority() == 0 ? PLAIN : new UplinkRequest(request.radioPriority(), 0, false, true);
    }
}
