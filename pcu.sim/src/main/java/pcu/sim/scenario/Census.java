package pcu.sim.scenario;

import java.time.Duration;
import pcu.sim.testbed.Flood;
import pcu.sim.testbed.Testbed;

/** Makes a PCU know as many phones as an SGSN can name to it. */
public final class Census {
    public static final int PHONES = 15_000;

    private Census() {}

    /** The figure is the number of phones. It takes the same time at any scale. */
    static Measurement fill(Stage stage) {
        Testbed bed = stage.bed();
        // Twice over, since a burst can overflow the PCU's socket.
        for (int round = 0; round < 2; round++) {
            Flood flood = Flood.ofFrames(bed, bed.cells().get(0), PHONES);
            bed.await("the frames for strangers", flood::isOver, Duration.ofSeconds(30));
        }
        return new Measurement(PHONES, 1, 1);
    }
}
