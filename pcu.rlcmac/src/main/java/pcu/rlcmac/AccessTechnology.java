package pcu.rlcmac;

import java.util.Set;
import pcu.rlcmac.bits.BitWriter;

/** The bands for which a phone can be asked for its capabilities, in the order of their code (TS 24.008 10.5.5.12a). */
public enum AccessTechnology {
    GSM_P,
    GSM_E,
    GSM_R,
    GSM_1800,
    GSM_1900,
    GSM_450,
    GSM_480,
    GSM_850;

    /**
     * Those that a cell on this channel may be of. Only the band indicator tells 1800 from 1900, and a phone names one of
     * GSM P, E and R, each of which covers those before it.
     */
    public static Set<AccessTechnology> ofArfcn(int arfcn) {
        if (arfcn >= 512 && arfcn <= 885) {
            return arfcn <= 810 ? Set.of(GSM_1800, GSM_1900) : Set.of(GSM_1800);
        }
        if (arfcn >= 128 && arfcn <= 251) {
            return Set.of(GSM_850);
        }
        if (arfcn >= 259 && arfcn <= 340) {
            return Set.of(arfcn <= 293 ? GSM_450 : GSM_480);
        }
        return Set.of(arfcn >= 955 && arfcn <= 974 ? GSM_R : GSM_E);
    }

    /** The optional Access Technologies Request (11.2.29), absent for an empty set. */
    public static void writeRequest(BitWriter out, Set<AccessTechnology> wanted) {
        wanted.stream().sorted().forEach(technology -> out.optional(technology.ordinal(), 4));
        out.flag(false);
    }
}
