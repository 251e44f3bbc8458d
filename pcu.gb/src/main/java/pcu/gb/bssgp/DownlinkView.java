package pcu.gb.bssgp;

import org.jspecify.annotations.Nullable;
import pcu.api.Imsi;
import pcu.api.Octets;
import pcu.api.Tlli;
import pcu.api.gb.DownlinkFrame;
import pcu.gb.codec.Elements;
import pcu.gb.codec.Refusal;
import pcu.io.codec.MobileIdentity;

/** A DL-UNITDATA PDU as the engine sees it (TS 48.018 10.2.1). */
final class DownlinkView implements DownlinkFrame {
    /** PDU type, TLLI and QoS profile, which have neither identifier nor length. */
    static final int HEADER = 8;

    private static final int LOWEST_PRECEDENCE = 3;
    private static final int A_BIT = 0x08;

    /** In bit/s, by the granularity field (11.3.28). */
    private static final long[] PEAK_RATE_STEPS = {100, 1000, 10_000, 100_000};

    private final Elements elements;
    private final RecentPhones recent = new RecentPhones();
    private RecentPhones.Entry phone = recent.of(0);
    private @Nullable Imsi imsi;
    private int precedence;
    private long peakRate;
    private boolean unacknowledged;
    private int offset;

    DownlinkView(Elements elements) {
        this.elements = elements;
    }

    /** Shows the PDU that starts here and whose elements have been read, or throws a {@link Refusal}. */
    void show(int start) {
        offset = elements.offset(Iei.LLC_PDU, 0);
        phone = recent.of(Elements.number(data(), start + 1, 4));
        imsi = phone.imsi(elements);
        if (imsi == null && elements.mentions(Iei.IMSI)) {
            throw new Refusal(Cause.CONDITIONAL_IE_ERROR);
        }

        precedence = Math.min(LOWEST_PRECEDENCE, 1 + (data()[start + HEADER - 1] & 7));
        peakRate =
                Elements.number(data(), start + HEADER - 3, 2) * PEAK_RATE_STEPS[data()[start + HEADER - 1] >> 6 & 3];
        unacknowledged = (data()[start + HEADER - 1] & A_BIT) != 0;
    }

    /** Null if the element is absent or broken. */
    static @Nullable Imsi imsiOf(Elements pdu) {
        return pdu.has(Iei.IMSI, 1)
                ? MobileIdentity.imsi(pdu.data(), pdu.offset(Iei.IMSI, 1), pdu.length(Iei.IMSI))
                : null;
    }

    /** The TLLI element, which DL-UNITDATA uses for the old one. */
    static @Nullable Tlli tlliOf(Elements pdu) {
        return pdu.has(Iei.TLLI, 4) ? new Tlli(pdu.number(Iei.TLLI, 4)) : null;
    }

    @Override
    public Tlli tlli() {
        return phone.tlli;
    }

    @Override
    public @Nullable Tlli oldTlli() {
        return tlliOf(elements);
    }

    @Override
    public @Nullable Imsi imsi() {
        return imsi;
    }

    @Override
    public @Nullable Octets capability() {
        return phone.capability(elements);
    }

    @Override
    public int lifetimeCentiseconds() {
        return elements.numberOr(Iei.PDU_LIFETIME, 2, FOREVER);
    }

    @Override
    public int precedence() {
        return precedence;
    }

    @Override
    public long peakBitsPerSecond() {
        return peakRate;
    }

    @Override
    public boolean unacknowledgedMode() {
        return unacknowledged;
    }

    @Override
    public byte[] data() {
        return elements.data();
    }

    @Override
    public int offset() {
        return offset;
    }

    @Override
    public int length() {
        return elements.length(Iei.LLC_PDU);
    }
}
