package pcu.web;

import java.util.List;
import pcu.api.metrics.MetricSink;
import pcu.faces.Rows;

/** All that the page can ask of the PCU. Any thread but the radio thread. */
interface Pcu {
    /** Empty while no bundle has the listing. */
    Rows listing(String name);

    /** The lines of {@code show why}, or else why there are none. */
    List<String> story(PhoneName phone);

    void report(MetricSink sink);

    long nowNanos();
}
