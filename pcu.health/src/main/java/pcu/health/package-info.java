/** One verdict for each cell. */
@NullMarked
package pcu.health;

import org.jspecify.annotations.NullMarked;
