/** Rate adaptation, selected with {@code link-adaptation NAME}. */
@Export
@Version("1.1.0")
@NullMarked
package pcu.api.link;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
