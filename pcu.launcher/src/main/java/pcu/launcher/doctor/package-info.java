/** What {@code pcu doctor} checks from outside the PCU, and how it lays findings out. */
@NullMarked
package pcu.launcher.doctor;

import org.jspecify.annotations.NullMarked;
