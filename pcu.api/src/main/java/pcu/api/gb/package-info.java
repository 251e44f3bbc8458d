/** The transport between the PCU and the SGSN. All calls, in both directions, are made on the radio thread. */
@Export
@Version("1.1.0")
@NullMarked
package pcu.api.gb;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
