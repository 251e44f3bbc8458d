package pcu.sim.bts;

import org.jspecify.annotations.Nullable;
import pcu.api.FrameNumber;
import pcu.api.Octets;
import pcu.sim.air.Count;
import pcu.sim.air.Rule;
import pcu.sim.codec.CcchDecoder;

/** The downlink timing advance channel of one PDCH: a message every 104 frames (TS 45.002 table 6). */
final class Ptcch {
    private static final int CYCLE = 104;
    private static final int FIRST_FRAME = 12;
    private static final int LAST_FRAME = 90;
    private static final int INDICES = 16;

    private final Pdch pdch;
    private final Requests.Request request;
    private @Nullable Octets values;

    Ptcch(Pdch pdch) {
        this.pdch = pdch;
        request = new Requests.Request(pdch, Pcuif.PTCCH);
    }

    void request(FrameNumber period) {
        if (period.value() % CYCLE == FIRST_FRAME - 4) {
            pdch.cell.site.requests.add(request, period.plus(4));
        }
    }

    void take(int frame, byte[] message, int length) {
        if (!pdch.cell.site.requests.answer(request, frame)) {
            return;
        }
        if (length == CcchDecoder.BLOCK_OCTETS) {
            values = Octets.copyOf(message, Pcuif.DATA, INDICES);
            pdch.cell.counts().add(Count.PTCCH_MESSAGES);
        } else if (length > 0) {
            pdch.violate(Rule.DECODABLE, "a PTCCH message of " + length + " octets");
        }
    }

    void deliver(FrameNumber now) {
        if (now.value() % CYCLE == LAST_FRAME + 1) {
            pdch.listeners.forEach(radio -> radio.hearTiming(pdch, values));
            clear();
        }
    }

    void clear() {
        values = null;
    }
}
