package pcu.scheduler.history;

import org.jspecify.annotations.Nullable;

/** How a phone stands with the network, by the last GMM or SM message that counts. */
public record Standing(Layer3 message, int cause, long sinceNanos) {
    /** An SGSN answers within a second or two, even if it must ask the HLR or the GGSN. */
    private static final long PATIENCE_NANOS = 5_000_000_000L;

    private static final String HLR_ADVICE =
            ". See the SGSN's log, its auth-policy, and the subscriber's entry in the HLR";
    private static final String APN_ADVICE = ". Check the phone's APN, and that the SGSN reaches a GGSN which has it";

    /** A request that is repeated has waited since the first. */
    static Standing after(@Nullable Standing before, SignallingFrame frame, long nowNanos) {
        boolean repeated = before != null && before.message == frame.message();
        return new Standing(frame.message(), frame.cause(), before != null && repeated ? before.sinceNanos : nowNanos);
    }

    /** One word for a table; null if nothing is wrong. */
    @Nullable
    String label(long nowNanos) {
        boolean overdue = nowNanos - sinceNanos > PATIENCE_NANOS;
        return switch (message) {
            case ATTACH_REJECT, UPDATE_REJECT, AUTHENTICATION_REJECT, AUTHENTICATION_FAILURE -> "rejected";
            case PDP_REJECT -> "no-address";
            case PDP_REQUEST -> overdue ? "no-address" : null;
            case ATTACH_REQUEST,
                    UPDATE_REQUEST,
                    IDENTITY_RESPONSE,
                    AUTHENTICATION_RESPONSE,
                    IDENTITY_REQUEST,
                    AUTHENTICATION_REQUEST -> overdue ? "unanswered" : null;
            default -> null;
        };
    }

    /** What keeps the phone from data, with what to check; null if nothing is known to. */
    @Nullable
    String obstacle(long nowNanos) {
        String what = message.describe(cause);
        String waited = " for " + Words.span(nowNanos - sinceNanos);
        boolean fault = label(nowNanos) != null;
        return switch (message) {
            case ATTACH_REJECT, UPDATE_REJECT, AUTHENTICATION_REJECT, AUTHENTICATION_FAILURE -> what + HLR_ADVICE;
            case PDP_REJECT -> "no address: " + what + APN_ADVICE;
            case PDP_REQUEST -> fault ? "no address: no answer to the PDP request" + waited + APN_ADVICE : null;
            case ATTACH_REQUEST, UPDATE_REQUEST, IDENTITY_RESPONSE, AUTHENTICATION_RESPONSE ->
                fault
                        ? "it " + what + ", and the SGSN has not answered" + waited
                                + ". Check that the SGSN reaches its HLR"
                        : null;
            case IDENTITY_REQUEST, AUTHENTICATION_REQUEST ->
                fault ? "it " + what + ", and has not answered" + waited : null;
            case DETACH_REQUEST -> "it has detached";
            case PDP_DEACTIVATION -> what;
            case ATTACH_ACCEPT ->
                nowNanos - sinceNanos > PATIENCE_NANOS
                        ? "it is attached, but has asked for no PDP context. Switch mobile data on, and give it an APN"
                        : null;
            default -> null;
        };
    }
}
