/** Starts, moves and ends the TBFs of each phone. */
@NullMarked
package pcu.scheduler.transfer;

import org.jspecify.annotations.NullMarked;
