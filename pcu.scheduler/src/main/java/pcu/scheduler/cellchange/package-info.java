/** The radio side of network assisted cell change. */
@NullMarked
package pcu.scheduler.cellchange;

import org.jspecify.annotations.NullMarked;
