package pcu.rlcmac.info;

import org.jspecify.annotations.Nullable;
import pcu.api.Octets;
import pcu.rlcmac.bits.BitReader;
import pcu.rlcmac.bits.BitWriter;

/**
 * What System Information 13 tells phones (TS 44.018 10.5.2.37b, TS 44.060 12.24 and 12.9a).
 *
 * @param alpha in tenths, 0 to 10
 * @param drxTimerMaxSeconds how long a phone at most stays in non-DRX mode after a transfer
 * @param elevenBitBursts access bursts on PTCCH and as control acks have 11 bits
 * @param controlAckAsBursts a Packet Control Acknowledgement is four access bursts, not a block
 * @param networkModeOne NMO I: the network coordinates pages, and a phone in transfer listens for a call on PACCH
 */
public record Si13(
        int alpha,
        int t3168Millis,
        int t3192Millis,
        int drxTimerMaxSeconds,
        boolean elevenBitBursts,
        boolean controlAckAsBursts,
        int bsCvMax,
        Extensions extensions,
        boolean networkModeOne) {
    private static final int HEADER_OCTETS = 3;

    /** From NMO to BS_CV_MAX. */
    private static final int BITS_OF_BASIC_OPTIONS = 17;

    /** The channel request and BEP_PERIOD; then PFC, DTM, paging coordination and CCN. */
    private static final int BITS_OF_EGPRS = 5;

    private static final int BITS_BEFORE_EXT_UTBF = 4;
    private static final int MESSAGE_TYPE = 0x00;
    private static final int POWER_BITS_AFTER_ALPHA = 15;
    private static final int[] T3192_MILLIS = {500, 1000, 1500, 0, 80, 120, 160, 200};

    /**
     * The cell options of Release 99 and later, each false where the message stops before it.
     *
     * @param egprsChannelRequest EGPRS phones use the 11-bit EGPRS Packet Channel Request
     * @param extendedUplinkNoData a phone in extended uplink TBF mode may leave a USF unanswered (EXT_UTBF_NODATA)
     */
    public record Extensions(
            boolean egprs,
            boolean egprsChannelRequest,
            boolean cellChangeNotification,
            boolean extendedUplinkTbf,
            boolean extendedUplinkNoData) {}

    /** For a cell in network mode II or III. */
    public Si13(
            int alpha,
            int t3168Millis,
            int t3192Millis,
            int drxTimerMaxSeconds,
            boolean elevenBitBursts,
            boolean controlAckAsBursts,
            int bsCvMax,
            Extensions extensions) {
        this(
                alpha,
                t3168Millis,
                t3192Millis,
                drxTimerMaxSeconds,
                elevenBitBursts,
                controlAckAsBursts,
                bsCvMax,
                extensions,
                false);
    }

    /** Reads the message from its pseudo length on. Null if it is no SI13, is cut short, or has no cell options. */
    public static @Nullable Si13 decode(Octets message) {
        BitReader in = restOctets(message);
        return in == null ? null : read(in);
    }

    /**
     * Writes the fields that PSI13 shares with the message (TS 44.060 11.2.25): all up to Release 6, whose choice bits are
     * 0 and 1 there instead of L and H. Returns false if there are none.
     */
    public static boolean copyAsPsi13(Octets message, BitWriter out) {
        BitReader in = restOctets(message);
        BitReader end = restOctets(message);
        if (in == null || end == null || read(end) == null) {
            return false;
        }
        end.skip(POWER_BITS_AFTER_ALPHA);
        while (in.position() < end.position()) {
            out.write(in.read(1), 1);
        }
        if (in.high()) {
            out.optional(in.read(1), 1); // SGSNR
            if (in.high()) {
                out.optional(in.read(1), 1); // SI_STATUS_IND
                if (in.high()) {
                    out.flag(true)
                            .optional(in.optional(5), 5)
                            .write(in.read(2), 2); // LB_MS_TXPWR_MAX_CCH, SI2n_SUPPORT
                }
            }
        }
        return !in.overrun();
    }

    /** The message with NW_EXT_UTBF set. Null if {@link #decode} gives null, or the cell options stop before that bit. */
    public static @Nullable Octets withExtendedUplinkTbf(Octets message) {
        BitReader in = restOctets(message);
        if (in == null || decode(message) == null || !skipToCellOptions(in)) {
            return null;
        }
        in.skip(BITS_OF_BASIC_OPTIONS);
        BitReader extension = extension(in);
        extension.skip(extension.flag() ? BITS_OF_EGPRS + BITS_BEFORE_EXT_UTBF : BITS_BEFORE_EXT_UTBF);
        if (extension.remaining() <= 0) {
            return null;
        }
        byte[] changed = message.toArray();
        changed[extension.position() / 8] |= (byte) (0x80 >> extension.position() % 8);
        return Octets.copyOf(changed);
    }

    private static @Nullable BitReader restOctets(Octets message) {
        if (message.length() <= HEADER_OCTETS || message.get(2) != MESSAGE_TYPE) {
            return null;
        }
        BitReader in = new BitReader().reset(message.toArray(), HEADER_OCTETS, message.length() - HEADER_OCTETS);
        return in.high() ? in : null;
    }

    /** False in a cell with a PBCCH, which would carry the options. */
    private static boolean skipToCellOptions(BitReader in) {
        in.skip(7); // change marks
        if (in.flag()) {
            in.skip(2);
            skipMobileAllocation(in);
        }
        boolean pbcch = in.flag();
        in.skip(14); // RAC, SPGC_CCCH_SUP, priority threshold, network control order
        return !pbcch;
    }

    private static BitReader extension(BitReader in) {
        in.skipOptional(9); // PAN counters
        return new BitReader().slice(in, in.optional(6) + 1);
    }

    /** Stops after ALPHA. */
    private static @Nullable Si13 read(BitReader in) {
        if (!skipToCellOptions(in)) {
            return null;
        }
        boolean modeOne = in.read(2) == 0;
        int t3168 = (in.read(3) + 1) * 500;
        int t3192 = T3192_MILLIS[in.read(3)];
        int drxTimerMax = (1 << in.read(3)) / 2;
        boolean elevenBits = in.flag();
        boolean bursts = !in.flag();
        int bsCvMax = in.read(4);
        Extensions extensions = readExtensions(extension(in));
        int alpha = Math.min(in.read(4), 10);
        return in.overrun()
                ? null
                : new Si13(alpha, t3168, t3192, drxTimerMax, elevenBits, bursts, bsCvMax, extensions, modeOne);
    }

    private static Extensions readExtensions(BitReader in) {
        boolean egprs = in.flag();
        boolean channelRequest = egprs && !in.flag();
        in.skip(egprs ? 4 : 0); // BEP_PERIOD
        in.skip(3); // PFC, DTM, paging coordination
        boolean notification = in.flag();
        boolean extendedUplink = in.flag();
        in.skip(1); // multiple TBFs
        return new Extensions(egprs, channelRequest, notification, extendedUplink, in.flag());
    }

    // TS 44.060 12.10a.
    private static void skipMobileAllocation(BitReader in) {
        in.skip(6);
        while (in.flag()) {
            in.skip(4);
        }
        if (!in.flag()) {
            in.skip(in.read(6) + 1);
            return;
        }
        while (in.flag()) {
            in.skip(6);
        }
    }
}
