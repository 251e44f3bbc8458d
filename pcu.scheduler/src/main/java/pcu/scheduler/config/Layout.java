package pcu.scheduler.config;

import java.util.List;
import pcu.api.command.Node;
import pcu.api.command.Setting;

/** The release of OsmoPCU whose labels and order the {@code show} commands have. */
public enum Layout {
    OSMO_1_1,
    OSMO_1_5;

    static Setting<Layout> newSetting() {
        return new Setting<>(
                        Node.PCU,
                        OSMO_1_1,
                        "1.1",
                        layout -> layout == OSMO_1_1 ? List.of() : List.of("show-layout 1.5"))
                .form(
                        "show-layout (1.1|1.5)",
                        "Lay out `show ms`, `show tbf` and `show bts pdch` as this release of OsmoPCU does",
                        (old, call) -> call.word(0).equals("1.1") ? OSMO_1_1 : OSMO_1_5);
    }
}
