/** What all services share: immutable values, which any thread may use, and the view of a {@link Subscriber}. */
@Export
@Version("1.1.0")
@NullMarked
package pcu.api;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
