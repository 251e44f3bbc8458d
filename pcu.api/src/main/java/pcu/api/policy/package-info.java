/** Scheduling policies, selected with {@code scheduling-policy NAME}. */
@Export
@Version("1.1.0")
@NullMarked
package pcu.api.policy;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
