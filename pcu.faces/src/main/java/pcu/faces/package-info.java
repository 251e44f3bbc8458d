/** Tables and HTTP for Gogo, the VTY, Prometheus and the web page. */
@Export
@Version("1.0.0")
@NullMarked
package pcu.faces;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
