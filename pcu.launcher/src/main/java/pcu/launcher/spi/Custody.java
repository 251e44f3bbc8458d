package pcu.launcher.spi;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.osgi.annotation.versioning.ProviderType;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleException;

/** Keeps deployed jars that harm the PCU from running, across restarts. Only {@link #restore} waits for other threads. */
@ProviderType
public interface Custody {
    /** The bundles that do not come from the distribution, the newest first. The same list until one comes or goes. */
    List<Bundle> deployed();

    /** Whether the distribution has a bundle of this symbolic name. */
    boolean ships(String symbolicName);

    /** Notes the bundle's jar on disk. The bundle is removed within a moment, if it can be stopped. */
    void setAside(Bundle bundle, String reason) throws IOException;

    /** Why each jar is set aside, by symbolic name; without those that a later version has replaced. */
    Map<String, String> reasons();

    /** Runs a jar that was set aside again. Not for the radio thread. */
    void restore(String symbolicName) throws BundleException;

    /** False while the PCU only checks a file, or has been told to stop. */
    boolean isMeantToServe();
}
