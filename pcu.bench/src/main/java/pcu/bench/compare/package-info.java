/** A vendor's plug-in beside the shipped one, in a whole PCU on virtual time. */
@NullMarked
package pcu.bench.compare;

import org.jspecify.annotations.NullMarked;
