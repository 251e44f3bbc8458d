/** Sockets served by the radio thread, the same for real and for virtual time. */
@Export
@Version("1.1.0")
@NullMarked
package pcu.io;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
