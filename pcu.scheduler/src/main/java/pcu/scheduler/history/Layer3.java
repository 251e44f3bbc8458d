package pcu.scheduler.history;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The GMM and SM messages that tell how a phone stands with the network (TS 24.008 10.4). */
public enum Layer3 {
    ATTACH_REQUEST(0x01, "asked to attach"),
    ATTACH_ACCEPT(0x02, "attach accepted"),
    ATTACH_REJECT(0x04, "attach rejected"),
    DETACH_REQUEST(0x05, "detached"),
    UPDATE_REQUEST(0x08, "asked for a routing area update"),
    UPDATE_ACCEPT(0x09, "routing area update accepted"),
    UPDATE_REJECT(0x0b, "routing area update rejected"),
    AUTHENTICATION_REQUEST(0x12, "was asked to authenticate"),
    AUTHENTICATION_RESPONSE(0x13, "answered the authentication request"),
    AUTHENTICATION_REJECT(0x14, "authentication rejected"),
    IDENTITY_REQUEST(0x15, "was asked for its identity"),
    IDENTITY_RESPONSE(0x16, "gave its identity"),
    AUTHENTICATION_FAILURE(0x1c, "refused the network's authentication"),
    PDP_REQUEST(0x41, "asked for a PDP context"),
    PDP_ACCEPT(0x42, "PDP context accepted"),
    PDP_REJECT(0x43, "PDP context rejected"),
    PDP_DEACTIVATION(0x46, "PDP context deactivated"),
    /** Stands for any message that cannot be read. */
    CIPHERED(-1, "signalling is ciphered from here on");

    private static final int GMM = 8;
    private static final int SM = 10;
    private static final int FIRST_SM_TYPE = 0x40;
    private static final List<Layer3> ALL = List.of(values());

    /** TS 24.008 10.5.5.14 and 10.5.6.6, as far as operators meet them. */
    private static final Map<Integer, String> GMM_CAUSES = Map.ofEntries(
            Map.entry(2, "IMSI unknown in the HLR"),
            Map.entry(3, "illegal MS"),
            Map.entry(6, "illegal equipment"),
            Map.entry(7, "GPRS not allowed"),
            Map.entry(8, "no service allowed"),
            Map.entry(9, "the network cannot tell who it is"),
            Map.entry(10, "implicitly detached"),
            Map.entry(11, "PLMN not allowed"),
            Map.entry(12, "location area not allowed"),
            Map.entry(13, "roaming not allowed here"),
            Map.entry(14, "GPRS not allowed in this PLMN"),
            Map.entry(15, "no suitable cell"),
            Map.entry(17, "network failure"),
            Map.entry(20, "MAC failure"),
            Map.entry(21, "synchronisation failure"),
            Map.entry(22, "congestion"));

    private static final Map<Integer, String> SM_CAUSES = Map.ofEntries(
            Map.entry(8, "barred by the operator"),
            Map.entry(26, "insufficient resources"),
            Map.entry(27, "missing or unknown APN"),
            Map.entry(28, "unknown PDP address or type"),
            Map.entry(29, "user authentication failed"),
            Map.entry(30, "rejected by the GGSN"),
            Map.entry(32, "service option not supported"),
            Map.entry(33, "service option not subscribed"),
            Map.entry(36, "regular deactivation"),
            Map.entry(38, "network failure"),
            Map.entry(39, "reactivation requested"));

    private final int type;
    private final String text;

    Layer3(int type, String text) {
        this.type = type;
        this.text = text;
    }

    /** Null for a message that tells nothing of this. */
    static @Nullable Layer3 of(int discriminator, int type) {
        for (int i = 0; i < ALL.size(); i++) {
            if (ALL.get(i).type == type && discriminator == (type >= FIRST_SM_TYPE ? SM : GMM)) {
                return ALL.get(i);
            }
        }
        return null;
    }

    /** Whether a cause follows the message type. */
    boolean hasCause() {
        return this == ATTACH_REJECT
                || this == UPDATE_REJECT
                || this == AUTHENTICATION_FAILURE
                || this == PDP_REJECT
                || this == PDP_DEACTIVATION;
    }

    String describe(int cause) {
        String meaning = (type >= FIRST_SM_TYPE ? SM_CAUSES : GMM_CAUSES).get(cause);
        return hasCause() ? text + " with cause " + cause + (meaning == null ? "" : " (" + meaning + ")") : text;
    }
}
