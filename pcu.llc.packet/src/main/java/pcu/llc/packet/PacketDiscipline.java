package pcu.llc.packet;

import org.osgi.service.component.annotations.Component;
import pcu.api.Plugin;
import pcu.api.queue.QueueController;
import pcu.api.queue.QueueDiscipline;

/** Keeps TCP's queue short by dropping whole IP packets, about one in a round trip, so that no air goes to their rest. */
@Component(property = Plugin.NAME + "=packet")
public final class PacketDiscipline implements QueueDiscipline {
    @Override
    public QueueController newController() {
        return new PacketController();
    }
}
