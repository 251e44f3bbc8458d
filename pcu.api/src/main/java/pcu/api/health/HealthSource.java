package pcu.api.health;

import java.util.List;
import org.osgi.annotation.versioning.ConsumerType;

/** A service that checks a part of the chain from the BTS to the SGSN. It is called on the radio thread. */
@ConsumerType
public interface HealthSource {
    /** Asked about once a second. A transport has a finding for each cell that it carries, good or bad. */
    List<Finding> findings();

    /** Findings no worse than advice, asked for only when somebody looks. */
    default List<Finding> remarks(int bts) {
        return List.of();
    }
}
