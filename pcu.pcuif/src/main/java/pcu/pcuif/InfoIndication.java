package pcu.pcuif;

import static pcu.pcuif.Pcuif.i32;
import static pcu.pcuif.Pcuif.u16;
import static pcu.pcuif.Pcuif.u8;

import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.UnknownHostException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import pcu.api.CellIdentity;
import pcu.api.CodingScheme;
import pcu.api.Octets;
import pcu.api.bts.CellConfig;
import pcu.api.bts.CellTimers;
import pcu.api.bts.PdchConfig;
import pcu.api.gb.GbConfig;

/** Reads an INFO.ind of full size. */
final class InfoIndication {
    static final int VERSION = 4;

    private static final int FLAGS = 8;
    private static final int TRXS = 12;
    private static final int TRX_HEAD = 8;
    private static final int SLOT_SIZE = 13;
    private static final int TRX_SIZE = TRX_HEAD + 8 * SLOT_SIZE;
    private static final int BSIC = 908;
    private static final int MCC = 909;
    private static final int MNC = 911;
    private static final int THREE_DIGIT_MNC = 913;
    private static final int LAC = 914;
    private static final int RAC = 916;
    private static final int NSEI = 918;
    private static final int CELL_ID = 938;
    private static final int BVCI = 943;
    private static final int TIMERS = 945;
    private static final int INITIAL_CS = 958;
    private static final int INITIAL_MCS = 959;
    private static final int NSVCIS = 960;
    private static final int LOCAL_PORTS = 964;
    private static final int REMOTE_PORTS = 968;
    private static final int ADDRESS_TYPES = 972;
    private static final int ADDRESSES = 974;
    private static final int MODEL = 1006;

    private static final int FIRST_SCHEME_FLAG = 16;
    private static final int IPV4 = 4;
    private static final int IPV6 = 0x29;
    private static final int MODEL_TRX = 5;
    private static final int ALLOCATION_SIZE = 8;

    private final byte[] message;

    InfoIndication(byte[] message) {
        this.message = message;
    }

    boolean isActive() {
        return (i32(message, FLAGS) & 1) != 0;
    }

    boolean wantsDirectPhy() {
        return (i32(message, FLAGS) & 2) != 0;
    }

    /** Throws {@link IllegalArgumentException} if a field is impossible. */
    CellConfig config(@Nullable Plmn override) {
        Plmn plmn = override != null
                ? override
                : new Plmn(u16(message, MCC), u16(message, MNC), message[THREE_DIGIT_MNC] != 0);
        require(plmn.mcc() <= 999 && plmn.mnc() <= 999, "an MCC or MNC above 999");
        require(u16(message, RAC) <= 0xff, "a routing area code above 255");
        return new CellConfig(
                u8(message, 1),
                new CellIdentity(
                        plmn.mcc(),
                        plmn.mnc(),
                        plmn.threeDigitMnc(),
                        u16(message, LAC),
                        u16(message, RAC),
                        u16(message, CELL_ID)),
                u8(message, BSIC) & 0x3f,
                pdchs(),
                schemes(),
                Math.min(u8(message, INITIAL_CS), 4),
                Math.min(u8(message, INITIAL_MCS), 9),
                timers(),
                fillsIdleBlocks(),
                new GbConfig(u16(message, NSEI), u16(message, BVCI), nsvcs()));
    }

    private List<PdchConfig> pdchs() {
        List<PdchConfig> pdchs = new ArrayList<>();
        for (int trx = 0; trx < 8; trx++) {
            int head = TRXS + trx * TRX_SIZE;
            for (int timeslot = 0; timeslot < 8; timeslot++) {
                if ((message[head + 2] >> timeslot & 1) != 0) {
                    int slot = head + TRX_HEAD + timeslot * SLOT_SIZE;
                    // The bits above the ARFCN's ten mark the PCS band.
                    pdchs.add(new PdchConfig(
                            trx, timeslot, u16(message, head) & 0x3ff, message[slot] & 7, hopping(slot)));
                }
            }
        }
        return pdchs;
    }

    private PdchConfig.@Nullable Hopping hopping(int slot) {
        if (message[slot + 1] == 0) {
            return null;
        }
        int bits = u8(message, slot + 4);
        require(bits <= 8 * ALLOCATION_SIZE, "a mobile allocation of more than 64 bits");
        int octets = (bits + 7) / 8;
        int start = slot + 5;
        // OsmoBTS puts the allocation at the end of its field, where OsmoPCU reads it, and OsmoBSC at the start.
        int spare = ALLOCATION_SIZE - octets;
        if (isZero(start, spare) || !isZero(start + octets, spare)) {
            start += spare;
        }
        return new PdchConfig.Hopping(
                message[slot + 2] & 0x3f, message[slot + 3] & 0x3f, bits, Octets.copyOf(message, start, octets));
    }

    private boolean isZero(int offset, int length) {
        return Arrays.equals(message, offset, offset + length, new byte[length], 0, length);
    }

    private Set<CodingScheme> schemes() {
        Set<CodingScheme> schemes = EnumSet.noneOf(CodingScheme.class);
        for (CodingScheme scheme : CodingScheme.ALL) {
            if ((i32(message, FLAGS) >> (FIRST_SCHEME_FLAG + scheme.ordinal()) & 1) != 0) {
                schemes.add(scheme);
            }
        }
        return schemes;
    }

    private CellTimers timers() {
        return timer(0) == 0
                ? CellTimers.DEFAULT
                : new CellTimers(timer(0), timer(1), timer(2), 10 * timer(3), timer(4), timer(5), timer(6), timer(7));
    }

    private int timer(int index) {
        return u8(message, TIMERS + index);
    }

    /** Only osmo-bts-trx is known to. Before version 12, a BTS that did not was reached by direct PHY access. */
    private boolean fillsIdleBlocks() {
        return i32(message, VERSION) < 12 || u8(message, MODEL) == MODEL_TRX;
    }

    private List<GbConfig.Nsvc> nsvcs() {
        List<GbConfig.Nsvc> nsvcs = new ArrayList<>();
        for (int i = 0; i < 2; i++) {
            int type = u8(message, ADDRESS_TYPES + i);
            int port = u16(message, REMOTE_PORTS + 2 * i);
            if ((type == IPV4 || type == IPV6) && port != 0) {
                InetAddress address = address(ADDRESSES + 16 * i, type == IPV4 ? 4 : 16);
                nsvcs.add(new GbConfig.Nsvc(
                        u16(message, NSVCIS + 2 * i),
                        u16(message, LOCAL_PORTS + 2 * i),
                        new InetSocketAddress(address, port)));
            }
        }
        return nsvcs;
    }

    private InetAddress address(int offset, int length) {
        try {
            return InetAddress.getByAddress(Arrays.copyOfRange(message, offset, offset + length));
        } catch (UnknownHostException e) {
            throw new IllegalArgumentException("an SGSN address of " + length + " octets", e);
        }
    }

    private static void require(boolean condition, String otherwise) {
        if (!condition) {
            throw new IllegalArgumentException(otherwise);
        }
    }
}
