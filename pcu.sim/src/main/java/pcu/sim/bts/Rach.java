package pcu.sim.bts;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import pcu.api.FrameNumber;
import pcu.api.MultislotClass;
import pcu.sim.air.Count;
import pcu.sim.codec.Blocks;

/** A cell's random access channel. Of two bursts in one frame the BTS hears the first. */
final class Rach {
    private static final int REMEMBERED = 256;

    private final SimCell cell;
    private final List<Burst> underWay = new ArrayList<>();

    /** The last bursts that were heard, by their frame as a request reference has it. */
    private final Map<Integer, Burst> heard = new LinkedHashMap<>();

    Rach(SimCell cell) {
        this.cell = cell;
    }

    void add(Burst burst) {
        if (underWay.stream().noneMatch(other -> other.frame() == burst.frame())) {
            underWay.add(burst);
            int frame = Blocks.reduced(FrameNumber.of(burst.frame()));
            heard.remove(frame);
            heard.put(frame, burst);
            if (heard.size() > REMEMBERED) {
                heard.remove(heard.keySet().iterator().next());
            }
        }
    }

    /** The class that the burst behind this request reference named (TS 44.060 11.2.5a), if it did. */
    @Nullable
    MultislotClass classBehind(int reference) {
        Burst burst = heard.get(reference & 0xffff);
        return burst != null && burst.elevenBit() && burst.value() >> 10 == 0
                ? new MultislotClass((burst.value() >> 5) + 1)
                : null;
    }

    void reportUpTo(int block) {
        for (int i = 0; i < underWay.size(); i++) {
            Burst burst = underWay.get(i);
            FrameNumber frame = FrameNumber.of(burst.frame());
            if (Blocks.between(frame.block(), block) >= 0) {
                underWay.remove(i--);
                report(burst);
                cell.site.taps.forEach(tap -> tap.onChannelRequest(cell, frame, burst.value(), burst.elevenBit()));
            }
        }
    }

    void report(Burst burst) {
        if (cell.site.connection == null) {
            return;
        }
        boolean onePhase = burst.elevenBit() ? burst.value() >> 10 == 0 : (burst.value() & 0xf8) == 0x78;
        cell.counts().add(Count.CHANNEL_REQUESTS);
        cell.counts().add(Count.ELEVEN_BIT_REQUESTS, burst.elevenBit() ? 1 : 0);
        cell.counts().add(onePhase ? Count.ONE_PHASE_REQUESTS : Count.TWO_PHASE_REQUESTS);
        cell.writer.accessBurst(Pcuif.RACH, burst, cell.spec.firstArfcn, 0, 0);
    }

    void clear() {
        underWay.clear();
    }
}
