package pcu.pcuif;

import pcu.api.metrics.Counters;

/** The counters of group {@code pcu:pcuif}. */
enum PcuifCounter implements Counters.Name {
    CONNECTIONS("connections", "Connections made to the BTS"),
    RECEIVED("rx:messages", "Messages from the BTS"),
    MALFORMED("rx:malformed", "Messages dropped as too short or with an impossible field"),
    UNKNOWN("rx:unknown", "Messages dropped for an unknown type or SAPI"),
    INVALID_FRAME("rx:invalid_fn", "Messages dropped for a frame number beyond the hyperframe"),
    UNSUPPORTED("rx:unsupported", "Messages dropped for an unsupported version, direct PHY or E1"),
    LATE("rx:late", "Requests for blocks whose time had passed while the radio was held up"),
    SHED("rx:shed", "Messages dropped because the radio was held up for seconds"),
    PAUSES("pauses", "Pauses of the whole process that may have overrun the BTS's default queue"),
    SENT("tx:messages", "Messages to the BTS"),
    SEND_DROPPED("tx:dropped", "Messages dropped because the BTS did not read them"),
    UNCONFIRMED("pch:unconfirmed", "Assignments on PCH forgotten before the BTS confirmed them");

    private final String metricName;
    private final String description;

    PcuifCounter(String metricName, String description) {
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
