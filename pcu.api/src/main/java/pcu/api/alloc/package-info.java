/** Timeslot allocators, selected with {@code alloc-algorithm NAME}. */
@Export
@Version("1.1.0")
@NullMarked
package pcu.api.alloc;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
