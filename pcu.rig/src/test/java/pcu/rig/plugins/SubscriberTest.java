package pcu.rig.plugins;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import pcu.alloc.dynamic.MultislotAllocator;
import pcu.api.Direction;
import pcu.api.Subscriber;
import pcu.api.alloc.Allocator;
import pcu.api.link.LinkAdaptation;
import pcu.api.policy.SchedulingPolicy;
import pcu.api.queue.QueueDiscipline;
import pcu.policy.RoundRobinPolicy;
import pcu.rig.Rig;
import pcu.sim.sgsn.DownlinkProfile;
import pcu.sim.testbed.Handset;
import pcu.sim.testbed.TestCell;

class SubscriberTest {
    private static final String FAST = "001010000000001";
    private static final String SLOW = "001010000000002";

    private final Map<String, String> latest = new HashMap<>();

    @Test
    void everyKindSeesEachPhonesImsiQosAndLink() {
        try (Rig rig = new Rig("alloc-algorithm w", "queue discipline x", "link-adaptation y", "scheduling-policy z")) {
            installWitnesses(rig);
            TestCell cell = rig.serve();
            Handset fast = cell.addPhone(Runs.phone(1));
            Handset slow = cell.addPhone(Runs.phone(2).egprs(false).multislotClass(2));
            fast.subscriber()
                    .setProfile(DownlinkProfile.DEFAULT.withPrecedence(0).withPeakRate(40_000));
            List.of(fast, slow).forEach(Handset::download);
            Runs.run(rig, 5);

            String first = "precedence=1 peak=4000000 egprs=true ";
            String second = "precedence=2 peak=0 egprs=false ";
            for (String kind : List.of("queue ", "link ", "policy ")) {
                assertThat(latest)
                        .containsEntry(kind + FAST, first + "4 x MCS-9 = 236800")
                        .containsEntry(kind + SLOW, second + "2 x CS-4 = 40000");
            }
            assertThat(latest.get("allocator " + FAST)).startsWith(first);
            assertThat(latest.get("allocator " + SLOW)).startsWith(second);
            assertThat(rig.finish()).isEmpty();
        }
    }

    private void installWitnesses(Rig rig) {
        Allocator allocator = new MultislotAllocator();
        SchedulingPolicy policy = new RoundRobinPolicy();
        rig.pcu.install("w", (Allocator) request -> {
            note("allocator", request.subscriber());
            return allocator.allocate(request);
        });
        rig.pcu.install("x", (QueueDiscipline) () -> head -> {
            note("queue", head.subscriber());
            return false;
        });
        rig.pcu.install("y", (LinkAdaptation) link -> waiting -> {
            note("link", link.subscriber());
            return link.allowed().get(link.allowed().size() - 1);
        });
        rig.pcu.install("z", (SchedulingPolicy) (direction, phones) -> {
            phones.forEach(phone -> note("policy", phone.subscriber()));
            return policy.choose(direction, phones);
        });
    }

    private void note(String kind, Subscriber phone) {
        phone.imsi()
                .ifPresent(imsi -> latest.put(
                        kind + " " + imsi,
                        "precedence=%d peak=%d egprs=%b %d x %s = %d"
                                .formatted(
                                        phone.precedence(),
                                        phone.peakBitsPerSecond(),
                                        phone.capability().egprsClass() != null,
                                        phone.slots(Direction.DOWNLINK),
                                        phone.scheme(Direction.DOWNLINK),
                                        phone.linkBitsPerSecond(Direction.DOWNLINK))));
    }
}
