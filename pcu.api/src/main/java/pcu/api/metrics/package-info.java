/** Counters, gauges and histograms for the VTY, Gogo, StatsD and Prometheus. */
@Export
@Version("1.1.0")
@NullMarked
package pcu.api.metrics;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
