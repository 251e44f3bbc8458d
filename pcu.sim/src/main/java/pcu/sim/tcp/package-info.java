/** A model of Linux's TCP with CUBIC, SACK and time stamps, for runs on virtual time. Payloads are zeros. */
@NullMarked
package pcu.sim.tcp;

import org.jspecify.annotations.NullMarked;
