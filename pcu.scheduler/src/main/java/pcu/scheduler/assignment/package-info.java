/** Assignments on PACCH. */
@NullMarked
package pcu.scheduler.assignment;

import org.jspecify.annotations.NullMarked;
