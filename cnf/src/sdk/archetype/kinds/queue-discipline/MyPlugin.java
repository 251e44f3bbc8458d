import org.osgi.service.component.annotations.Component;
import pcu.api.Plugin;
import pcu.api.queue.QueueController;
import pcu.api.queue.QueueDiscipline;
import pcu.api.queue.QueueHead;

/** Drops a data frame once a second for as long as frames wait for over a second. */
@Component(property = Plugin.NAME + "=${artifactId}")
public final class MyPlugin implements QueueDiscipline {
    private static final long SECOND_NANOS = 1_000_000_000;

    @Override
    public QueueController newController() {
        return new QueueController() {
            private long nextDropNanos;

            @Override
            public boolean shouldDrop(QueueHead head) {
                boolean drop = head.trafficClass() == QueueHead.TrafficClass.DATA
                        && head.sojournNanos() > SECOND_NANOS
                        && head.nowNanos() >= nextDropNanos;
                if (drop) {
                    nextDropNanos = head.nowNanos() + SECOND_NANOS;
                }
                return drop;
            }
        };
    }
}
