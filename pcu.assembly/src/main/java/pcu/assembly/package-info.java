/** The whole PCU without Felix, for tests and comparisons on virtual time. */
@NullMarked
package pcu.assembly;

import org.jspecify.annotations.NullMarked;
