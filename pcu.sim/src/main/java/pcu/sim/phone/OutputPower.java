package pcu.sim.phone;

import java.util.Arrays;
import pcu.sim.codec.PowerOrder;

/** The power of a class 1 phone on 1800 MHz (TS 45.008 10.2.1). Orders last until the end of the transfer. */
final class OutputPower {
    private static final int GAMMA_ZERO_DBM = 36;
    private static final int HIGHEST_DBM = 30;
    private static final int LOWEST_DBM = 0;

    private final Station station;
    private final int[] gammas = new int[8];
    private int orderedAlpha = -1;

    OutputPower(Station station) {
        this.station = station;
    }

    void obey(PowerOrder order) {
        orderedAlpha = order.alpha() >= 0 ? order.alpha() : orderedAlpha;
        order.gammas().forEach((timeslot, gamma) -> gammas[timeslot] = gamma);
    }

    void forget() {
        orderedAlpha = -1;
        Arrays.fill(gammas, 0);
    }

    /** How far below its highest power it sends on this timeslot. */
    int reductionDb(int timeslot) {
        if (!station.has(Habit.OBEYS_POWER_ORDERS)) {
            return 0;
        }
        double alpha = (orderedAlpha >= 0 ? orderedAlpha : station.cell().alpha()) / 10.0;
        double dbm = GAMMA_ZERO_DBM
                - 2 * gammas[timeslot]
                - alpha * (station.quality().levelDbm() + 48);
        return HIGHEST_DBM - Math.max(LOWEST_DBM, Math.min(HIGHEST_DBM, 2 * (int) Math.round(dbm / 2)));
    }
}
