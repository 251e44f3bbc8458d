/** Downlink LLC queue disciplines, selected with {@code queue discipline NAME}. */
@Export
@Version("1.1.0")
@NullMarked
package pcu.api.queue;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
