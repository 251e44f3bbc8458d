package pcu.llc.packet;

import pcu.api.queue.QueueController;
import pcu.api.queue.QueueHead;

/** The drop state of one queue. It decides at the first frame of each packet, and the others share that fate. */
final class PacketController implements QueueController {
    /** CUBIC gives up three tenths of its window at a loss. With this much queue the radio then stays busy. */
    private static final long TARGET_NANOS = 300_000_000;

    /** On a slow link too, three packets must follow a lost one, or the sender waits for its timeout. */
    private static final int MIN_BACKLOG_OCTETS = 4500;

    /** How long the queue may stand before the first drop: the bursts of a page are over by then. */
    private static final long FIRST_PATIENCE_NANOS = 4_000_000_000L;

    private static final long PATIENCE_NANOS = 500_000_000;

    /** A queue without a drop for this long has the first patience again. */
    private static final long MEMORY_NANOS = 20_000_000_000L;

    /** From a drop until the sender has slowed down. The frames that it sends then reach the head a sojourn later. */
    private static final long REACTION_NANOS = 1_000_000_000;

    /** A queue that is this long after so many drops has senders that do not slow down. Drops then come much faster. */
    private static final long OVERLOAD_NANOS = 2_000_000_000;

    private static final int OVERLOAD_DROPS = 8;

    private static final int MAX_DROPS = 256;

    private final Boundaries boundaries = new Boundaries();
    private boolean droppingPacket;
    private boolean standing;
    private long dueNanos;
    private long memoryEndNanos;

    /** Since the queue began to stand. */
    private int drops;

    /** Whether frames have arrived since then, or since the last drop. A burst that only drains has nobody to warn. */
    private boolean fed;

    private int octetsBehind;

    @Override
    public boolean shouldDrop(QueueHead head) {
        // Signalling and SMS do not slow down on loss: they only fail.
        if (head.trafficClass() != QueueHead.TrafficClass.DATA) {
            return false;
        }
        fed |= head.octetsBehind() > octetsBehind - head.octets();
        octetsBehind = head.octetsBehind();
        if (boundaries.begins(head.octets())) {
            droppingPacket = dropsPacket(head);
        }
        return droppingPacket;
    }

    private boolean dropsPacket(QueueHead head) {
        long now = head.nowNanos();
        if (head.sojournNanos() < TARGET_NANOS || head.octetsBehind() < MIN_BACKLOG_OCTETS) {
            standing = false;
            return false;
        }
        if (!standing) {
            standing = true;
            drops = 0;
            fed = false;
            dueNanos = Math.max(dueNanos, now + (now < memoryEndNanos ? PATIENCE_NANOS : FIRST_PATIENCE_NANOS));
        }
        boolean overload = drops >= OVERLOAD_DROPS && head.sojournNanos() > OVERLOAD_NANOS;
        // The loss of an ack, a ping or a name look-up frees no air and slows nobody.
        boolean spared = head.octets() < Boundaries.SHORTEST_FULL_FRAME && !overload;
        if (now < dueNanos || !fed || spared) {
            return false;
        }
        fed = false;
        drops = Math.min(MAX_DROPS, drops + 1);
        double haste = overload ? drops : Math.sqrt(drops);
        dueNanos = now + (long) ((head.sojournNanos() + REACTION_NANOS) / haste);
        memoryEndNanos = now + MEMORY_NANOS;
        return true;
    }
}
