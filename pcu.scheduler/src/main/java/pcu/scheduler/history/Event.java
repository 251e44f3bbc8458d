package pcu.scheduler.history;

import java.util.Locale;
import pcu.api.CodingScheme;
import pcu.api.Direction;

/** One line of a story. Events are immutable, and are put into words on another thread. */
public sealed interface Event {
    long nanos();

    String text();

    /** The phone has come onto a PDCH by random access. */
    record Access(long nanos) implements Event {
        @Override
        public String text() {
            return "made an access";
        }
    }

    /** Packet Access Reject. */
    record Reject(long nanos) implements Event {
        @Override
        public String text() {
            return "was refused an uplink TBF: the cell had no room";
        }
    }

    record TbfEnd(long nanos, Direction direction, long millis, long octets, CodingScheme scheme, Cause cause)
            implements Event {
        @Override
        public String text() {
            return direction.name().toLowerCase(Locale.ROOT) + " TBF of " + Words.span(millis * 1_000_000) + ", "
                    + octets + " octets, " + scheme + " ended: " + cause;
        }
    }

    record Drop(long nanos, int frames, Cause cause) implements Event {
        @Override
        public String text() {
            return frames + (frames == 1 ? " downlink frame" : " downlink frames") + " dropped: " + cause;
        }
    }

    /** @param cause that of a reject; 0 for other messages */
    record Signalling(long nanos, Layer3 message, int cause) implements Event {
        @Override
        public String text() {
            return message.describe(cause);
        }
    }
}
