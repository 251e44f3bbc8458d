/**
 * JUnit 5 tests that state what the PCU expects of each kind of plug-in: extend the one for yours. The {@code Fake}
 * classes stand in for the PCU, in your own tests too.
 */
@Export
@Version("1.1.0")
@NullMarked
package pcu.contract;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
