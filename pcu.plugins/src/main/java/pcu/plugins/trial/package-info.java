/** Compares two plug-ins of a kind on live traffic. */
@Export
@Version("1.0.0")
@NullMarked
package pcu.plugins.trial;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
