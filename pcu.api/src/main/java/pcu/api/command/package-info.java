/** The one table of commands behind the configuration file, the VTY and Gogo. */
@Export
@Version("1.1.0")
@NullMarked
package pcu.api.command;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
