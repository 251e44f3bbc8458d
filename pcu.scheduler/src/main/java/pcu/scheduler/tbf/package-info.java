/** What the procedures of one phone share while it is on a PDCH. Clause numbers from here up are those of TS 44.060. */
@NullMarked
package pcu.scheduler.tbf;

import org.jspecify.annotations.NullMarked;
