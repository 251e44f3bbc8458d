/** What is wrong with a cell, and what to do about it. */
@Export
@Version("1.0.0")
@NullMarked
package pcu.api.health;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
