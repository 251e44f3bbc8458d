package pcu.sim.scenario;

import java.time.Duration;
import pcu.sim.tcp.ModelHost;
import pcu.sim.testbed.Handset;
import pcu.sim.testbed.Testbed;
import pcu.sim.traffic.Host;

/** What lies beyond the SGSN, and the TCP that phones use to reach it. */
@FunctionalInterface
public interface Internet {
    /** Once the phone is online. It may take its time, so it is not for the loop's thread. */
    Host hostOf(Handset phone);

    /** The model of TCP behind the simulated SGSN, with this delay on Gb each way. */
    static Internet modelled(Testbed bed, Duration backhaul) {
        if (!backhaul.isZero()) {
            bed.run(() -> bed.sgsn()
                    .setWire((direction, datagram, destination) -> bed.thread()
                            .newTimer(() -> destination.accept(datagram))
                            .startNanos(backhaul.toNanos())));
        }
        return phone -> bed.get(() -> new ModelHost(bed.thread(), phone));
    }
}
