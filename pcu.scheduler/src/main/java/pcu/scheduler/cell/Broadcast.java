package pcu.scheduler.cell;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import pcu.api.Octets;
import pcu.rlcmac.info.Si13;

/** The System Information of a cell, and what it tells phones to do. */
public final class Broadcast {
    private static final Logger LOG = LoggerFactory.getLogger("pcu.l1if");
    private static final List<Integer> FOR_NEIGHBOURS = List.of(1, 3, 13);

    /** The pseudo length and the protocol discriminator. */
    private static final int HEAD_OCTETS = 2;

    public static final Si13 UNTIL_SI13 =
            new Si13(0, 4000, 1500, 0, false, false, 15, new Si13.Extensions(false, false, false, false, false));

    private final Map<Integer, Octets> messages = new HashMap<>();
    private Si13 options = UNTIL_SI13;

    /** Stores a message, or withdraws it. */
    public void update(int bts, int number, @Nullable Octets message) {
        Octets previous = message == null ? messages.remove(number) : messages.put(number, message);
        if (number != 13 || Objects.equals(previous, message)) {
            return;
        }
        Si13 decoded = message == null ? null : Si13.decode(message);
        if (message != null && decoded == null) {
            LOG.warn("bts={} SI13 has no GPRS cell options that can be read; the defaults apply", bts);
        }
        if (decoded != null && decoded.controlAckAsBursts() && !options.controlAckAsBursts()) {
            LOG.warn(
                    "bts={} SI13 asks phones for control acks in access bursts, which osmo-bts does not pass on. Assignments will go unacknowledged: set 'no gprs control-ack-type-rach' on the BSC",
                    bts);
        }
        options = decoded == null ? UNTIL_SI13 : decoded;
    }

    /** The message of this number as the BTS passed it on. */
    public @Nullable Octets message(int number) {
        return messages.get(number);
    }

    public void clear() {
        messages.clear();
        options = UNTIL_SI13;
    }

    public Si13 options() {
        return options;
    }

    boolean hasOptions() {
        return !options.equals(UNTIL_SI13);
    }

    /** SI1, SI3 and SI13 as far as they are known, each from its message type on. */
    public List<Octets> forNeighbours() {
        return FOR_NEIGHBOURS.stream()
                .map(messages::get)
                .filter(message -> message != null && message.length() > HEAD_OCTETS)
                .map(message -> Octets.copyOf(message.toArray(), HEAD_OCTETS, message.length() - HEAD_OCTETS))
                .toList();
    }
}
