package pcu.sim.sgsn;

import java.nio.ByteBuffer;
import org.jspecify.annotations.Nullable;
import pcu.api.Imsi;
import pcu.api.Tlli;
import pcu.sim.stack.LlcFrame;
import pcu.sim.stack.MobileIdentity;

/**
 * What a DL-UNITDATA says beside its LLC frame (TS 48.018 10.2.1).
 *
 * @param lifetimeCentis {@link #FOREVER} or how long the PCU may hold the frame
 * @param precedence 0 high, 1 normal, 2 low
 * @param unacknowledged asks for RLC unacknowledged mode for user data
 * @param fillsOldTlli with no old TLLI to name, the element holds 0xFFFFFFFF, which means none
 * @param peakRate in steps of 100 bit/s, 0 for best effort
 */
public record DownlinkProfile(
        int lifetimeCentis,
        int precedence,
        boolean namesImsi,
        boolean namesCapability,
        boolean unacknowledged,
        boolean fillsOldTlli,
        int peakRate) {
    public static final int FOREVER = 0xffff;

    /** Ten seconds to live, as osmo-sgsn gives. */
    public static final DownlinkProfile DEFAULT = new DownlinkProfile(1000, 1, true, true, false, false, 0);

    public DownlinkProfile withLifetimeCentis(int centis) {
        return new DownlinkProfile(
                centis, precedence, namesImsi, namesCapability, unacknowledged, fillsOldTlli, peakRate);
    }

    public DownlinkProfile withPrecedence(int value) {
        return new DownlinkProfile(
                lifetimeCentis, value, namesImsi, namesCapability, unacknowledged, fillsOldTlli, peakRate);
    }

    public DownlinkProfile withPeakRate(int steps) {
        return new DownlinkProfile(
                lifetimeCentis, precedence, namesImsi, namesCapability, unacknowledged, fillsOldTlli, steps);
    }

    public DownlinkProfile withoutImsi() {
        return new DownlinkProfile(
                lifetimeCentis, precedence, false, namesCapability, unacknowledged, fillsOldTlli, peakRate);
    }

    public DownlinkProfile withoutCapability() {
        return new DownlinkProfile(
                lifetimeCentis, precedence, namesImsi, false, unacknowledged, fillsOldTlli, peakRate);
    }

    public DownlinkProfile inUnacknowledgedMode() {
        return new DownlinkProfile(
                lifetimeCentis, precedence, namesImsi, namesCapability, true, fillsOldTlli, peakRate);
    }

    public DownlinkProfile withNoneAsOldTlli() {
        return new DownlinkProfile(
                lifetimeCentis, precedence, namesImsi, namesCapability, unacknowledged, true, peakRate);
    }

    /** A DL-UNITDATA. An empty capability is left out. */
    public byte[] encode(Tlli tlli, @Nullable Tlli oldTlli, @Nullable Imsi imsi, byte[] capability, byte[] frame) {
        Elements elements = new Elements().add(Iei.PDU_LIFETIME, 2, lifetimeCentis);
        if (namesCapability && capability.length > 0) {
            elements.add(Iei.RADIO_ACCESS_CAPABILITY, capability);
        }
        if (namesImsi && imsi != null) {
            elements.add(Iei.DRX_PARAMETERS, 2, 0);
            elements.add(Iei.IMSI, MobileIdentity.ofDigits(MobileIdentity.IMSI, imsi.digits()));
        }
        if (oldTlli != null || fillsOldTlli) {
            elements.add(Iei.TLLI, 4, oldTlli == null ? 0xffffffff : oldTlli.value());
        }
        // The peak rate, no LLC acknowledgement inside, signalling or data, the RLC mode (11.3.28).
        boolean signalling = frame.length > 0 && (frame[0] & 0xf) == LlcFrame.SAPI_GMM;
        ByteBuffer header = ByteBuffer.allocate(BssgpPdu.UNITDATA_HEADER);
        header.put(PduType.DL_UNITDATA.code()).putInt(tlli.value()).putShort((short) peakRate);
        header.put((byte) (0x20 | (signalling ? 0 : 0x10) | (unacknowledged && !signalling ? 0x08 : 0) | precedence));
        return elements.add(Iei.LLC_PDU, frame).encode(header.array());
    }
}
