package pcu.bench.compare;

import java.util.List;
import pcu.sim.scenario.Measurement;

/**
 * One case with one plug-in and one seed.
 *
 * @param plugin the name of the plug-in that decided
 * @param callMicros the mean time of its calls; NaN if it was never asked
 * @param faults rules that were broken, and frames that are not accounted for
 * @param complaints from the log
 */
record Run(
        String plugin,
        List<Measurement> figures,
        long droppedFrames,
        long sentFrames,
        double callMicros,
        List<String> faults,
        List<String> complaints) {}
