package pcu.health;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import pcu.api.health.Finding;
import pcu.api.health.HealthSource;

/** The services that check something. One that throws costs only its own findings. Radio thread only. */
final class Sources {
    private static final Logger LOG = LoggerFactory.getLogger("pcu.pcu");

    private final List<HealthSource> all = new ArrayList<>();
    private final List<HealthSource> blamed = new ArrayList<>();

    void add(HealthSource source) {
        all.add(source);
    }

    void remove(HealthSource source) {
        all.remove(source);
        blamed.remove(source);
    }

    List<Finding> ask(Function<HealthSource, List<Finding>> question) {
        List<Finding> findings = new ArrayList<>();
        for (HealthSource source : all) {
            try {
                findings.addAll(List.copyOf(question.apply(source)));
            } catch (RuntimeException | Error e) {
                if (!blamed.contains(source)) {
                    blamed.add(source);
                    LOG.error(
                            "The findings of {} are missing", source.getClass().getName(), e);
                }
            }
        }
        return findings;
    }
}
