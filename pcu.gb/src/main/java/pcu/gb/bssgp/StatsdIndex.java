package pcu.gb.bssgp;

import java.util.List;
import java.util.Locale;
import pcu.api.command.Node;
import pcu.api.command.Setting;

/** What stands for a BVC in StatsD: its BVCI up to libosmocore 1.11, and since then {@code nsei << 16 | bvci}. */
enum StatsdIndex {
    BOTH,
    BVCI,
    NSEI_BVCI;

    static Setting<StatsdIndex> newSetting() {
        return new Setting<>(
                        Node.PCU,
                        BOTH,
                        "both",
                        index -> index == BOTH ? List.of() : List.of("gb statsd-index " + index.keyword()))
                .form(
                        "gb statsd-index (both|bvci|nsei-bvci)",
                        "Send a BVC's counters under its BVCI, under NSEI * 65536 + BVCI, or under both.",
                        (old, call) ->
                                valueOf(call.word(0).toUpperCase(Locale.ROOT).replace('-', '_')));
    }

    private String keyword() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
