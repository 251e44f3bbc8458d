package pcu.scheduler.view;

import java.util.List;
import java.util.Locale;
import pcu.api.CodingScheme;
import pcu.api.Direction;
import pcu.scheduler.channel.Pdch;
import pcu.scheduler.tbf.Tbf;
import pcu.scheduler.transfer.Transfer;

/** Finds TBFs for the views. */
final class Tbfs {
    private static final List<CodingScheme> GPRS_SCHEMES = schemes(false);
    private static final List<CodingScheme> EGPRS_SCHEMES = schemes(true);

    private Tbfs() {}

    static List<Tbf> of(Transfer transfer) {
        Tbf uplink = transfer.uplink();
        Tbf downlink = transfer.downlink();
        if (uplink == null) {
            return downlink == null ? List.of() : List.of(downlink);
        }
        return downlink == null ? List.of(uplink) : List.of(uplink, downlink);
    }

    static long countOn(Pdch pdch, Direction direction) {
        long count = 0;
        for (int i = 0; i < pdch.occupants().size(); i++) {
            Tbf tbf = ((Transfer) pdch.occupants().get(i)).flow(direction);
            count += tbf != null && tbf.isOn(pdch) ? 1 : 0;
        }
        return count;
    }

    /** Those of its mode. */
    static List<CodingScheme> schemes(Tbf tbf) {
        return tbf.isEgprs() ? EGPRS_SCHEMES : GPRS_SCHEMES;
    }

    private static List<CodingScheme> schemes(boolean egprs) {
        return CodingScheme.ALL.stream()
                .filter(scheme -> scheme.isEgprs() == egprs)
                .toList();
    }

    static String word(Direction direction) {
        return direction.name().toLowerCase(Locale.ROOT);
    }
}
