package pcu.sim.phone;

import java.util.EnumSet;
import java.util.Set;

/** A way in which a real phone differs from an obliging one. Any of them can be combined. Clauses are of TS 44.060. */
public enum Habit {
    /**
     * Its capability has no multislot class, and so no EGPRS. The PCU may guess, and the phone refuses what its true
     * class cannot do (7.1.4, 7.2.2, 8.1.1.1.2.1, 8.1.1.1.3.1, 8.1.2.4.1).
     */
    NAMES_NO_CLASS,
    /** Receives and sends on whatever timeslots it is given. */
    USES_ANY_TIMESLOT,
    /** Takes each Packet Downlink Assignment for a new TBF, at once, and so expects BSN 0. */
    RESTARTS_DOWNLINK,
    /** Neither obeys Packet Timeslot Reconfigure nor answers its poll. */
    IGNORES_RECONFIGURE,
    /** Neither obeys Packet TBF Release nor answers its poll. */
    IGNORES_TBF_RELEASE,
    /** Neither obeys nor answers a Packet Uplink Assignment unless it waits for one. */
    IGNORES_REPEATED_UPLINK_ASSIGNMENT,
    /** While it waits for an uplink TBF, it takes an assignment to uplink TFI 0 for its own. */
    ANSWERS_TO_UPLINK_TFI_ZERO,
    /** Ignores all on PACCH but assignments, uplink acks and Packet TBF Release. */
    IGNORES_NOTICES,
    /** Ignores the frequencies of an assignment on PACCH. */
    STAYS_ON_ITS_CARRIER,
    /** Does not leave a finished downlink TBF for an access until T3192 has expired. */
    WAITS_OUT_T3192,
    /** Takes no part in the continuous timing advance procedure. */
    IGNORES_PTCCH,
    /** Is ready on a polled assignment only two blocks after its ack (TS 45.010 6.11.1). */
    TAKES_FULL_REACTION_TIME,
    /** Takes that time too, and omits answers that are due later than the second last block of it (10.4.5). */
    OMITS_POLLS_WHILE_REACTING,
    /** With several polls out at the end of a downlink TBF, it asks for the uplink in its last answer. */
    REQUESTS_IN_LAST_FINAL_ACK,
    /** After CTRL_ACK 00 it goes on only with a block allocation, as in a two-phase access (9.3.2.4.2). */
    NEEDS_BLOCK_AFTER_BURST_REQUEST,
    /** Puts the TLLI that means none, 0xFFFFFFFF, into its control acks and dummy blocks. */
    SIGNS_WITH_NO_TLLI,
    /** Forgets its timing advance in idle mode, and sends no normal burst without one (TS 45.010 6.5.2). */
    NEEDS_TIMING_ADVANCE,
    /** Its Packet Resource Requests leave out the EGPRS class that the SGSN knows. */
    REQUESTS_WITH_GPRS_CLASS_ONLY,
    /** Lowers its power as alpha and gamma say (TS 45.008 10.2.1), which shows in what the BTS measures. */
    OBEYS_POWER_ORDERS,
    /** Asks for RLC unacknowledged mode for uplink data. A frame that is lost on the air is then reported by nobody. */
    ASKS_FOR_UNACKNOWLEDGED_MODE,
    /** Has a QoS profile for which the SGSN may ask for RLC unacknowledged mode on the downlink. */
    ACCEPTS_UNACKNOWLEDGED_MODE;

    /** Those of OsmocomBB's modem. */
    static Set<Habit> ofModem() {
        return EnumSet.range(NAMES_NO_CLASS, TAKES_FULL_REACTION_TIME);
    }
}
