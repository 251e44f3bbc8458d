package pcu.sim.air;

/** A rule that a PCU must keep. */
public enum Rule {
    /** Each RTS.req gets exactly one DATA.req. */
    ONE_ANSWER_PER_REQUEST,
    /** No more messages are left unread than OsmoBTS holds for its PCU. */
    SOCKET_READ,
    /** A PCUIF message has the size, type and SAPI of its version, and names a cell that exists. */
    PCUIF_FORMAT,
    /** Every block and message can be decoded. */
    DECODABLE,
    /** An assignment names the frequency and training sequence of PDCHs that exist. */
    REAL_CHANNEL,
    /** The assigned timeslots fit the phone's multislot class (TS 45.002 annex B). */
    MULTISLOT_CLASS,
    /** A feature or coding scheme is used only if both the phone and the cell announce it. */
    ANNOUNCED_FEATURE,
    /** An uplink block has one owner. */
    ONE_UPLINK_OWNER,
    /** No two phones hold the same TFI in one direction on one PDCH. */
    UNIQUE_TFI,
    /** No two phones hold the same USF on one PDCH. */
    UNIQUE_USF,
    /** A poll comes on a timeslot where the phone can answer (TS 44.060 8.6). */
    ANSWERABLE_POLL,
    /** The window size fits the timeslots, and no BSN lies beyond it (TS 44.060 9.1.9). */
    WINDOW,
    /** A GPRS-only phone gets a CS-1..4 block at least every 18 blocks (TS 44.060 5.2.4a, TS 45.008 10.2.2). */
    GPRS_BLOCK_EVERY_18,
    /** A retransmission carries the same data in a scheme of the same family (TS 44.060 9.3.2.1). */
    RETRANSMISSION_FAMILY,
    /** Puncturing schemes take turns (TS 44.060 9.3.2.1). */
    PUNCTURING,
    /** An uplink ack confirms only blocks that were sent. */
    TRUE_ACKNOWLEDGEMENT,
    /** Concurrent TBFs are both GPRS or both EGPRS, and a TBF keeps that mode and its RLC mode. */
    TBF_MODE,
    /** A one-phase access gets no downlink assignment before its contention is resolved (TS 44.060 7.1.2.3). */
    CONTENTION_FIRST,
    /** A timing advance index is served on PTCCH. */
    SERVED_TIMING_ADVANCE_INDEX
}
