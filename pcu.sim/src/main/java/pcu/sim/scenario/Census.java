package pcu.sim.scenario;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import pcu.sim.testbed.Flood;
import pcu.sim.testbed.Handset;
import pcu.sim.testbed.Testbed;

/** Makes a PCU know as many phones as an SGSN can name to it, and more that come by radio. */
public final class Census {
    public static final int PHONES = 16_000;

    private static final int NAMED_BY_SGSN = 15_000;

    /** For the frames to expire, and for the CCCH to get through their assignments. */
    private static final Duration CALM = Duration.ofSeconds(22);

    /** More would ask faster than the CCCH can answer. */
    private static final int ARRIVING_AT_ONCE = 8;

    private static final int FRAME_OCTETS = 10;
    private static final Duration PATIENCE = Duration.ofSeconds(30);

    private Census() {}

    /** The figure is the number of phones. It takes the same time at any scale. */
    static Measurement fill(Stage stage) {
        Testbed bed = stage.bed();
        // Twice over, since a burst can overflow the PCU's socket.
        for (int round = 0; round < 2; round++) {
            Flood flood = Flood.ofFrames(bed, bed.cells().get(0), NAMED_BY_SGSN);
            bed.await("the frames for strangers", flood::isOver, PATIENCE);
        }
        bed.runFor(CALM);
        List<Handset> arriving = new ArrayList<>();
        for (int known = NAMED_BY_SGSN; known < PHONES; known++) {
            Handset phone = stage.add(stage.nextPhone().twoPhaseAccess(false));
            phone.sendUp(FRAME_OCTETS);
            arriving.add(phone);
            bed.await("a phone to be heard", () -> unheard(arriving) < ARRIVING_AT_ONCE, PATIENCE);
        }
        bed.await("the last phones to be heard", () -> unheard(arriving) == 0, PATIENCE);
        return new Measurement(PHONES, 1, 1);
    }

    private static int unheard(List<Handset> arriving) {
        arriving.removeIf(phone -> phone.uplink().delivered() > 0);
        return arriving.size();
    }
}
