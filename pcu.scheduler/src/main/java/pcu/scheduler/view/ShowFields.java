package pcu.scheduler.view;

import java.util.HexFormat;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import pcu.api.CodingScheme;
import pcu.api.Imsi;
import pcu.api.MultislotClass;
import pcu.api.RadioCapability;
import pcu.api.Tlli;
import pcu.scheduler.history.Narrator;
import pcu.scheduler.phone.Phone;
import pcu.scheduler.tbf.Tbf;
import pcu.scheduler.transfer.Transfer;

/** What {@code show ms} and {@code show tbf} have in common, spelt as OsmoPCU spells it. */
final class ShowFields {
    private static final int UNKNOWN_TIMING_ADVANCE = 220;

    private static final List<String> SCHEME_LABELS = Stream.of(CodingScheme.values())
            .map(scheme -> (scheme.isEgprs() ? "MCS" : "CS") + scheme.number() + " ".repeat(8))
            .toList();

    private ShowFields() {}

    private record Hex(int value) {
        @Override
        public String toString() {
            return HexFormat.of().toHexDigits(value);
        }
    }

    private record Counter(String label, long value) {
        @Override
        public String toString() {
            String digits = Long.toString(value);
            return label + ": " + " ".repeat(Math.max(0, 8 - digits.length())) + digits;
        }
    }

    static Object tlli(Phone phone) {
        Tlli tlli = phone.identity.tlli().orElse(null);
        return new Hex(tlli == null ? -1 : tlli.value());
    }

    static String imsi(Phone phone) {
        Imsi imsi = phone.identity.imsi().orElse(null);
        return imsi == null ? "" : imsi.digits();
    }

    /** What is wrong with a phone, or else whether it has a TBF. */
    static String state(Phone phone, @Nullable Transfer transfer) {
        String label = phone.story.label(phone.heardNanos());
        if (label != null || !phone.wasHeard()) {
            return label != null ? label : "unheard";
        }
        return transfer == null ? "idle" : isSilent(phone) ? "silent" : "active";
    }

    static boolean isSilent(Phone phone) {
        return phone.radio.nowNanos() - phone.heardNanos() > Narrator.SILENT_NANOS;
    }

    static int timingAdvance(Phone phone) {
        return phone.radio.timing().isKnown() ? phone.radio.timing().value() : UNKNOWN_TIMING_ADVANCE;
    }

    /** 0 unless the phone has announced one. */
    static int multislotClass(Phone phone, boolean egprs) {
        RadioCapability capability = phone.radio.capability();
        MultislotClass announced = egprs ? capability.egprsClass() : capability.gprsClass();
        return announced == null ? 0 : announced.number();
    }

    /** OsmoPCU has one name for the stages before data, and counts contention resolution as flow. */
    static String state(Tbf tbf) {
        return switch (tbf.state().name()) {
            case "ASSIGNING", "ANNOUNCED" -> "ASSIGN";
            case "CONTENTION", "UNPROVEN" -> "FLOW";
            default -> tbf.state().name();
        };
    }

    static Object counter(String label, long value) {
        return new Counter(label, value);
    }

    static String schemeLabel(CodingScheme scheme) {
        return SCHEME_LABELS.get(scheme.ordinal());
    }
}
