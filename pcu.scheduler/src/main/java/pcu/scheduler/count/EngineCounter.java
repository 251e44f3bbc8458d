package pcu.scheduler.count;

import pcu.api.metrics.Counters;

/** The group {@code pcu:engine}: refusals at limits, faults, and procedures that OsmoPCU lacks. */
public enum EngineCounter implements Counters.Name {
    REFUSED_PHONES("refused:phones", "New phones refused because too many are known"),
    REFUSED_FRAMES("refused:frames", "Downlink frames refused because a queue was full or the frame too long"),
    REFUSED_UPLINK_FRAMES("refused:uplink_frames", "Uplink frames dropped because they were too long"),
    REFUSED_GB_BACKLOG("refused:gb_backlog", "Uplink frames and discard reports dropped while Gb was out of service"),
    REFUSED_PAGES("refused:pages", "Pages refused because too many were outstanding"),
    REFUSED_NOTICES("refused:notices", "PACCH pages, rejects and notices dropped because too many were waiting"),
    REFUSED_CELLS("refused:cells", "Cells refused because too many are up"),
    FAULTS("faults", "Unexpected exceptions survived"),
    REASSIGNMENTS("reassignments", "Running phones moved to other slots"),
    TIMESLOT_RECONFIGURE("timeslot_reconfigure", "Packet Timeslot Reconfigures"),
    MERGES("merges", "Records of one phone joined after a TLLI change"),
    DELIVERED_DL_BYTES("delivered:dl_bytes", "Octets of downlink frames that phones have acknowledged");

    private final String metricName;
    private final String description;

    EngineCounter(String metricName, String description) {
        this.metricName = metricName;
        this.description = description;
    }

    @Override
    public String metricName() {
        return metricName;
    }

    @Override
    public String description() {
        return description;
    }
}
