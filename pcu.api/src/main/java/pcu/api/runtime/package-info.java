/** The one thread that owns radio state, and its time. */
@Export
@Version("1.1.0")
@NullMarked
package pcu.api.runtime;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
