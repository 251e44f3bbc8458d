/** PDCHs: their identifiers, the owners of their uplink blocks, and the block that is being built. */
@NullMarked
package pcu.scheduler.channel;

import org.jspecify.annotations.NullMarked;
