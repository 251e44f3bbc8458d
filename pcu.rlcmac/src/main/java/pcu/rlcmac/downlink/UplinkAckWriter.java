package pcu.rlcmac.downlink;

import org.jspecify.annotations.Nullable;
import pcu.api.CodingScheme;
import pcu.api.Tfi;
import pcu.api.Tlli;
import pcu.rlcmac.TimingAdvance;
import pcu.rlcmac.bits.BitWriter;

/**
 * Writes Packet Uplink Ack/Nack (11.2.28) without allocating: {@link #start}, any options, then {@link #write}. One writer
 * can serve all TBFs.
 */
public final class UplinkAckWriter {
    private static final int EGPRS_ESCAPE = 0b100;

    private final BitWriter out = new BitWriter();
    private final AckDescriptions descriptions = new AckDescriptions();
    private Tfi tfi = Tfi.of(0);
    private CodingScheme commanded = CodingScheme.CS1;
    private @Nullable Tlli contentionResolved;
    private int timingAdvance;

    private boolean finalAck;
    private boolean mayRequestTbf;
    private boolean resegment;
    private boolean preemptive;

    /** Turns every option off. The commanded scheme also says whether the TBF is GPRS or EGPRS. */
    public UplinkAckWriter start(Tfi uplinkTfi, CodingScheme scheme) {
        tfi = uplinkTfi;
        commanded = scheme;
        contentionResolved = null;
        timingAdvance = TimingAdvance.ABSENT;

        finalAck = false;
        mayRequestTbf = false;
        resegment = false;
        preemptive = false;
        return this;
    }

    /** Ends the contention resolution of a one-phase access (7.1.2.3). */
    public UplinkAckWriter contentionResolved(@Nullable Tlli tlli) {
        contentionResolved = tlli;
        return this;
    }

    /** A new value, or {@link TimingAdvance#ABSENT}. */
    public UplinkAckWriter timingAdvance(int value) {
        timingAdvance = value;
        return this;
    }

    /** Ends the TBF. The block must poll. */
    public UplinkAckWriter finalAck(boolean on) {
        finalAck = on;
        return this;
    }

    /** TBF_EST: the phone may ask for a new TBF in its answer to the final ack (9.3.2.4.2). */
    public UplinkAckWriter mayRequestTbf(boolean on) {
        mayRequestTbf = on;
        return this;
    }

    /** EGPRS only: retransmissions may be split. */
    public UplinkAckWriter resegment(boolean on) {
        resegment = on;
        return this;
    }

    /** EGPRS only: with nothing else to send, the phone repeats unacknowledged blocks (9.1.3.2). */
    public UplinkAckWriter preemptive(boolean on) {
        preemptive = on;
        return this;
    }

    /** Always fits. In EGPRS the bitmap is compressed where that covers more, and partial where it must be. */
    public void write(byte[] block, ReceiveWindow window) {
        MessageType.UPLINK_ACK.start(out, block).write(0, 2).write(tfi.value(), 5);
        if (commanded.isEgprs()) {
            writeEgprs(window);
        } else {
            writeGprs(window);
        }
        MessageType.finish(out);
    }

    private void writeGprs(ReceiveWindow window) {
        Elements.codingCommand(out.flag(false), commanded);
        AckDescriptions.writeGprs(out, window, finalAck);
        Elements.optionalTlli(out, contentionResolved);
        writeTimingAdvance();
        out.write(0, 3); // no power control, extension bits or fixed allocation
        out.flag(true).flag(false).flag(mayRequestTbf); // Release 99 additions, no extended timing advance
    }

    private void writeEgprs(ReceiveWindow window) {
        Elements.codingCommand(out.write(EGPRS_ESCAPE, 3), commanded);
        out.flag(resegment).flag(preemptive).write(0, 2); // no request to repeat PRR or capabilities
        Elements.optionalTlli(out, contentionResolved);
        out.flag(mayRequestTbf);
        writeTimingAdvance();
        out.write(0, 3); // no extended timing advance, power control or extension bits
        descriptions.writeEgprs(out, window, finalAck);
        if (out.remaining() > 0) {
            out.flag(false); // no fixed allocation; a full block may end before this bit
        }
    }

    private void writeTimingAdvance() {
        out.flag(timingAdvance != TimingAdvance.ABSENT);
        if (timingAdvance != TimingAdvance.ABSENT) {
            out.optional(timingAdvance, 6).flag(false); // no index
        }
    }
}
