package pcu.sim.air;

import java.util.List;
import java.util.Set;
import pcu.api.CodingScheme;
import pcu.api.FrameNumber;

/**
 * What a cell's System Information tells its phones.
 *
 * @param schemes those that the base station can send and receive
 * @param pagingMultiframes BS_PA_MFRMS, for one uncombined CCCH with one block kept for access grants
 * @param alpha of power control, in tenths
 */
public record Broadcast(
        Set<CodingScheme> schemes,
        boolean egprsChannelRequest,
        boolean extendedUplink,
        boolean accessBurstAcks,
        int bsCvMax,
        int t3168Millis,
        int t3192Millis,
        int nonDrxSeconds,
        int pagingMultiframes,
        int alpha) {

    /** The frames of a 51-multiframe at which CCCH blocks start (TS 45.002 table 5). The first is never for paging. */
    private static final List<Integer> CCCH_STARTS = List.of(6, 12, 16, 22, 26, 32, 36, 42, 46);

    private static final int PAGING_BLOCKS = 8;

    public Broadcast {
        schemes = Set.copyOf(schemes);
    }

    public boolean egprs() {
        return schemes.stream().anyMatch(CodingScheme::isEgprs);
    }

    public static boolean startsCcchBlock(FrameNumber frame) {
        return CCCH_STARTS.contains(frame.value() % 51);
    }

    /** The paging group of an IMSI that ends in these three digits (TS 45.002 6.5.2). */
    public int pagingGroup(int lastDigits) {
        return lastDigits % (PAGING_BLOCKS * pagingMultiframes);
    }

    /** The paging group whose block starts at this frame, or -1. */
    public int pagingGroupAt(FrameNumber frame) {
        int block = CCCH_STARTS.indexOf(frame.value() % 51) - 1;
        return block < 0 ? -1 : frame.value() / 51 % pagingMultiframes * PAGING_BLOCKS + block;
    }
}
