package pcu.sim.bts;

import java.util.List;
import java.util.function.Consumer;
import pcu.api.CellIdentity;
import pcu.rlcmac.bits.BitWriter;
import pcu.sim.codec.CcchDecoder;

/** A cell's SI1, SI3 and SI13 (TS 44.018 9.1.31, 9.1.35, 9.1.43a). */
final class SystemInformation {
    /** T3192 in milliseconds, in the order of its code (TS 44.060 12.24). */
    static final List<Integer> T3192_MILLIS = List.of(500, 1000, 1500, 0, 80, 120, 160, 200);

    /** Seven repetitions, spread over twelve slots, and no class barred. */
    private static final int RACH_CONTROL = 0xe50000;

    private SystemInformation() {}

    /** The three blocks of 23 octets. */
    static List<byte[]> of(CellSpec cell) {
        return List.of(
                block(21, 0x19, out -> typeOne(out, cell)),
                block(18, 0x1b, out -> typeThree(out, cell)),
                block(0, 0x00, out -> typeThirteen(out, cell)));
    }

    /** TS 24.008 10.5.1.3. */
    static byte[] locationArea(CellIdentity cell) {
        int mcc = cell.mcc();
        int mnc = cell.threeDigitMnc() ? cell.mnc() / 10 : cell.mnc();
        byte[] octets = new byte[5];
        BitWriter out = new BitWriter().reset(octets);
        out.write(mcc / 10 % 10, 4).write(mcc / 100, 4);
        out.write(cell.threeDigitMnc() ? cell.mnc() % 10 : 15, 4).write(mcc % 10, 4);
        out.write(mnc % 10, 4).write(mnc / 10, 4).write(cell.lac(), 16);
        return octets;
    }

    private static byte[] block(int pseudoLength, int type, Consumer<BitWriter> content) {
        byte[] block = new byte[CcchDecoder.BLOCK_OCTETS];
        BitWriter out = new BitWriter().reset(block);
        content.accept(out.write(pseudoLength << 2 | 1, 8).write(0x06, 8).write(type, 8));
        out.pad();
        return block;
    }

    // The carriers are in the variable bit map format (10.5.2.1b.7).
    private static void typeOne(BitWriter out, CellSpec cell) {
        out.write(0b1000111, 7).write(cell.firstArfcn, 10);
        for (int offset = 1; offset <= 111; offset++) {
            out.flag(offset % 2 == 0 && offset < 2 * CellSpec.TRX_COUNT);
        }
        out.write(RACH_CONTROL, 24);
    }

    private static void typeThree(BitWriter out, CellSpec cell) {
        out.write(cell.identity.ci(), 16);
        for (byte octet : locationArea(cell.identity)) {
            out.write(octet & 0xff, 8);
        }
        // One uncombined CCCH with one block kept for access grants, then the usual cell options and selection.
        out.write(0xc8, 8).write(cell.pagingMultiframes - 2, 8).write(5, 8);
        out.write(0x274740, 24).write(RACH_CONTROL, 24);
        out.low().low().low().high().low().high().write(0, 4);
    }

    private static void typeThirteen(BitWriter out, CellSpec cell) {
        out.high()
                .write(0, 3 + 4 + 1 + 1)
                .write(cell.identity.rac(), 8)
                .flag(false)
                .write(6, 3)
                .write(0, 2);
        out.write(cell.networkMode - 1, 2)
                .write(cell.t3168Millis / 500 - 1, 3)
                .write(T3192_MILLIS.indexOf(cell.t3192Millis), 3);
        out.write(Integer.SIZE - Integer.numberOfLeadingZeros(cell.nonDrxSeconds), 3);
        out.flag(false).flag(!cell.accessBurstAcks).write(cell.bsCvMax, 4).flag(false);
        boolean egprs = cell.broadcast().egprs();
        out.optional(egprs ? 10 : 5, 6).flag(egprs);
        if (egprs) {
            out.flag(!cell.egprsChannelRequest).write(5, 4);
        }
        out.write(0, 3).flag(true).flag(cell.extendedUplink);
        out.write(cell.alpha, 4).write(16, 5).write(16, 5).flag(false).write(8, 4);
        out.high().flag(true);
    }
}
