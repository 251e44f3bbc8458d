package pcu.launcher.deploy;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BooleanSupplier;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleException;
import pcu.launcher.spi.Custody;

/** The way to a deployer's quarantine that needs no lock, which a deployer holds while it waits for the radio thread. */
public record Warden(Deployer deployer, BooleanSupplier meantToServe) implements Custody {
    @Override
    public List<Bundle> deployed() {
        return deployer.origins.deployed();
    }

    @Override
    public boolean ships(String symbolicName) {
        return deployer.shipped.containsKey(symbolicName);
    }

    @Override
    public void setAside(Bundle bundle, String reason) throws IOException {
        BundleJar jar = deployer.origins.jarOf(bundle);
        if (jar != null) {
            try {
                deployer.quarantine.add(jar, reason);
            } finally {
                deployer.toRemove.add(jar);
            }
        }
    }

    @Override
    public Map<String, String> reasons() {
        Map<String, String> reasons = new TreeMap<>();
        for (BundleJar jar : deployer.acceptedJars) {
            String reason = deployer.quarantine.reason(jar);
            if (reason != null && !deployer.origins.hasSuccessorOf(jar)) {
                reasons.put(jar.symbolicName(), reason);
            }
        }
        return reasons;
    }

    @Override
    public void restore(String symbolicName) throws BundleException {
        deployer.release(symbolicName);
    }

    @Override
    public boolean isMeantToServe() {
        return meantToServe.getAsBoolean();
    }
}
