package pcu.scheduler.rlc;

import java.util.Arrays;
import pcu.api.CodingScheme;
import pcu.scheduler.link.RadioLink;

/** What one downlink ack said that was new. Reused for every ack. */
public final class AckTally {
    private final int[] received = new int[CodingScheme.ALL.size()];
    private final int[] lost = new int[CodingScheme.ALL.size()];
    private int lostUnits;
    private int units;
    private int receivedOctets;
    private int halfBlocks;

    void clear() {
        Arrays.fill(received, 0);
        Arrays.fill(lost, 0);
        lostUnits = 0;
        units = 0;
        receivedOctets = 0;
        halfBlocks = 0;
    }

    void add(SentUnit sent, boolean arrived) {
        (arrived ? received : lost)[sent.lastScheme().ordinal()]++;
        units++;
        lostUnits += arrived ? 0 : 1;
        receivedOctets += arrived && sent.halfBlocks() > 0 ? sent.unit.scheme().unitOctets() : 0;
        halfBlocks += sent.halfBlocks();
    }

    public void reportTo(RadioLink link) {
        for (int i = 0; i < received.length; i++) {
            if (received[i] + lost[i] > 0) {
                link.reportDelivery(CodingScheme.ALL.get(i), received[i], lost[i]);
            }
        }
    }

    public int lostUnits() {
        return lostUnits;
    }

    /** All that it reported on, lost or not. */
    public int units() {
        return units;
    }

    public int receivedOctets() {
        return receivedOctets;
    }

    /** The air time of the data units reported on, in halves of a radio block. */
    public int halfBlocks() {
        return halfBlocks;
    }
}
