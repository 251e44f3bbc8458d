/** The downlink TBF. */
@NullMarked
package pcu.scheduler.downlink;

import org.jspecify.annotations.NullMarked;
