package pcu.itest.osmocom;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.HashSet;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import pcu.itest.lab.Await;
import pcu.itest.lab.Implementation;
import pcu.itest.lab.Lab;
import pcu.sim.air.Rule;
import pcu.sim.bts.BtsSpec;
import pcu.sim.scenario.Measurement;
import pcu.sim.scenario.Scenario;
import pcu.sim.scenario.Scenarios;
import pcu.sim.testbed.Handset;
import pcu.sim.testbed.Testbed;

/**
 * The scenarios that judge our PCU also run, much shortened, against Debian's osmo-pcu. That it serves the simulated
 * phones shows that the simulator does not merely share our mistakes.
 */
class PeerScenariosTest {
    private static final double TIME_SCALE = 0.04;

    /** In a crowd osmo-pcu may give out what another phone still holds, and then acknowledges the one for the other. */
    private static final Set<Rule> BROKEN_IN_A_CROWD =
            Set.of(Rule.UNIQUE_USF, Rule.UNIQUE_TFI, Rule.ONE_UPLINK_OWNER, Rule.TRUE_ACKNOWLEDGEMENT);

    @RegisterExtension
    final Lab lab = new Lab();

    static Stream<Scenario> scenarios() {
        return Stream.concat(Scenarios.AIR.stream(), Scenarios.DELIVERY.stream());
    }

    @ParameterizedTest
    @MethodSource("scenarios")
    @Execution(ExecutionMode.CONCURRENT)
    void osmoPcuCarriesDataAndNoPhoneObjects(Scenario scenario) throws IOException {
        // As the OsmoBTS that Debian ships beside this osmo-pcu does, the BTS queues without a limit.
        Testbed bed = lab.testbed(BtsSpec::survivesOverflows);
        lab.startPcu(Implementation.OSMO_PCU, scenario.peerSettings().toArray(String[]::new));

        Measurement result = scenario.run(bed, TIME_SCALE);

        // A short run on a busy machine may end before the first frame, so traffic goes on.
        if (Scenarios.DELIVERY.contains(scenario)) {
            bed.phones().get(0).download();
        }
        bed.await("data", () -> result.served() > 0 || bed.phones().stream().anyMatch(this::gotData), Await.LIMIT);
        Set<Rule> tolerated = new HashSet<>(Implementation.OSMO_PCU.knownFaults());
        if (result.phones() > 2) {
            tolerated.addAll(BROKEN_IN_A_CROWD);
        }
        assertThat(bed.faults(tolerated)).isEmpty();
    }

    /** More than the request that starts a download. */
    private boolean gotData(Handset phone) {
        return phone.downlink().delivered() > 0 || phone.uplink().delivered() > 1;
    }
}
