package pcu.sim.bts;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.Set;
import pcu.api.CellIdentity;
import pcu.api.CodingScheme;
import pcu.api.SlotSet;
import pcu.api.bts.CellTimers;
import pcu.api.gb.GbConfig;
import pcu.sim.air.Broadcast;
import pcu.sim.codec.Frequency;

/**
 * A cell as a BSC would set it up. Unless told otherwise: 001-01-1-0-1, PDCHs on TS4 to TS7 of one TRX, every coding
 * scheme, osmo-bsc's timers, no 11-bit requests and no extended uplink TBF.
 */
public final class CellSpec {
    static final int TRX_COUNT = 8;

    CellIdentity identity = new CellIdentity(1, 1, false, 1, 0, 1);
    int bsic = 63;
    int firstArfcn = 871;
    final SlotSet[] pdchs = new SlotSet[TRX_COUNT];
    OptionalInt hoppingSequence = OptionalInt.empty();
    Set<CodingScheme> schemes = EnumSet.allOf(CodingScheme.class);
    int initialCs = 2;
    int initialMcs = 1;
    CellTimers timers = CellTimers.DEFAULT;
    GbConfig gb = new GbConfig(101, 2, List.of());
    boolean active = true;
    boolean systemInformation = true;
    int alpha;
    int networkMode = 2;
    int t3168Millis = 2000;
    int t3192Millis = 1500;
    int bsCvMax = 15;
    boolean accessBurstAcks;
    boolean egprsChannelRequest;
    boolean extendedUplink;
    int pagingMultiframes = 2;
    int nonDrxSeconds = 4;

    public CellSpec() {
        Arrays.fill(pdchs, SlotSet.NONE);
        pdchs[0] = SlotSet.range(4, 7);
    }

    public CellSpec identity(CellIdentity value) {
        identity = value;
        return this;
    }

    /** The BSIC, whose low three bits are the training sequence. */
    public CellSpec bsic(int value) {
        bsic = Objects.checkIndex(value, 64);
        return this;
    }

    /** The ARFCN of TRX 0. Each further TRX is two channels higher. */
    public CellSpec arfcn(int first) {
        firstArfcn = Objects.checkIndex(first, 1024 - 2 * TRX_COUNT);
        return this;
    }

    public CellSpec pdchs(int trx, SlotSet slots) {
        pdchs[trx] = slots;
        return this;
    }

    /** The same PDCHs on the first {@code trxCount} TRXs, and none on the others. */
    public CellSpec trxs(int trxCount, SlotSet slots) {
        Arrays.fill(pdchs, SlotSet.NONE);
        Arrays.fill(pdchs, 0, trxCount, slots);
        return this;
    }

    /** Lets every PDCH hop over the eight carriers with this HSN. The MAIO is the TRX number. */
    public CellSpec hopping(int hsn) {
        hoppingSequence = OptionalInt.of(Objects.checkIndex(hsn, 64));
        return this;
    }

    /** The schemes that the BTS allows. The cell offers EGPRS if there is an MCS among them. */
    public CellSpec schemes(Set<CodingScheme> allowed) {
        schemes = Set.copyOf(allowed);
        return this;
    }

    public CellSpec gprsOnly() {
        return schemes(EnumSet.range(CodingScheme.CS1, CodingScheme.CS4));
    }

    public CellSpec initialSchemes(int cs, int mcs) {
        initialCs = cs;
        initialMcs = mcs;
        return this;
    }

    public CellSpec timers(CellTimers value) {
        timers = value;
        return this;
    }

    /** The NSEI, the BVCI and at most two NS-VCs. */
    public CellSpec gb(GbConfig value) {
        Objects.checkIndex(value.nsvcs().size(), 3);
        gb = value;
        return this;
    }

    public CellSpec active(boolean value) {
        active = value;
        return this;
    }

    /** Whether the PCU is given SI1, SI3 and SI13. The phones know the cell either way. */
    public CellSpec systemInformation(boolean passedOn) {
        systemInformation = passedOn;
        return this;
    }

    /** The power control parameter alpha, in tenths. */
    public CellSpec alpha(int tenths) {
        alpha = Objects.checkIndex(tenths, 11);
        return this;
    }

    /** The network mode of operation, 1 to 3. The default is 2. */
    public CellSpec networkMode(int mode) {
        networkMode = Objects.checkIndex(mode - 1, 3) + 1;
        return this;
    }

    /** 500 to 4000 in steps of 500. */
    public CellSpec t3168Millis(int millis) {
        t3168Millis = millis;
        return this;
    }

    /** One of 0, 80, 120, 160, 200, 500, 1000 and 1500. */
    public CellSpec t3192Millis(int millis) {
        if (!SystemInformation.T3192_MILLIS.contains(millis)) {
            throw new IllegalArgumentException("T3192 is one of " + SystemInformation.T3192_MILLIS);
        }
        t3192Millis = millis;
        return this;
    }

    public CellSpec bsCvMax(int value) {
        bsCvMax = Objects.checkIndex(value, 16);
        return this;
    }

    /** Makes four access bursts the form of Packet Control Acknowledgement. */
    public CellSpec accessBurstAcks(boolean used) {
        accessBurstAcks = used;
        return this;
    }

    /** Lets EGPRS phones use the 11-bit EGPRS Packet Channel Request. */
    public CellSpec egprsChannelRequest(boolean allowed) {
        egprsChannelRequest = allowed;
        return this;
    }

    public CellSpec extendedUplinkTbf(boolean announced) {
        extendedUplink = announced;
        return this;
    }

    /** BS_PA_MFRMS: 51-multiframes between two turns of a paging group, 2 to 9. */
    public CellSpec pagingMultiframes(int count) {
        pagingMultiframes = Objects.checkIndex(count - 2, 8) + 2;
        return this;
    }

    /** DRX_TIMER_MAX: how long a phone hears all of CCCH after a transfer. 0, or a power of two up to 64. */
    public CellSpec nonDrxSeconds(int seconds) {
        nonDrxSeconds = seconds;
        return this;
    }

    int arfcnOf(int trx) {
        return firstArfcn + 2 * trx;
    }

    Frequency frequencyOf(int trx) {
        return hoppingSequence.isPresent()
                ? new Frequency.Hopping(bsic & 7, hoppingSequence.getAsInt(), trx, Frequency.Hopping.ALL_CARRIERS)
                : new Frequency.Fixed(bsic & 7, arfcnOf(trx));
    }

    /** The TRX on this frequency, or -1. */
    int trxOn(Frequency frequency) {
        int trx = TRX_COUNT - 1;
        while (trx >= 0 && !frequencyOf(trx).equals(frequency)) {
            trx--;
        }
        return trx;
    }

    Broadcast broadcast() {
        return new Broadcast(
                schemes,
                egprsChannelRequest,
                extendedUplink,
                accessBurstAcks,
                bsCvMax,
                t3168Millis,
                t3192Millis,
                nonDrxSeconds,
                pagingMultiframes,
                alpha);
    }
}
