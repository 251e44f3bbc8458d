package pcu.api.health;

import org.osgi.annotation.versioning.ProviderType;

/** The judge of all findings. Radio thread only. */
@ProviderType
public interface Verdicts {
    /** {@code OK} while the cell serves, or else {@code DEGRADED} or {@code DOWN}. */
    Finding.Severity of(int bts);
}
