package pcu.itest.host;

import java.util.List;
import java.util.Map;
import org.slf4j.LoggerFactory;
import pcu.api.Direction;
import pcu.api.policy.Contender;
import pcu.api.policy.SchedulingPolicy;

/** Runs inside the PCU as a component that Configuration Admin configures, and logs what it is given. */
public final class ConfiguredPolicy implements SchedulingPolicy {
    public ConfiguredPolicy(Map<String, ?> configuration) {
        LoggerFactory.getLogger("com.example").warn("My weight is {}", configuration.get("weight"));
    }

    @Override
    public int choose(Direction direction, List<? extends Contender> contenders) {
        return 0;
    }
}
