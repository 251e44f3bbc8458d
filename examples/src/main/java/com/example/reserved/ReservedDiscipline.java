package com.example.reserved;

import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import pcu.api.Direction;
import pcu.api.Plugin;
import pcu.api.Subscriber;
import pcu.api.queue.QueueController;
import pcu.api.queue.QueueDiscipline;
import pcu.api.queue.QueueHead;

/** Members lose no frame. Anybody else's queue is held to what the phone's link carries in a second. */
@Component(property = Plugin.NAME + "=reserved")
public final class ReservedDiscipline implements QueueDiscipline {
    private final Members members;

    @Activate
    public ReservedDiscipline(@Reference Members members) {
        this.members = members;
    }

    @Override
    public QueueController newController() {
        return new QueueController() {
            private boolean dropped;

            @Override
            public boolean shouldDrop(QueueHead head) {
                // Never two in a row, so that something gets through any overload.
                dropped = !dropped && isSurplus(head);
                return dropped;
            }
        };
    }

    /** Asked for each frame, since the SGSN may name the IMSI late, and the operator may change the prefixes. */
    private boolean isSurplus(QueueHead head) {
        Subscriber phone = head.subscriber();
        int octetsASecond = phone.linkBitsPerSecond(Direction.DOWNLINK) / Byte.SIZE;
        return head.trafficClass() == QueueHead.TrafficClass.DATA
                && head.octetsBehind() > octetsASecond
                && phone.imsi().filter(members::include).isEmpty();
    }
}
