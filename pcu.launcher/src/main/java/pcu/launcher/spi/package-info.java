/** What the launcher shares with pcu.shell and pcu.plugins. It is no part of the vendors' API. */
@Export
@Version("1.0.0")
@NullMarked
package pcu.launcher.spi;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
