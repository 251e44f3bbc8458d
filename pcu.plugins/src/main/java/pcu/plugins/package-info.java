/** Selects plug-ins by name, and sets aside those that misbehave. For the PCU's own bundles, not for vendors. */
@Export
@Version("1.1.0")
@NullMarked
package pcu.plugins;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
