/** Who gets each downlink block and each USF. */
@NullMarked
package pcu.scheduler.mux;

import org.jspecify.annotations.NullMarked;
