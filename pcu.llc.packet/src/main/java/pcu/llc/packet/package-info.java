/** The queue discipline {@code packet}. */
@NullMarked
package pcu.llc.packet;

import org.jspecify.annotations.NullMarked;
