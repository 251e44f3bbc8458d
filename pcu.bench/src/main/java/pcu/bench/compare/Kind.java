package pcu.bench.compare;

import java.util.List;
import java.util.stream.Stream;
import pcu.api.alloc.Allocator;
import pcu.api.link.LinkAdaptation;
import pcu.api.policy.SchedulingPolicy;
import pcu.api.queue.QueueDiscipline;

/** The kinds of plug-in that can run on virtual time, each with the cases in which its decisions show. */
enum Kind {
    ALLOCATOR("allocator", Allocator.class, "download upload-eda tcp-both mixed-trxs ping-crowd crowd"),
    DISCIPLINE("queue-discipline", QueueDiscipline.class, "tcp-download tcp-gprs tcp-four https-page overload"),
    ADAPTATION(
            "link-adaptation",
            LinkAdaptation.class,
            "download-start download-gprs download-loss download-cliff upload fading-down fading-up https-post"),
    POLICY("scheduling-policy", SchedulingPolicy.class, "tcp-four mixed ping-beside-download ping-crowd");

    final String word;
    final Class<?> type;
    private final String cases;

    Kind(String word, Class<?> type, String cases) {
        this.word = word;
        this.type = type;
        this.cases = cases;
    }

    List<Case> cases() {
        return Stream.of(cases.split(" "))
                .map(name -> Case.named(name).orElseThrow())
                .toList();
    }
}
