package pcu.sim.codec;

import java.util.HashMap;
import java.util.Map;
import pcu.rlcmac.bits.BitReader;

/**
 * Power control parameters.
 *
 * @param alpha in tenths, or -1 if absent
 * @param gammas in steps of 2 dB, for the timeslots that the message names
 */
public record PowerOrder(int alpha, Map<Integer, Integer> gammas) {
    public static final PowerOrder NONE = new PowerOrder(-1, Map.of());

    public PowerOrder {
        gammas = Map.copyOf(gammas);
    }

    /** Power Control Parameters (TS 44.060 12.13). */
    static PowerOrder read(BitReader in) {
        int alpha = in.read(4);
        Map<Integer, Integer> gammas = new HashMap<>();
        for (int ts = 0; ts < 8; ts++) {
            if (in.flag()) {
                gammas.put(ts, in.read(5));
            }
        }
        return new PowerOrder(alpha, gammas);
    }

    static PowerOrder readOptional(BitReader in) {
        return in.flag() ? read(in) : NONE;
    }
}
