package pcu.scheduler.channel;

import pcu.api.policy.Contender;

/** A TBF as the multiplexer sees it. */
public interface Flow extends Contender {

    boolean isEgprs();

    /** Whether the TBF has this timeslot now. */
    boolean uses(Pdch pdch);

    /** Its claim on the downlink block, or on the uplink block after it. */
    Need need(Transmission transmission);

    /** Fills the downlink block, or takes its USF. */
    void serve(Transmission transmission);
}
