package pcu.sim.codec;

import org.jspecify.annotations.Nullable;
import pcu.rlcmac.bits.BitWriter;

/** A Channel Request Description (TS 44.060 12.7). The radio priority runs from 1 to 4. */
public record ChannelRequest(int radioPriority, int octets, boolean unacknowledged) {
    public ChannelRequest(int radioPriority, int octets) {
        this(radioPriority, octets, false);
    }

    public ChannelRequest inMode(boolean withoutAcks) {
        return new ChannelRequest(radioPriority, octets, withoutAcks);
    }

    void write(BitWriter out) {
        // No peak throughput class, and a frame that is no LLC ack.
        out.write(0, 4)
                .write(radioPriority - 1, 2)
                .flag(unacknowledged)
                .flag(true)
                .write(Math.min(octets, 0xffff), 16);
    }

    static void writeOptional(BitWriter out, @Nullable ChannelRequest request) {
        out.flag(request != null);
        if (request != null) {
            request.write(out);
        }
    }
}
