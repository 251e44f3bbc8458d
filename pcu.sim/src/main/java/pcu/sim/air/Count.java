package pcu.sim.air;

/** What the simulator counts. The BTS counts what passes PCUIF, and the phones count their frames and TBFs. */
public enum Count {
    CHANNEL_REQUESTS,
    ELEVEN_BIT_REQUESTS,
    ONE_PHASE_REQUESTS,
    TWO_PHASE_REQUESTS,
    IMMEDIATE_UPLINK_ASSIGNMENTS,
    IMMEDIATE_BLOCK_ASSIGNMENTS,
    IMMEDIATE_DOWNLINK_ASSIGNMENTS,
    IMMEDIATE_REJECTS,
    CCCH_PAGES,
    /** CCCH messages that found the queue of AGCH or PCH full. */
    CCCH_OVERFLOWS,
    PACKET_UPLINK_ASSIGNMENTS,
    PACKET_DOWNLINK_ASSIGNMENTS,
    TIMESLOT_RECONFIGURES,
    PACKET_ACCESS_REJECTS,
    UPLINK_ACKS,
    /** Downlink control blocks other than dummies. */
    DOWNLINK_CONTROL_BLOCKS,
    DOWNLINK_DUMMY_BLOCKS,
    PTCCH_MESSAGES,
    UPLINK_CONTROL_BLOCKS,
    UPLINK_COLLISIONS,
    DOWNLINK_FRAMES,
    DOWNLINK_OCTETS,
    /** Uplink frames that the network has acknowledged. */
    UPLINK_FRAMES,
    UPLINK_OCTETS,
    UPLINK_FRAMES_LOST,
    DOWNLINK_TBFS,
    UPLINK_TBFS,
    /** TBFs that a phone gave up before their end. */
    DOWNLINK_TBFS_ABORTED,
    UPLINK_TBFS_ABORTED,
    /** Times that a phone started at BSN 0 while the PCU carried its TBF on. */
    DOWNLINK_RESTARTS,
    /** Assignments beyond a class that the PCU could not know. */
    ASSIGNMENTS_REFUSED,
    /** Times that a phone left its PDCHs for BCCH. */
    ABSENCES,
    /** Answers that were due within the reaction time of an assignment. */
    POLLS_OMITTED,
    REQUESTS_IN_REPEATED_FINAL_ACKS,
    /** Downlink TBFs whose final unit also ended a frame. */
    FINAL_UNITS_WITH_DATA
}
