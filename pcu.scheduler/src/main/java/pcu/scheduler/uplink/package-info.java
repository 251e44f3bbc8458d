/** The uplink TBF. */
@NullMarked
package pcu.scheduler.uplink;

import org.jspecify.annotations.NullMarked;
