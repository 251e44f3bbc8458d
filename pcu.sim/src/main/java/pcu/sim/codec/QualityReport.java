package pcu.sim.codec;

import pcu.rlcmac.bits.BitWriter;

/** What a phone reports of a downlink with this C/I (TS 45.008 8.2.4, 8.2.5, 10.2.3). */
public record QualityReport(double qualityDb) {
    /** The interference floor as an RXLEV: -100 dBm. */
    private static final int FLOOR_RXLEV = 10;
    /** The CV_BEP of a channel that is steady within a block. */
    private static final int STEADY = 7;

    /** The raw bit error rate of a receiver that combines two Rayleigh paths, a common model of an equaliser. */
    public double bitErrorRate(boolean gmsk) {
        double perPath = Math.pow(10, qualityDb / 10) / 2 * (gmsk ? 0.68 : 0.146);
        double onePath = (1 - Math.sqrt(perPath / (1 + perPath))) / 2;
        return onePath * onePath * (3 - 2 * onePath) * (gmsk ? 1 : 2.0 / 3);
    }

    public int levelDbm() {
        return rxLevel() - 110;
    }

    int rxLevel() {
        return clamp(FLOOR_RXLEV + qualityDb, 63);
    }

    int rxQuality() {
        return clamp(Math.log(bitErrorRate(true) / 0.001) / Math.log(2), 7);
    }

    int meanBep(boolean gmsk) {
        double decades = -Math.log10(bitErrorRate(gmsk));
        if (gmsk) {
            return clamp(1 + (decades - 0.6) / 0.1, 31);
        }
        return clamp(decades < 1.2 ? 1 + (decades - 0.6) / 0.04 : 16 + (decades - 1.2) / 0.16, 31);
    }

    /** EGPRS BEP Link Quality Measurements (TS 44.060 12.5.3), for the modulations that were heard. */
    void writeBep(BitWriter out, boolean gmsk, boolean psk) {
        out.optional(gmsk ? meanBep(true) << 3 | STEADY : -1, 8);
        out.optional(psk ? meanBep(false) << 3 | STEADY : -1, 8);
    }

    private static int clamp(double value, int highest) {
        return (int) Math.max(0, Math.min(highest, value));
    }
}
