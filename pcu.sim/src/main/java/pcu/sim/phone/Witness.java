package pcu.sim.phone;

import pcu.sim.air.Rule;

/** Takes note of a rule that the PCU has broken. */
@FunctionalInterface
interface Witness {
    /** For a phone that has itself left the protocol, and so cannot tell what is legal. */
    Witness CONFUSED = (rule, detail) -> {};

    void violate(Rule rule, String detail);
}
