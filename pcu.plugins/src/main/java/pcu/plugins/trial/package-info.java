/** Compares two plug-ins of a kind on live traffic. */
@NullMarked
package pcu.plugins.trial;

import org.jspecify.annotations.NullMarked;
